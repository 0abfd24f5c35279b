// These shapes are stored as JSON by servers, so their fields must keep their meaning.
import type { SegmentInfo } from '@eddycast/media';
import type { RecordFormat, RecordingPlan } from './plan.js';

/** What a recorder needs to know of a segment. */
export type RecordedSegment = Pick<
  SegmentInfo,
  'sequence' | 'wallStart' | 'duration' | 'independent' | 'discontinuity' | 'gap'
>;

/** Some of a stream's segments. */
export interface Stretch {
  /** The first and last sequence number of each unbroken run, in order. */
  ranges: [first: number, last: number][];
  /** In Unix milliseconds. */
  start: number;
  end: number;
  /** The length of its media, in ticks. */
  duration: number;
}

/** What is fixed when a file begins. */
export interface FileHead {
  readonly id: string;
  readonly format: RecordFormat;
  /** Counts the recording's files of this format, from 0. */
  readonly number: number;
  /** Those of the publisher that it began with. */
  readonly labels: Readonly<Record<string, string>>;
}

/** A recording as a whole: all that was recorded until the stream stayed away. */
export interface RecordingSummary<Target> extends Readonly<Omit<Stretch, 'ranges'>> {
  readonly id: string;
  readonly plan: RecordingPlan<Target>;
}

/** What a recorder's owner has to do or tell, in order. A playlist's `file` comes after all of its slices. */
export type RecorderEffect<Target = unknown> =
  | { type: 'started' | 'paused' | 'resumed' }
  | { type: 'gap'; sequence: number }
  | { type: 'slice'; file: FileHead; number: number; stretch: Stretch; target: Target }
  | { type: 'file'; file: FileHead; stretch: Stretch; target: Target }
  | { type: 'ended'; recording: RecordingSummary<Target> };

/** How far a recording has come in one format. */
export interface Progress {
  /** How many have been finished. */
  files: number;
  slices: number;
  file?: { head: FileHead; stretch: Stretch };
  slice?: { discontinuity: number; stretch: Stretch };
}

export interface OpenRecording<Target> extends Omit<Stretch, 'ranges'> {
  readonly id: string;
  readonly plan: RecordingPlan<Target>;
  /** One for each of the plan's formats. */
  readonly progress: Progress[];
  /** The last segment that it took. */
  last: number;
  paused: boolean;
  /** When it stops waiting for more. */
  closesAt?: number;
}

/** All that a recorder knows. It survives JSON, and only the recorder should look inside. */
export interface RecorderState<Target = unknown> {
  live: boolean;
  /** The sequence number that it expects. */
  next: number;
  /** The last moment at which the publisher is known to have been there. */
  heardAt: number;
  labels: Record<string, string>;
  /** The segments since the last key frame, without which the next one may not decode. */
  lead: RecordedSegment[];
  inGap: boolean;
  /** Present while segments are to be recorded. */
  armed?: RecordingPlan<Target>;
  /** A stop waits for the segment that was being cut, which began before it. `final` skips the delay. */
  stopping?: { at: number; final: boolean };
  recording?: OpenRecording<Target>;
}
