/** A time-shift rule, as it is stored. */
export interface ShiftRule {
  /** How long media is kept. */
  days: number;
  /** In seconds. A packaging rule overrides it. */
  segmentDuration?: number;
  ignoreTranscode: boolean;
}
