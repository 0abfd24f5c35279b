import type { SegmentLog, StreamKey } from '@eddycast/storage';
import { streamId } from '../../core/live/hub.js';
import { Mutex } from '../../core/mutex.js';

const PREFIX = 'recording/';

/** Gives the first segment of a stream that it still needs, or Infinity. */
type Need = (stream: StreamKey) => number;

/** One hold on the log for each stream, at the oldest segment that a recording or a job still needs. */
export class Holds {
  readonly #log: SegmentLog;
  readonly #needs: Need[] = [];
  readonly #held = new Map<string, number>();
  readonly #mutex = new Mutex();

  constructor(log: SegmentLog) {
    this.#log = log;
  }

  addNeed(need: Need): void {
    this.#needs.push(need);
  }

  /** Call it when a need has changed, and is stored. */
  update(stream: StreamKey): Promise<void> {
    return this.#mutex.run(async () => {
      const name = PREFIX + streamId(stream);
      const sequence = Math.min(...this.#needs.map((need) => need(stream)));
      if (sequence === (this.#held.get(name) ?? Infinity)) return;
      if (sequence === Infinity) {
        await this.#log.release(name);
        this.#held.delete(name);
      } else {
        await this.#log.hold(name, stream, sequence);
        this.#held.set(name, sequence);
      }
    });
  }

  /** Holds these streams, and releases any other that a crash left held. */
  async restore(streams: readonly StreamKey[]): Promise<void> {
    for (const stream of streams) await this.update(stream);
    for (const name of await this.#log.holds()) {
      if (name.startsWith(PREFIX) && !this.#held.has(name)) await this.#log.release(name);
    }
  }
}
