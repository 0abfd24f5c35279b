import { ADTS, BlobSource, EncodedPacket, EncodedPacketSink, Input } from 'mediabunny';
import { AAC_OPTIONS, type Ffmpeg } from '../media/ffmpeg.js';
import type { Mixer } from '../render/mixer.js';
import { SAMPLE_RATE, silence, type Stereo } from '../render/sound-reader.js';
import { AAC_BITRATE, browserAac, PACKET } from './browser-aac.js';

/** The packets that ffmpeg makes in one run: about ten seconds. */
const BLOCK = 480;
/** The packets on each side of a block that are encoded and dropped, so that blocks join like one stream. */
const OVERLAP = 8;
const ADTS_HEADER = 7;

/**
 * The sound of an edit as AAC. An encoder puts some samples of its own in front. They get times before 0, for which
 * the muxer writes an edit list, so the sound starts with the picture. The last packet is cut to end with it too.
 */
export async function* encodeAac(mixer: Mixer, ffmpeg: Ffmpeg): AsyncGenerator<EncodedPacket, void> {
  const { delay, packets } = (await browserAac(mixer)) ?? { delay: PACKET, packets: ffmpegAac(mixer, ffmpeg) };
  let position = -delay;
  for await (const data of packets) {
    const length = Math.min(PACKET, mixer.length - position);
    yield new EncodedPacket(data, 'key', position / SAMPLE_RATE, length / SAMPLE_RATE);
    position += PACKET;
    if (position >= mixer.length) return;
  }
}

/** ffmpeg.wasm cannot be fed as it runs, so it gets a block at a time, and memory does not grow with the edit. */
async function* ffmpegAac(mixer: Mixer, ffmpeg: Ffmpeg): AsyncGenerator<Uint8Array, void> {
  const raw = ['-f', 'f32le', '-ar', String(SAMPLE_RATE), '-ac', '2'];
  const aac = `${AAC_OPTIONS} -b:a ${AAC_BITRATE} -f adts`.split(' ');
  let lead = new Blob([interleave(silence(OVERLAP * PACKET)), interleave(await mixer.next(OVERLAP * PACKET))]);
  for (let left = Math.ceil(mixer.length / PACKET) + 1; left > 0; left -= BLOCK) {
    const count = Math.min(BLOCK, left);
    const block = new Blob([lead, interleave(await mixer.next(count * PACKET))]);
    lead = block.slice(-lead.size);
    const input = new Input({ formats: [ADTS], source: new BlobSource(await ffmpeg.run(block, raw, aac)) });
    const packets = [];
    for await (const { data } of new EncodedPacketSink((await input.getPrimaryAudioTrack())!).packets()) {
      packets.push(data.subarray(ADTS_HEADER));
    }
    input.dispose();
    yield* packets.slice(OVERLAP, OVERLAP + count);
  }
}

function interleave([left, right]: Stereo): Float32Array<ArrayBuffer> {
  const both = new Float32Array(2 * left.length);
  for (let i = 0; i < left.length; i++) {
    both[2 * i] = left[i]!;
    both[2 * i + 1] = right[i]!;
  }
  return both;
}
