import { Unwrapper } from '@eddycast/media';

/** How often `tick` is called. Waits count ticks, so a stall of our own does not use them up. */
export const TICK_MS = 25;
const RETRY_TICKS = 3;
/** A longer gap is not worth asking for: SRTP takes nothing that is over 1,024 packets late. */
const MAX_SPAN = 1000;

/** Puts one source's packets in order, and knows which to ask for again. */
export class Reorder<Item> {
  /** How many packets were missing when a later one came. */
  missed = 0;
  /** The highest sequence number, free of wraps. */
  highest = NaN;
  readonly #patience: number;
  readonly #deliver: (item: Item, afterLoss: boolean) => void;
  readonly #sequences = new Unwrapper(16);
  readonly #held = new Map<number, Item>();
  /** For how many ticks each has been missing. */
  readonly #missing = new Map<number, number>();
  #next = NaN;
  #afterLoss = false;

  constructor(waitMs: number, deliver: (item: Item, afterLoss: boolean) => void) {
    this.#patience = waitMs / TICK_MS;
    this.#deliver = deliver;
  }

  push(number: number, item: Item): void {
    const sequence = this.#sequences.unwrap(number);
    if (Number.isNaN(this.#next)) [this.#next, this.highest] = [sequence, sequence];
    if (sequence < this.#next) return;
    if (sequence - this.#next > MAX_SPAN) this.#skipTo(sequence);
    for (let gap = Math.max(this.highest + 1, this.#next); gap < sequence; gap++, this.missed++) {
      this.#missing.set(gap, 0);
    }
    this.highest = Math.max(this.highest, sequence);
    this.#missing.delete(sequence);
    this.#held.set(sequence, item);
    this.#drain();
  }

  /** Gives up on what has been missing for too long, and gives the rising numbers to ask for now. */
  tick(): number[] {
    const due: number[] = [];
    for (const [sequence, ticks] of this.#missing) {
      if (ticks >= this.#patience) this.#missing.delete(sequence);
      else this.#missing.set(sequence, ticks + 1);
      if (ticks < this.#patience && ticks % RETRY_TICKS === 0) due.push(sequence);
    }
    this.#drain();
    return due;
  }

  #skipTo(sequence: number): void {
    this.#missing.clear();
    this.#drain();
    this.missed += sequence - this.#next;
    this.#afterLoss ||= sequence > this.#next;
    this.#next = sequence;
  }

  #drain(): void {
    while (this.#next <= this.highest && !this.#missing.has(this.#next)) {
      const [item, afterLoss] = [this.#held.get(this.#next), this.#afterLoss];
      this.#held.delete(this.#next++);
      this.#afterLoss = item === undefined;
      if (item !== undefined) this.#deliver(item, afterLoss);
    }
  }
}
