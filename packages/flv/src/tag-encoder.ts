import {
  sameTrack,
  TICKS_PER_MS,
  type AudioTrack,
  type Packet,
  type StreamSink,
  type Track,
  type TrackSet,
  type VideoTrack,
} from '@eddycast/media';
import { CODEC_IDS } from './codecs.js';
import { encodeMetadata } from './metadata.js';
import { opusHead } from './opus-head.js';
import { ENHANCED_AUDIO, ENHANCED_VIDEO, FrameType, PacketType } from './tag-body.js';
import { TagType, type FlvTag } from './tag.js';

/** Turns a stream into tags: legacy ones for H.264, MPEG-4, AAC and MP3, and enhanced ones for the other codecs. */
export class FlvTagEncoder implements StreamSink {
  readonly #emit: (tag: FlvTag) => void;
  #tracks: TrackSet = {};
  #timestamp = 0;

  constructor(emit: (tag: FlvTag) => void) {
    this.#emit = emit;
  }

  /** If anything has changed, emits `onMetaData` and the sequence header of each new track. */
  tracks(tracks: TrackSet): void {
    const changed = (['video', 'audio'] as const).filter((kind) => !sameTrack(tracks[kind], this.#tracks[kind]));
    this.#tracks = tracks;
    if (changed.length === 0) return;
    this.#emit({ type: TagType.script, timestamp: this.#timestamp, data: encodeMetadata(tracks) });
    for (const track of changed.map((kind) => tracks[kind])) {
      const config = track && sequenceHeader(track);
      if (config) this.#media(track, PacketType.sequenceStart, true, 0, config);
    }
  }

  /** The packet's DTS must not be negative. Times are rounded to milliseconds, and wrap after 49.7 days. */
  packet({ track, dts, pts, key, data }: Packet): void {
    const ms = Math.round(dts / TICKS_PER_MS);
    this.#timestamp = ms >>> 0;
    this.#media(track, PacketType.codedFrames, key, Math.round(pts / TICKS_PER_MS) - ms, data);
  }

  #media(track: Track, packetType: number, key: boolean, composition: number, payload: Uint8Array): void {
    const header = codecHeader(track, packetType, key, composition);
    const data = new Uint8Array(header.length + payload.length);
    data.set(header);
    data.set(payload, header.length);
    this.#emit({ type: TagType[track.kind], timestamp: this.#timestamp, data });
  }
}

/** MP3, AC-3 and E-AC-3 need none: each frame describes itself. */
export function sequenceHeader(track: Track): Uint8Array | undefined {
  if (track.codec === 'opus') return opusHead(track.config);
  return track.kind === 'video' || track.codec === 'aac' ? track.config : undefined;
}

/** What stands between a tag's own header and its payload. */
export function codecHeader(track: Track, packetType: number, key: boolean, composition: number): number[] {
  return track.kind === 'video' ? videoHeader(track, packetType, key, composition) : audioHeader(track, packetType);
}

function videoHeader({ codec }: VideoTrack, packetType: number, key: boolean, composition: number): number[] {
  const { legacy, fourCc } = CODEC_IDS[codec];
  const frame = (key ? FrameType.key : FrameType.inter) << 4;
  const offset = bytesOf(composition).slice(1);
  if (legacy !== undefined) return [frame | legacy, packetType, ...offset];
  return [
    ENHANCED_VIDEO | frame | packetType,
    ...bytesOf(fourCc),
    ...(packetType === PacketType.codedFrames ? offset : []),
  ];
}

/** FLV E.4.2.1. AAC is always marked as 44.1 kHz, 16-bit stereo, and MP3 as the nearest rate that has a code. */
function audioHeader({ codec, sampleRate, channels }: AudioTrack, packetType: number): number[] {
  const { legacy, fourCc } = CODEC_IDS[codec];
  if (legacy === undefined) return [(ENHANCED_AUDIO << 4) | packetType, ...bytesOf(fourCc)];
  if (codec === 'aac') return [(legacy << 4) | 0x0f, packetType];
  const rate = sampleRate >= 32_000 ? 3 : sampleRate >= 16_000 ? 2 : 1;
  return [(legacy << 4) | (rate << 2) | 2 | (channels > 1 ? 1 : 0)];
}

/** Big-endian. Storing them in a Uint8Array drops the high bits of each. */
function bytesOf(value: number): number[] {
  return [value >> 24, value >> 16, value >> 8, value];
}
