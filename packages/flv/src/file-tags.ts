import { concatBytes, TICKS_PER_MS, type Packet, type Track } from '@eddycast/media';
import { PacketType } from './tag-body.js';
import { codecHeader, sequenceHeader } from './tag-encoder.js';
import { encloseTag, encodeFlvTag, fileTagSize, TAG_HEADER_SIZE, TagType, TRAILER_SIZE } from './tag.js';

/** A packet whose data is yet to be read: `prefix`, if there is one, and then `size` bytes from `offset`. */
export interface FlvFrame extends Omit<Packet, 'data'> {
  readonly offset: number;
  readonly size: number;
  readonly prefix?: Uint8Array | undefined;
}

const codecHeaderSizes: Partial<Record<Track['codec'], number>> = {};

/** A track's sequence header as it stands in a file, if its codec has one. */
export function sequenceTag(track: Track, timestamp: number): Uint8Array | undefined {
  const config = sequenceHeader(track);
  const header = Uint8Array.from(codecHeader(track, PacketType.sequenceStart, true, 0));
  return config && encodeFlvTag({ type: TagType[track.kind], timestamp, data: concatBytes([header, config]) });
}

/** How many bytes a frame takes in a file. */
export function frameTagSize({ track, prefix, size }: FlvFrame): number {
  const header = (codecHeaderSizes[track.codec] ??= codecHeader(track, PacketType.codedFrames, true, 0).length);
  return fileTagSize(header + (prefix?.length ?? 0) + size);
}

/** Writes frames as tags (FLV E.4.1). `headers` has the sequence headers, by the frame that each goes before. */
export function writeFrames(
  frames: readonly FlvFrame[],
  source: Uint8Array,
  headers: ReadonlyMap<number, Uint8Array>,
  size: number,
): Uint8Array {
  const out = new Uint8Array(size);
  let at = 0;
  const put = (bytes: Uint8Array | undefined): void => {
    if (!bytes) return;
    out.set(bytes, at);
    at += bytes.length;
  };
  frames.forEach(({ track, dts, pts, key, prefix, offset, size: stored }, place) => {
    put(headers.get(place));
    const start = at;
    const ms = Math.round(dts / TICKS_PER_MS);
    at += TAG_HEADER_SIZE;
    for (const byte of codecHeader(track, PacketType.codedFrames, key, Math.round(pts / TICKS_PER_MS) - ms))
      out[at++] = byte;
    put(prefix);
    put(new Uint8Array(source.buffer, source.byteOffset + offset, stored));
    encloseTag(out, start, TagType[track.kind], ms, at - start - TAG_HEADER_SIZE);
    at += TRAILER_SIZE;
  });
  return out;
}
