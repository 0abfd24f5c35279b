import { TICKS_PER_MS, type TrackSet } from './model.js';

/** The decode times that one track covers in a segment, in the track's MP4 timescale: ticks, or audio samples. */
export interface TrackSpan {
  readonly start: number;
  readonly duration: number;
}

/**
 * A place on a stream's rewind timeline: everything that was kept for time shift, laid end to end.
 * Its counters leave out whatever was not kept, so that time-shift playlists have no holes.
 */
export interface ReplayPlace {
  /** How many kept segments came before. */
  readonly index: number;
  /** How many breaks came before. */
  readonly run: number;
  /** How much kept media came before. */
  readonly position: number;
  /** The position at which its run began. */
  readonly runPosition: number;
}

/** All that a playlist or manifest needs to know about a segment. */
export interface SegmentInfo {
  /** Counts up by one for the life of the stream, across publishers and restarts. */
  readonly sequence: number;
  /** Tells one writer of the stream from the next. */
  readonly epoch: number;
  /** How many discontinuities the stream has had up to this segment. */
  readonly discontinuity: number;
  /** When it starts, in Unix milliseconds. */
  readonly wallStart: number;
  /** Where it starts on the timeline of its packets. */
  readonly mediaTime: number;
  readonly duration: number;
  /** In whole seconds. `duration` never rounds to more. */
  readonly targetDuration: number;
  /** Whether decoding can start here. */
  readonly independent: boolean;
  /** Its number was given out, but its media is lost. */
  readonly gap: boolean;
  readonly tracks: TrackSet;
  /** Whether the video has carried CEA-608/708 captions so far. */
  readonly captions: boolean;
  /** In bytes, as stored. */
  readonly size: number;
  /** Absent if the segment has no sample of that kind. */
  readonly video?: TrackSpan;
  readonly audio?: TrackSpan;
  /** Where the stretch began in which media time and the wall clock have kept in step: a DASH period. */
  readonly period: { readonly wallStart: number; readonly mediaTime: number };
  /** Absent if the segment is not kept for time shift. */
  readonly replay?: ReplayPlace;
}

/** Where a segment ends in media time. */
export function segmentEnd(segment: Pick<SegmentInfo, 'mediaTime' | 'duration'>): number {
  return segment.mediaTime + segment.duration;
}

/** When a segment ends, in Unix milliseconds. */
export function segmentWallEnd(segment: Pick<SegmentInfo, 'wallStart' | 'duration'>): number {
  return segment.wallStart + Math.round(segment.duration / TICKS_PER_MS);
}
