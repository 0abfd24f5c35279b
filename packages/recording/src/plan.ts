/** The containers that a stream can be recorded in. `m3u8` has TS slices, and `cmaf` fragmented MP4 ones. */
export type RecordFormat = 'm3u8' | 'cmaf' | 'mp4' | 'flv';

/** How one format is recorded. Lengths are in seconds. */
export interface FormatPlan {
  readonly format: RecordFormat;
  /** The longest that a file gets. */
  readonly cycle: number;
  /** The longest that a slice gets. Only playlists have slices. */
  readonly slice?: number;
}

/** What to record, and when. `Target` says where to. It must suit JSON, and is only passed along. */
export interface RecordingPlan<Target = unknown> {
  readonly formats: readonly FormatPlan[];
  /** The seconds for which a recording waits for its stream to come back. */
  readonly delay: number;
  /** The period of a scheduled recording, in Unix milliseconds. */
  readonly from?: number;
  readonly until?: number;
  readonly target: Target;
}

/** The lengths that apply unless a rule names others, in seconds. */
export const FORMAT_DEFAULTS: Readonly<Record<RecordFormat, Omit<FormatPlan, 'format'>>> = {
  m3u8: { cycle: 21_600, slice: 30 },
  cmaf: { cycle: 21_600, slice: 30 },
  mp4: { cycle: 3600 },
  flv: { cycle: 3600 },
};

/** Whether a recording that began under one plan can go on under the other. */
export function isCompatible(a: RecordingPlan, b: RecordingPlan): boolean {
  const essence = ({ formats, delay, until, target }: RecordingPlan): string =>
    JSON.stringify([formats.map(({ format, cycle, slice }) => [format, cycle, slice]), delay, until, target]);
  return essence(a) === essence(b);
}
