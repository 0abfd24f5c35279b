import { TICKS_PER_MS } from '@eddycast/media';
import { CODEC_IDS, type CodecId } from './codecs.js';
import { invalidFlv, readU24, readU32 } from './tag.js';

/** The packet types that audio and video share, in legacy FLV and enhanced RTMP alike. */
export const PacketType = { sequenceStart: 0, codedFrames: 1 } as const;

export const FrameType = { key: 1, inter: 2, command: 5 } as const;

/** The first bit of an enhanced video tag, and the sound format of an enhanced audio tag. */
export const ENHANCED_VIDEO = 0x80;
export const ENHANCED_AUDIO = 9;

const CODED_FRAMES_X = 3;
const MOD_EX = 7;
const VIDEO_MULTITRACK = 6;
const AUDIO_MULTITRACK = 5;
const ONE_TRACK = 0;
const MANY_CODECS = 2;

/** An audio or video tag with its header taken off. */
export interface TagBody {
  readonly codec: CodecId;
  /** A {@link PacketType}, or some other type, which has no media. */
  readonly packetType: number;
  /** Ticks to add to the tag's timestamp. */
  readonly fraction: number;
  /** PTS less DTS, in ticks. */
  readonly composition: number;
  readonly payload: Uint8Array;
}

/** FLV E.4.3.1, or enhanced RTMP's ExVideoTagHeader. Gives nothing for a tag with no media of the default track. */
export function readVideoBody(data: Uint8Array): TagBody | undefined {
  if (data.length < 2 || frameType(data) === FrameType.command) return undefined;
  if (!(data[0]! & ENHANCED_VIDEO)) {
    const composition = signed24(data, 2) * TICKS_PER_MS;
    return { codec: data[0]! & 15, packetType: data[1]!, fraction: 0, composition, payload: data.subarray(5) };
  }
  const body = readEnhanced(data, VIDEO_MULTITRACK);
  if (body?.packetType === CODED_FRAMES_X) return { ...body, packetType: PacketType.codedFrames };
  if (body?.packetType !== PacketType.codedFrames) return body;
  return { ...body, composition: signed24(body.payload, 0) * TICKS_PER_MS, payload: body.payload.subarray(3) };
}

/** FLV E.4.2.1, or enhanced RTMP's ExAudioTagHeader. */
export function readAudioBody(data: Uint8Array): TagBody | undefined {
  if (data.length < 2) return undefined;
  const codec = data[0]! >> 4;
  if (codec === ENHANCED_AUDIO) return readEnhanced(data, AUDIO_MULTITRACK);
  const typed = codec === CODEC_IDS.aac.legacy;
  const packetType = typed ? data[1]! : PacketType.codedFrames;
  return { codec, packetType, fraction: 0, composition: 0, payload: data.subarray(typed ? 2 : 1) };
}

export function frameType(videoData: Uint8Array): number {
  return (videoData[0]! >> 4) & 7;
}

function readEnhanced(data: Uint8Array, multitrack: number): TagBody | undefined {
  let at = 1;
  const skip = (size: number): number => {
    if ((at += size) > data.length) throw invalidFlv('an enhanced tag ends in the middle of a field');
    return at - size;
  };

  let packetType = data[0]! & 15;
  let fraction = 0;
  while (packetType === MOD_EX) {
    let size = data[skip(1)]! + 1;
    if (size === 256) size = ((data[skip(1)]! << 8) | data[skip(1)]!) + 1;
    const modifier = skip(size);
    const types = data[skip(1)]!;
    // Modifier 0 holds nanoseconds to add to the timestamp.
    if (types >> 4 === 0 && size >= 3) fraction = Math.round((readU24(data, modifier) * TICKS_PER_MS) / 1e6);
    packetType = types & 15;
  }
  if (packetType !== multitrack) {
    return { codec: readU32(data, skip(4)), packetType, fraction, composition: 0, payload: data.subarray(at) };
  }

  const types = data[skip(1)]!;
  const layout = types >> 4;
  const sharedCodec = layout === MANY_CODECS ? undefined : readU32(data, skip(4));
  while (at < data.length) {
    const codec = sharedCodec ?? readU32(data, skip(4));
    const trackId = data[skip(1)]!;
    const start = skip(layout === ONE_TRACK ? data.length - at : readU24(data, skip(3)));
    if (trackId === 0)
      return { codec, packetType: types & 15, fraction, composition: 0, payload: data.subarray(start, at) };
  }
  return undefined;
}

function signed24(bytes: Uint8Array, at: number): number {
  return (readU24(bytes, at) << 8) >> 8;
}
