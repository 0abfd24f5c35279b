import { EddycastError, TICKS_PER_SECOND } from '@eddycast/media';
import { wrapTime } from '../format.js';

/** What `muxTs` adds to every PTS and DTS, so that the PCR can lead them even at time 0: one second, in ticks. */
export const TS_TIME_OFFSET: number = TICKS_PER_SECOND;

/** A PES packet, as views of bytes that are not copied until they are written. */
export interface Pes {
  /** The DTS of its first frame, before {@link TS_TIME_OFFSET}. */
  readonly time: number;
  readonly key: boolean;
  readonly header: Uint8Array;
  readonly payload: readonly Uint8Array[];
  /** Of header and payload together. */
  readonly size: number;
}

export const STREAM_ID = { video: 0xe0, audio: 0xc0, private: 0xbd } as const;

function writeTime(header: Uint8Array, at: number, prefix: number, time: number): void {
  const wrapped = wrapTime(wrapTime(Math.round(time)) + TS_TIME_OFFSET);
  const low = wrapped >>> 0;
  header[at] = (prefix << 4) | (Math.floor(wrapped / 2 ** 30) << 1) | 1;
  header[at + 1] = low >>> 22;
  header[at + 2] = (low >>> 14) | 1;
  header[at + 3] = low >>> 7;
  header[at + 4] = (low << 1) | 1;
}

/** Puts a header (ISO 13818-1 2.4.3.6) before a payload that opens with a whole frame. */
export function createPes(
  streamId: number,
  { dts, pts, key }: { dts: number; pts: number; key: boolean },
  payload: readonly Uint8Array[],
): Pes {
  const both = pts !== dts;
  const header = new Uint8Array(both ? 19 : 14);
  let size = header.length;
  for (const piece of payload) size += piece.length;

  const length = size - 6 > 0xffff ? 0 : size - 6;
  if (length === 0 && streamId !== STREAM_ID.video) {
    throw new EddycastError('LIMIT_EXCEEDED', 'An audio frame of over 64 KiB does not fit in a PES packet');
  }
  header[2] = 1;
  header[3] = streamId;
  header[4] = length >> 8;
  header[5] = length;
  header[6] = 0x84; // data_alignment_indicator
  header[7] = both ? 0xc0 : 0x80;
  header[8] = header.length - 9;
  writeTime(header, 9, both ? 3 : 2, pts);
  if (both) writeTime(header, 14, 1, dts);
  return { time: dts, key, header, payload, size };
}
