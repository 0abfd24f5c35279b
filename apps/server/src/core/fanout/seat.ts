import type { Outlet } from './outlet.js';
import type { Run } from './run-cutter.js';

/** What is the same for all viewers at one flush. */
export interface Round {
  readonly runs: readonly Run[];
  /** The bytes of each run. */
  readonly frames: readonly Uint8Array[];
  /** How many bytes a viewer may have queued. */
  readonly limit: number;
  readonly now: number;
}

/** A viewer who has fallen behind has this long to read what was queued. */
const STALL_MS = 20_000;

/** Where one viewer stands in a broadcast. */
export class Seat {
  readonly outlet: Outlet;
  /** Bytes written that the metrics have yet to count. */
  sent = 0;
  #state: 'new' | 'following' | 'skipping' = 'new';
  /** What is left of the burst that it started with, which does not count as falling behind. */
  #burst = 0;
  #fellBehindAt = 0;

  constructor(outlet: Outlet) {
    this.outlet = outlet;
  }

  /** Writes what the viewer should get of a round, and says if anything is amiss. */
  serve(round: Round): 'fell behind' | 'stalled' | undefined {
    const queued = this.outlet.queuedBytes();
    if (this.#state === 'following') {
      this.#burst = Math.min(this.#burst, queued);
      if (queued <= round.limit + this.#burst) return void this.#write(round.frames);
      this.#state = 'skipping';
      this.#fellBehindAt = round.now;
      return 'fell behind';
    }
    if (this.#state === 'new' || queued === 0) this.enter(round.runs);
    else if (round.now - this.#fellBehindAt > STALL_MS) return 'stalled';
    return undefined;
  }

  /** Starts at the first entry among the runs, if there is one. */
  enter(runs: readonly Run[]): void {
    const from = runs.findIndex(({ entry }) => entry);
    const entry = runs[from]?.entry;
    if (!entry) return;
    const start = this.#state === 'new' ? entry.opening : entry.headers;
    this.#state = 'following';
    this.#burst = this.#write([start, ...runs.slice(from).map(({ bytes }) => bytes)]);
  }

  #write(frames: readonly Uint8Array[]): number {
    let size = 0;
    for (const frame of frames) size += frame.length;
    this.outlet.write(frames);
    this.sent += size;
    return size;
  }
}
