import type { Mixer } from '../render/mixer.js';
import { SAMPLE_RATE, silence, type Stereo } from '../render/sound-reader.js';

/** The samples in a packet of AAC-LC. */
export const PACKET = 1024;
export const AAC_BITRATE = 192_000;
export const AAC_CONFIG = {
  codec: 'mp4a.40.2',
  sampleRate: SAMPLE_RATE,
  numberOfChannels: 2,
  // AudioSpecificConfig (ISO 14496-3 1.6.2.1): AAC-LC, 48 kHz, stereo.
  description: Uint8Array.of(0x11, 0x90),
};
const ENCODER_CONFIG = { codec: AAC_CONFIG.codec, sampleRate: SAMPLE_RATE, numberOfChannels: 2, bitrate: AAC_BITRATE };
const MAX_DELAY = 6 * PACKET;

/** The browser's own AAC, if it has an encoder whose delay can be measured. `delay` is in samples. */
export async function browserAac(
  mixer: Mixer,
): Promise<{ delay: number; packets: AsyncGenerator<Uint8Array, void> } | undefined> {
  if (typeof AudioEncoder !== 'function' || !(await AudioEncoder.isConfigSupported(ENCODER_CONFIG)).supported) return;
  const delay = await measureDelay().catch(() => undefined);
  if (delay === undefined) return;
  return { delay, packets: encode((length) => mixer.next(length), mixer.length + MAX_DELAY) };
}

async function* encode(
  read: (length: number) => Stereo | Promise<Stereo>,
  total: number,
): AsyncGenerator<Uint8Array, void> {
  const packets: Uint8Array[] = [];
  let failure: Error | undefined;
  const encoder = new AudioEncoder({
    output(chunk) {
      packets.push(new Uint8Array(chunk.byteLength));
      chunk.copyTo(packets.at(-1)!);
    },
    error: (error) => (failure = error),
  });
  try {
    encoder.configure(ENCODER_CONFIG);
    for (let done = 0; done < total; done += SAMPLE_RATE) {
      const numberOfFrames = Math.min(SAMPLE_RATE, total - done);
      const [left, right] = await read(numberOfFrames);
      if (failure) throw failure;
      const data = new Float32Array(2 * numberOfFrames);
      data.set(left);
      data.set(right, numberOfFrames);
      const timestamp = (done / SAMPLE_RATE) * 1e6;
      const sound = new AudioData({ ...ENCODER_CONFIG, format: 'f32-planar', numberOfFrames, timestamp, data });
      encoder.encode(sound);
      sound.close();
      if (encoder.encodeQueueSize > 2) await new Promise((resolve) => (encoder.ondequeue = resolve));
      yield* packets.splice(0);
    }
    await encoder.flush();
    yield* packets;
  } finally {
    if (encoder.state !== 'closed') encoder.close();
  }
}

/** Each system's encoder has its own delay, and WebCodecs does not tell it. So a chirp is sent through, and found. */
async function measureDelay(): Promise<number | undefined> {
  const chirp = Float32Array.from({ length: PACKET }, (_, i) => 0.5 * Math.sin((0.4 * i * i) / PACKET));
  const lead = 2 * PACKET;
  const probe = silence(lead + 2 * MAX_DELAY);
  for (const side of probe) side.set(chirp, lead);

  const heard: number[] = [];
  const decoder = new AudioDecoder({
    output(sound) {
      const left = new Float32Array(sound.numberOfFrames);
      sound.copyTo(left, { planeIndex: 0, format: 'f32-planar' });
      heard.push(...left);
      sound.close();
    },
    // flush() rejects with it.
    error: () => undefined,
  });
  try {
    decoder.configure(AAC_CONFIG);
    let count = 0;
    for await (const data of encode(() => probe, probe[0].length)) {
      decoder.decode(new EncodedAudioChunk({ type: 'key', timestamp: (count++ * PACKET * 1e6) / SAMPLE_RATE, data }));
    }
    await decoder.flush();
    // A decoder that drops samples of its own would spoil the measurement.
    if (heard.length !== count * PACKET) return undefined;
  } finally {
    if (decoder.state !== 'closed') decoder.close();
  }

  const likeness = (other: ArrayLike<number>, at: number): number =>
    chirp.reduce((sum, value, i) => sum + value * (other[at + i] ?? 0), 0);
  const scores = Array.from({ length: MAX_DELAY }, (_, delay) => likeness(heard, lead + delay));
  const best = Math.max(...scores);
  return best > 0.8 * likeness(chirp, 0) ? scores.indexOf(best) : undefined;
}
