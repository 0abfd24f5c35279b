import type { StoredSegment } from '@eddycast/storage';

/** One rendition of a multi-bitrate group. Bit rates are those asked of the encoder, in bits a second. */
export interface Rung {
  readonly name: string;
  /** The name of the stream that has its media. */
  readonly stream: string;
  readonly videoBitrate: number;
  readonly audioBitrate: number;
  readonly frameRate: number;
}

/** A segment of some stream in the group's app. Of an unfinished one, only what is known from its start is there. */
export interface Carried {
  readonly stream: string;
  readonly segment: StoredSegment;
}

/** Gives what stands for one of a listing's segments in a rendition, with the same cuts and media times. */
export type Carrier = (segment: StoredSegment) => Carried;

/**
 * The renditions behind a group's listing. Numbers, dates and discontinuities come from that one listing in every
 * rendition's playlist, so they cannot disagree. Only the media differs.
 */
export interface Ladder {
  /** What the group had under one of its publishers, cheapest first. It is empty if there was nothing to choose from. */
  rungs(epoch: number): readonly Rung[];
  /** Where the group had no rendition of that name, another stands in. Throws `NOT_FOUND` if it never had one. */
  carrier(name: string): Promise<Carrier>;
}
