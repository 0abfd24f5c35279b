import { segmentWallEnd, TICKS_PER_SECOND } from '@eddycast/media';
import type { FormatPlan } from './plan.js';
import type { FileHead, Progress, RecordedSegment, RecorderEffect, Stretch } from './state.js';

/** A length that rounds to its limit is within it, so 29.97 frames a second do not cost a segment. */
const TOLERANCE = 0.499;

/** What a cutter needs of the recording that it works for. */
export interface CutterContext<Target> {
  readonly target: Target;
  readonly effects: RecorderEffect<Target>[];
  identify(): Pick<FileHead, 'id' | 'labels'>;
}

const lastOf = ({ ranges }: Stretch): number => ranges.at(-1)![1];
const begin = ({ wallStart }: RecordedSegment): Stretch => ({ ranges: [], start: wallStart, end: 0, duration: 0 });

function extend(stretch: Stretch, segment: RecordedSegment): void {
  const range = stretch.ranges.at(-1);
  if (range?.[1] === segment.sequence - 1) range[1]++;
  else stretch.ranges.push([segment.sequence, segment.sequence]);
  stretch.end = segmentWallEnd(segment);
  stretch.duration += segment.duration;
}

/** Divides what is recorded in one format into files and slices. It keeps its state in `progress`. */
export class Cutter<Target> {
  readonly #plan: FormatPlan;
  readonly #progress: Progress;
  readonly #context: CutterContext<Target>;

  constructor(plan: FormatPlan, progress: Progress, context: CutterContext<Target>) {
    this.#plan = plan;
    this.#progress = progress;
    this.#context = context;
  }

  /**
   * Takes a segment, unless the open file has it. `reach` says that a cut can be made before it, and how many ticks
   * are expected until the next such place.
   */
  add(segment: RecordedSegment, reach: number | undefined): void {
    const progress = this.#progress;
    const { format, cycle, slice: sliceLimit } = this.#plan;
    if (progress.file && segment.sequence <= lastOf(progress.file.stretch)) return;
    const overruns = ({ duration }: Stretch, limit: number): boolean =>
      reach !== undefined && duration + reach > (limit + TOLERANCE) * TICKS_PER_SECOND;

    if (progress.file && overruns(progress.file.stretch, cycle)) this.closeFile();
    progress.file ??= {
      head: { ...this.#context.identify(), format, number: progress.files },
      stretch: begin(segment),
    };
    extend(progress.file.stretch, segment);
    if (sliceLimit === undefined) return;

    const { slice } = progress;
    const joins = slice?.discontinuity === segment.discontinuity && lastOf(slice.stretch) === segment.sequence - 1;
    if (!joins || overruns(slice.stretch, sliceLimit)) this.closeSlice();
    progress.slice ??= { discontinuity: segment.discontinuity, stretch: begin(segment) };
    extend(progress.slice.stretch, segment);
  }

  closeSlice(): void {
    const { file, slice } = this.#progress;
    if (!file || !slice) return;
    const { target, effects } = this.#context;
    effects.push({ type: 'slice', file: file.head, number: this.#progress.slices++, stretch: slice.stretch, target });
    delete this.#progress.slice;
  }

  closeFile(): void {
    const { file } = this.#progress;
    if (!file) return;
    this.closeSlice();
    const { target, effects } = this.#context;
    effects.push({ type: 'file', file: file.head, stretch: file.stretch, target });
    this.#progress.files++;
    delete this.#progress.file;
  }
}

/** The first segment of which a format has not handed over the media yet. */
export function firstPending({ slice: sliced }: FormatPlan, { file, slice }: Progress): number {
  return (sliced === undefined ? file : slice)?.stretch.ranges[0]![0] ?? Infinity;
}
