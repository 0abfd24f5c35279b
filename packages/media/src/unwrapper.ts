import { EddycastError } from './error.js';

/** Turns the readings of a counter that wraps into a timeline that does not. */
export class Unwrapper {
  readonly #range: number;
  #last: number | undefined;

  /** @param bits The counter's width, or each width that it may have: `[31, 32]` for FLV, 33 for TS, 32 for RTP. */
  constructor(bits: number | readonly number[]) {
    // A wrap at any wider width is also a whole number of wraps at the narrowest.
    const narrowest = Math.min(...[bits].flat());
    if (!Number.isInteger(narrowest) || narrowest < 2 || narrowest > 52) {
      throw new EddycastError('INVALID_ARGUMENT', `A counter has 2 to 52 bits, not ${String(bits)}`);
    }
    this.#range = 2 ** narrowest;
  }

  /** The first value as it is; after that, the reading of `value` that is nearest to the last result. */
  unwrap(value: number): number {
    const wraps = Math.round(((this.#last ?? value) - value) / this.#range);
    this.#last = value + wraps * this.#range;
    return this.#last;
  }
}
