/** Media may run this far from the clock, as buffering makes it, before anything is corrected. */
const DEAD_BAND_MS = 500;
/** The largest correction, as a share of a segment's length. It outruns an encoder clock that is 1% off. */
const MAX_SLEW = 0.02;
/** Media that stays this far behind the clock, and is not catching up, has had an outage. */
const OUTAGE_MS = 3000;

/**
 * Dates a publisher's segments. Dates follow the media, so that they join, and are steered gently towards the clock.
 * They never go back, whatever the clock does.
 */
export class WallClock {
  /** The date of the next segment, in Unix milliseconds, with a fraction. */
  #next: number;
  #lastCutAt: number;
  #lag: { since: number; amount: number } | undefined;

  constructor(start: number, now: number) {
    this.#next = start;
    this.#lastCutAt = now;
  }

  get next(): number {
    return Math.round(this.#next);
  }

  /** Passes over a pause in the media. */
  skip(ms: number): void {
    this.#next += ms;
  }

  /** Takes a segment that has just been cut. Gives whether the next one comes after an outage. */
  advance(durationMs: number, now: number): boolean {
    this.#next += Math.max(1, durationMs);
    const error = now - this.#next;
    const burst = now - this.#lastCutAt < durationMs / 2;
    this.#lastCutAt = now;

    const catchingUp = this.#lag !== undefined && error < this.#lag.amount - DEAD_BAND_MS;
    if (error < OUTAGE_MS || catchingUp) this.#lag = undefined;
    else if (!this.#lag) this.#lag = { since: now, amount: error };
    else if (!burst && now - this.#lag.since >= OUTAGE_MS) {
      this.#next = now;
      this.#lag = undefined;
      return true;
    }

    // A backlog or a file that is sent at full speed says nothing about drift.
    if (burst) return false;
    const excess = Math.max(0, Math.abs(error) - DEAD_BAND_MS);
    this.#next += Math.sign(error) * Math.min(excess / 2, durationMs * MAX_SLEW);
    return false;
  }
}
