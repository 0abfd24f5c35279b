import { TICKS_PER_MS } from '@eddycast/media';
import type { Frame } from './broadcast.js';
import type { Sender } from './sender.js';

const STEP_MS = 10;
/** The backlog goes at this many times the stream's own rate, within these bytes a millisecond (4 to 40 Mbit/s). */
const PACE = { times: 4, least: 500, most: 5000 };

/**
 * Brings a newcomer from the last key frame to the present. The pictures are paced, so as not to flood its link, and
 * stamped as if they had all just been taken, so that its jitter buffer does not keep their age as delay.
 */
export class CatchUp {
  readonly #sender: Sender;
  readonly #bytesPerMs: number;
  #queue: Frame[];
  /** How many packets of the first picture have gone, and the time that they had. */
  #sent = 0;
  #time = -Infinity;
  #allowance = 0;
  #steppedAt = performance.now() - STEP_MS;
  #timer: NodeJS.Timeout | undefined;

  constructor(sender: Sender, frames: readonly Frame[]) {
    const bytes = frames.reduce((sum, { source }) => sum + source.data.length, 0);
    const spanMs = (frames.at(-1)!.source.pts - frames[0]!.source.pts) / TICKS_PER_MS;
    this.#bytesPerMs = Math.max(PACE.least, Math.min(PACE.most, (PACE.times * bytes) / Math.max(spanMs, 250)));
    this.#sender = sender;
    this.#queue = [...frames];
    this.#step();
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
    clearTimeout(this.#timer);
    this.#queue = [];
  }

  #step(): void {
    const now = performance.now();
    this.#allowance += Math.min(now - this.#steppedAt, 5 * STEP_MS) * this.#bytesPerMs;
    this.#steppedAt = now;
    while (!this.done && this.#allowance > 0) this.#sendPacket();
    if (!this.done) this.#timer = setTimeout(() => this.#step(), STEP_MS);
  }

  #sendPacket(): void {
    const queue = this.#queue;
    const { packets } = queue[0]!;
    if (this.#sent === 0) {
      this.#time = Math.max(this.#time + 1, queue.at(-1)!.source.pts - (queue.length - 1) * TICKS_PER_MS);
    }
    const packet = packets[this.#sent++];
    const last = this.#sent >= packets.length;
    if (packet) this.#sender.send(packet, this.#time, last);
    this.#allowance -= packet?.length ?? 0;
    if (!last) return;
    queue.shift();
    this.#sent = 0;
  }
}
