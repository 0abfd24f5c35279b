import { TICKS_PER_MS } from '@eddycast/media';
import type { Frame } from './broadcast.js';
import type { Sender } from './sender.js';

/** One picture at most begins in each step. */
const STEP_MS = 4;
/** The backlog goes at up to this many times the stream's own rate, within these bytes a millisecond (4 to 40 Mbit/s). */
const PACE = { times: 5, least: 500, most: 5000 };

/**
 * Brings a newcomer from the last key frame to the present. The pictures are paced, so as not to flood its link, and
 * each is stamped with the moment when it goes. With their own stamps, their age would stay in a browser's jitter
 * buffer as delay; with stamps that do not keep to the clock, Chromium misjudges the clock's rate for a long time.
 */
export class CatchUp {
  readonly #sender: Sender;
  readonly #bytesPerMs: number;
  /** The moment of time 0, if the newest picture was taken at the start. */
  readonly #zeroMs: number;
  readonly #timer = setInterval(() => this.#step(), STEP_MS);
  #queue: Frame[];
  /** How many packets of the first picture have gone. */
  #sent = 0;
  #allowance = 0;
  #steppedAt = performance.now();

  constructor(sender: Sender, frames: readonly Frame[]) {
    const bytes = frames.reduce((sum, { source }) => sum + source.data.length, 0);
    const [firstMs, lastMs] = [frames[0]!.source.pts / TICKS_PER_MS, frames.at(-1)!.source.pts / TICKS_PER_MS];
    const rate = bytes / Math.max(lastMs - firstMs, 250);
    this.#bytesPerMs = Math.max(PACE.least, Math.min(PACE.most, PACE.times * rate));
    this.#zeroMs = this.#steppedAt - lastMs;
    this.#sender = sender;
    this.#queue = [...frames];
  }

  get done(): boolean {
    return this.#queue.length === 0;
  }

  /** A key frame makes the backlog needless, but for the picture that is half sent. */
  push(frame: Frame): void {
    if (frame.source.key) this.#queue = this.#queue.slice(0, this.#sent > 0 ? 1 : 0);
    this.#queue.push(frame);
  }

  stop(): void {
    clearInterval(this.#timer);
    this.#queue = [];
  }

  #step(): void {
    const now = performance.now();
    const earned = (now - this.#steppedAt) * this.#bytesPerMs;
    this.#allowance = Math.min(this.#allowance + earned, 10 * STEP_MS * this.#bytesPerMs);
    this.#steppedAt = now;
    const { packets } = this.#queue[0]!;
    const time = Math.round((now - this.#zeroMs) * TICKS_PER_MS);
    while (this.#sent < packets.length && this.#allowance > 0) {
      const packet = packets[this.#sent++]!;
      this.#sender.send(packet, time, this.#sent === packets.length);
      this.#allowance -= packet.length;
    }
    if (this.#sent < packets.length) return;
    this.#queue.shift();
    this.#sent = 0;
    if (this.done) this.stop();
  }
}
