import type { StreamKey } from '@eddycast/storage';

/** The stretch of a stream that a WebVTT file covers: a finished segment, or a finished part of a segment. */
export interface SubtitleSpan {
  readonly stream: StreamKey;
  /** That of the media that it is played with. TS is stamped `TS_TIME_OFFSET` later than CMAF. */
  readonly container: 'ts' | 'cmaf';
  /** Those of its segment. */
  readonly epoch: number;
  readonly sequence: number;
  /** In ticks, on the timeline of the stream's segments. */
  readonly mediaTime: number;
  readonly duration: number;
  /** The date of `mediaTime`, in Unix milliseconds. */
  readonly wallStart: number;
}

/** Gives the whole WebVTT file for a span. Caches keep the answer, so it should be final. */
export type SubtitleWriter = (span: SubtitleSpan) => string | Promise<string>;
