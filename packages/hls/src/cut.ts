import type { Part, SegmentMedia, TrackSet, TrackSpan } from '@eddycast/media';

/** A part, as the segmenter cut it. Its duration never passes the part target, so it is empty inside a long frame. */
export interface CutPart extends Part {
  readonly duration: number;
  /** Whether its first picture is a key frame. Always true without video. */
  readonly independent: boolean;
  readonly hasVideo: boolean;
  readonly hasAudio: boolean;
}

/** What is known of a segment from its start. */
export interface SegmentHead {
  readonly tracks: TrackSet;
  readonly mediaTime: number;
  /** Whether the tracks changed, or the source paused for longer than a segment can hold, just before it. */
  readonly discontinuous: boolean;
}

/** A finished segment. */
export interface CutSegment extends SegmentHead, SegmentMedia {
  readonly parts: readonly CutPart[];
  readonly duration: number;
  /** Whether it starts on a key frame. */
  readonly independent: boolean;
  readonly video?: TrackSpan;
  readonly audio?: TrackSpan;
}

/** Takes a segmenter's output. */
export interface SegmentSink {
  /** Comes for each part but the last of its segment, which comes with the segment. */
  part?(part: CutPart, head: SegmentHead): void;
  segment(segment: CutSegment): void;
  /** Key frames are this many seconds apart, or more, which makes segments uneven or cuts them inside a GOP. */
  gopMisfit?(seconds: number): void;
}
