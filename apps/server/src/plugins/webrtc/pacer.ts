import { TICKS_PER_MS, type Packet } from '@eddycast/media';

/** Lateness is remembered for one to two of these. */
const WINDOW_MS = 3000;
/** Delay that is no longer needed is given back by running this much faster, or all at once if there is a lot. */
const EASE = { rate: 0.03, atOnceMs: 500 };
const MAX_HOLD_MS = 8000;

/**
 * Lets packets go at the pace of their own times, both tracks together, with as little delay as their arrivals allow.
 * Sources come in batches, and converted sound comes late. A browser left to make up for that takes many seconds to
 * get the two in sync, and plays the pictures unevenly meanwhile.
 */
export class Pacer {
  readonly #emit: (packet: Packet) => void;
  readonly #queues: Record<Packet['track']['kind'], Packet[]> = { video: [], audio: [] };
  /** From a packet's time to the moment when it goes. */
  #offset = -Infinity;
  /** The most that the offset had to be, in this window and in the one before. */
  #needed = { now: -Infinity, before: -Infinity, since: -Infinity };
  #pushedAt = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(emit: (packet: Packet) => void) {
    this.#emit = emit;
  }

  push(packet: Packet): void {
    const now = performance.now();
    const lateness = now - packet.dts / TICKS_PER_MS;
    if (now - this.#needed.since > WINDOW_MS) this.#needed = { now: -Infinity, before: this.#needed.now, since: now };
    this.#needed.now = Math.max(this.#needed.now, lateness);
    const needed = Math.max(this.#needed.now, this.#needed.before);
    const eased = this.#offset - EASE.rate * (now - this.#pushedAt);
    this.#offset = Math.min(eased > needed && eased - needed < EASE.atOnceMs ? eased : needed, lateness + MAX_HOLD_MS);
    this.#pushedAt = now;
    this.#queues[packet.track.kind].push(packet);
    this.#release();
  }

  stop(): void {
    clearTimeout(this.#timer);
    for (const queue of Object.values(this.#queues)) queue.length = 0;
  }

  #release(): void {
    const reached = performance.now() - this.#offset;
    const wait = ([first]: Packet[]): number => (first ? first.dts / TICKS_PER_MS - reached : Infinity);
    const queues = Object.values(this.#queues);
    for (const queue of queues) while (wait(queue) < 2) this.#emit(queue.shift()!);
    const next = Math.min(...queues.map(wait));
    clearTimeout(this.#timer);
    if (next < Infinity) this.#timer = setTimeout(() => this.#release(), next);
  }
}
