import type { ReplayPlace, SegmentInfo } from '@eddycast/media';

/** A segment that is kept for time shift. */
export type ReplaySegment = SegmentInfo & { readonly replay: ReplayPlace };

/** An unbroken stretch of kept media, in Unix milliseconds. */
export interface TimeSpan {
  readonly start: number;
  readonly end: number;
}

/** One stream's rewind timeline. Each question should cost the same however long the timeline is. */
export interface ReplaySource {
  /** The last segment that starts at or before a moment. */
  segmentAt(wallTime: number): Promise<ReplaySegment | undefined>;
  /** The first segment that starts after a moment. */
  segmentAfter(wallTime: number): Promise<ReplaySegment | undefined>;
  /** The segments that start from position `from` to position `to`, both included, in order. */
  segmentsBetween(from: number, to: number): Promise<ReplaySegment[]>;
  /** From the start of the first segment to the end of the last. */
  extent(): Promise<TimeSpan | undefined>;
  /** The longest target duration of any segment from a moment on. */
  targetDurationFrom(wallTime: number): Promise<number>;
}
