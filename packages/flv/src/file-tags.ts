import { EddycastError, type Packet, type Track } from '@eddycast/media';
import { FlvTagEncoder } from './tag-encoder.js';
import { encodeFlvTag, TAG_HEADER_SIZE, TagType, TRAILER_SIZE, writeU24, type FlvTag } from './tag.js';

/** A packet whose data is yet to be read: `prefix`, if there is one, and then `size` bytes from `offset`. */
export interface FlvFrame extends Omit<Packet, 'data'> {
  readonly offset: number;
  readonly size: number;
  readonly prefix?: Uint8Array | undefined;
}

const NOTHING = new Uint8Array(0);
const MAX_TAG_BYTES = 0xffffff;
const codecHeaderSizes = new Map<string, number>();

/** The tag of a frame, with its codec header and without its data. */
function bareTag({ track, dts, pts, duration, key }: FlvFrame): FlvTag {
  let bare: FlvTag | undefined;
  new FlvTagEncoder((tag) => (bare = tag)).packet({ track, dts, pts, duration, key, data: NOTHING });
  return bare!;
}

/** A track's sequence header as it stands in a file, if its codec has one. */
export function sequenceTag(track: Track, timestamp: number): Uint8Array | undefined {
  let header: Uint8Array | undefined;
  new FlvTagEncoder((tag) => {
    if (tag.type !== TagType.script) header = encodeFlvTag({ ...tag, timestamp });
  }).tracks({ [track.kind]: track });
  return header;
}

/** How many bytes a frame takes in a file. */
export function frameTagSize(frame: FlvFrame): number {
  const { codec } = frame.track;
  if (!codecHeaderSizes.has(codec)) codecHeaderSizes.set(codec, bareTag(frame).data.length);
  const size = codecHeaderSizes.get(codec)! + (frame.prefix?.length ?? 0) + frame.size;
  if (size > MAX_TAG_BYTES) {
    throw new EddycastError('FLV_LIMIT', `A tag of ${size} bytes is over FLV's limit of ${MAX_TAG_BYTES}`);
  }
  return TAG_HEADER_SIZE + size + TRAILER_SIZE;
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
  for (const [place, frame] of frames.entries()) {
    put(headers.get(place));
    const { type, timestamp, data } = bareTag(frame);
    const start = at;
    at += TAG_HEADER_SIZE;
    put(data);
    put(frame.prefix);
    put(source.subarray(frame.offset, frame.offset + frame.size));
    out[start] = type;
    writeU24(out, start + 1, at - start - TAG_HEADER_SIZE);
    writeU24(out, start + 4, timestamp);
    out[start + 7] = timestamp >>> 24;
    out[at] = (at - start) >>> 24;
    writeU24(out, at + 1, at - start);
    at += TRAILER_SIZE;
  }
  return out;
}
