import { setTimeout as delay } from 'node:timers/promises';
import { TICKS_PER_MS } from '@eddycast/media';

/** This much goes at once at the start, so that a player has something to begin with. */
const LEAD_MS = 1000;
/** A wait shorter than this is not worth a timer. */
const GRAIN_MS = 20;
/** A packet later than this moves the schedule, so that what follows it does not come in a rush. */
const MAX_LATE_MS = 1000;
/** A longer step is a jump of the source's clock, and is not waited out. */
const MAX_STEP_MS = 3000;

/** Lets packets that come in lumps go at the rate at which they play. */
export class Pacer {
  readonly #signal: AbortSignal;
  #dts: number | undefined;
  #due: number | undefined;

  constructor(signal: AbortSignal) {
    this.#signal = signal;
  }

  /** The next packet is on another timeline. */
  cut(): void {
    this.#dts = undefined;
  }

  /** A promise, unless a packet of this time may go at once. */
  until(dts: number): Promise<void> | undefined {
    this.#signal.throwIfAborted();
    const now = performance.now();
    const step = (dts - (this.#dts ?? dts)) / TICKS_PER_MS;
    const due = (this.#due ?? now - LEAD_MS) + (Math.abs(step) > MAX_STEP_MS ? 0 : step);
    this.#dts = dts;
    this.#due = Math.max(due, now - MAX_LATE_MS);
    return due - now > GRAIN_MS ? delay(due - now, undefined, { signal: this.#signal }) : undefined;
  }
}
