import { TICKS_PER_MS, TICKS_PER_SECOND } from '@eddycast/media';

/** Reports jitter by this much, and a steady frame rate is worth more than following them. */
const TOLERANCE = 10 * TICKS_PER_MS;
/** Reports that put the tracks further apart do not come from one clock. */
const MAX_SHIFT = 5 * TICKS_PER_SECOND;
/** How much faster or slower the pictures may run while they are being moved. */
const SLEW = 0.1;

/**
 * Moves pictures to where the sender's reports put them beside the sound. A browser's first reports come seconds into
 * the stream, so it starts out by arrival times, and the difference is made up gradually. The sound is never moved.
 */
export class LipSync {
  #target = 0;
  #shift = 0;
  #last: number | undefined;

  /** Takes each track's distance from the sender's clock. */
  aim(videoBias: number | undefined, audioBias: number | undefined): void {
    const wanted = (videoBias ?? NaN) - (audioBias ?? NaN);
    if (Math.abs(wanted) < MAX_SHIFT && Math.abs(wanted - this.#target) > TOLERANCE) this.#target = wanted;
  }

  /** The time that a picture should have. */
  place(time: number): number {
    const step = SLEW * Math.max(0, time - (this.#last ?? time));
    this.#last = time;
    this.#shift += Math.max(-step, Math.min(step, this.#target - this.#shift));
    return Math.round(time + this.#shift);
  }
}
