import type { StreamKey } from '@eddycast/storage';
import { Counter, Gauge } from 'prom-client';
import { streamId } from '../../core/live/hub.js';
import type { ServerContext } from '../../core/plugin.js';
import { marksOf } from './loops.js';
import { Pull, type Plan } from './pull.js';

/** The pulls that are running: at most one for each stream. */
export class Pulls {
  readonly #server: ServerContext;
  readonly #pulls = new Map<string, Pull>();
  readonly #failures: Counter;

  constructor(server: ServerContext) {
    const { metrics, access, lifecycle } = server;
    const pulls = this.#pulls;
    this.#server = server;
    this.#failures = new Counter({
      name: 'eddycast_pull_failures_total',
      help: 'Times that a source could not be reached, or was lost',
      registers: [metrics],
    });
    new Gauge({
      name: 'eddycast_pulls',
      help: 'Streams that are being pulled, or should be',
      labelNames: ['state'],
      registers: [metrics],
      collect() {
        const flowing = [...pulls.values()].filter(({ using }) => using).length;
        this.set({ state: 'flowing' }, flowing);
        this.set({ state: 'waiting' }, pulls.size - flowing);
      },
    });

    access.guard((request) => {
      if (pulls.size === 0 || request.action !== 'play') return;
      const marks = marksOf(request);
      if (marks.length > 0) this.find(request.stream)?.checkViewer(marks);
    });
    lifecycle.on('drain', async () => {
      const all = [...pulls.values()];
      for (const pull of all) pull.stop();
      await Promise.all(all.map(({ finished }) => finished));
    });
  }

  /** False until every port is open, since a server may pull from itself, and once it is shutting down. */
  get open(): boolean {
    return this.#server.lifecycle.phase === 'ready';
  }

  find(stream: StreamKey): Pull | undefined {
    const pull = this.#pulls.get(streamId(stream));
    return pull?.stopped ? undefined : pull;
  }

  /** It takes the place of any pull that the stream has. */
  start(stream: StreamKey, plan: Plan, marks?: readonly string[]): Pull {
    const id = streamId(stream);
    this.#pulls.get(id)?.stop();
    const pull = new Pull(this.#server, stream, plan, this.#failures, marks);
    this.#pulls.set(id, pull);
    void pull.finished.then(() => this.#pulls.get(id) === pull && this.#pulls.delete(id));
    return pull;
  }

  /** Ends those that are no longer wanted. */
  review(): void {
    for (const pull of this.#pulls.values()) pull.review();
  }
}
