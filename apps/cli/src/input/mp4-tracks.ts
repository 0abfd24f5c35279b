import {
  createAudioTrack,
  EddycastError,
  opusConfigFromHead,
  readAudioFrameHeader,
  TICKS_PER_SECOND,
  VideoFramer,
} from '@eddycast/media';
import type { AudioCodec, AudioTrack, Packet, VideoCodec } from '@eddycast/media';
import { EncodedPacketSink } from 'mediabunny';
import type { EncodedPacket, InputAudioTrack, InputTrack, InputVideoTrack } from 'mediabunny';
import { decodeTimes } from './decode-times.js';

/** By mediabunny's names. */
const VIDEO_CODECS: Partial<Record<string, VideoCodec>> = { avc: 'h264', hevc: 'h265' };
const AUDIO_CODECS: Partial<Record<string, AudioCodec>> = {
  aac: 'aac',
  mp3: 'mp3',
  opus: 'opus',
  ac3: 'ac3',
  eac3: 'eac3',
};

const toTicks = (seconds: number): number => Math.round(seconds * TICKS_PER_SECOND);

async function codecOf<Codec>(track: InputTrack, codecs: Partial<Record<string, Codec>>, use: string): Promise<Codec> {
  const name = (await track.getCodec()) ?? String(await track.getInternalCodecId()).replace(/[^ -~]/g, '?');
  const codec = codecs[name];
  if (codec) return codec;
  throw new EddycastError('UNSUPPORTED_CODEC', `The ${track.type} codec ${name} is not supported: use ${use}`);
}

/** mediabunny gives every description as a `Uint8Array`. */
async function descriptionOf(track: InputVideoTrack | InputAudioTrack): Promise<Uint8Array> {
  return ((await track.getDecoderConfig())?.description as Uint8Array | undefined) ?? new Uint8Array();
}

/** Samples in decoding order, from the last key frame at or before a time in seconds, or else from the first. */
async function* samples(track: InputTrack, from: number, metadataOnly = false): AsyncGenerator<EncodedPacket> {
  const sink = new EncodedPacketSink(track);
  const options = { metadataOnly };
  let sample = await sink.getFirstPacket(options);
  if (sample && sample.timestamp < from) sample = (await sink.getKeyPacket(from, options)) ?? sample;
  for (; sample; sample = await sink.getNextPacket(sample, options)) yield sample;
}

export async function* videoPackets(track: InputVideoTrack, from: number): AsyncGenerator<Packet, void> {
  const framer = new VideoFramer(await codecOf(track, VIDEO_CODECS, 'H.264 or H.265'));
  framer.configure(await descriptionOf(track));

  const presentationTimes: number[] = [];
  for await (const { timestamp } of samples(track, from, true)) presentationTimes.push(toTicks(timestamp));
  const times = decodeTimes(presentationTimes);

  let index = 0;
  for await (const { data, timestamp, duration, type } of samples(track, from)) {
    const packet = framer.frame(data, times[index++]!, toTicks(timestamp), type === 'key');
    // Nothing follows the last picture to tell how long it lasts.
    if (packet) yield index === times.length ? { ...packet, duration: toTicks(duration) } : packet;
  }
}

export async function* audioPackets(input: InputAudioTrack, from: number): AsyncGenerator<Packet, void> {
  const codec = await codecOf(input, AUDIO_CODECS, 'AAC, MP3, Opus, AC-3 or E-AC-3');
  const description = await descriptionOf(input);
  let track: AudioTrack | undefined;
  for await (const { data, timestamp } of samples(input, from)) {
    track ??= describeAudio(codec, description, data);
    const dts = toTicks(timestamp);
    if (track && data.length > 0) yield { track, dts, pts: dts, duration: 0, key: true, data };
  }
}

function describeAudio(codec: AudioCodec, description: Uint8Array, frame: Uint8Array): AudioTrack | undefined {
  if (codec === 'aac') return createAudioTrack(codec, description);
  if (codec === 'opus') return createAudioTrack(codec, opusConfigFromHead(description));
  const header = readAudioFrameHeader(codec, frame, 0);
  return header && createAudioTrack(codec, header.config);
}
