import { setMaxListeners } from 'node:events';
import type { StreamKey } from '@eddycast/storage';
import { streamId } from '../../core/live/hub.js';
import type { StreamProfile } from '../../core/live/profile.js';
import type { Publication } from '../../core/live/publication.js';
import type { Plugin, ServerContext } from '../../core/plugin.js';
import { HOLD_PREFIX, Playout } from './playout.js';
import { delayRules } from './rules.js';

/** The playout of every stream that has media still to be shown. */
class Playouts {
  readonly #server: ServerContext;
  readonly #running = new Map<string, Playout>();
  readonly #stop = new AbortController();

  constructor(server: ServerContext) {
    this.#server = server;
    setMaxListeners(0, this.#stop.signal);
  }

  published(publication: Publication): void {
    const { stream, profile, firstSequence } = publication;
    const running = this.#running.get(streamId(stream));
    if (!running) {
      if (profile.delay) this.#start(stream, firstSequence, profile.delay);
    } else if (!profile.delay) {
      running.until = Math.min(running.until, firstSequence);
    } else {
      if (running.until === Infinity) running.delayMs = 1000 * profile.delay;
      // If the playout is ending, or is to stop short of this publisher, another follows it.
      void running.finished.then(() => {
        const current = this.#server.streams.find(stream) === publication;
        if (current && !this.#running.has(streamId(stream))) this.published(publication);
      });
    }
  }

  /** Carries on with the streams that had media still to be shown when the server stopped. Their holds name them. */
  async resume(): Promise<void> {
    const { segments } = this.#server;
    for (const hold of (await segments.holds()).filter((name) => name.startsWith(HOLD_PREFIX))) {
      const [, domain, app, name] = hold.split('/') as [string, string, string, string];
      const reader = await segments.openReader({ domain, app, name });
      const { delay, segmentDuration = 1 } = (reader?.settings ?? {}) as Partial<StreamProfile>;
      // Odd GOPs make segments as short as half their target.
      const [first] = delay ? await reader!.tail(Math.ceil((2 * delay) / segmentDuration) + 2) : [];
      if (first) this.#start({ domain, app, name }, first.sequence, delay!);
      else await segments.release(hold);
    }
  }

  async close(): Promise<void> {
    this.#stop.abort();
    await Promise.all([...this.#running.values()].map((playout) => playout.finished));
  }

  #start(stream: StreamKey, from: number, seconds: number): void {
    if (this.#stop.signal.aborted) return;
    const playout = new Playout(this.#server, stream, from, 1000 * seconds, this.#stop.signal);
    this.#running.set(streamId(stream), playout);
    void playout.finished.then(() => this.#running.delete(streamId(stream)));
  }
}

/** Delayed streams. Each is a stream of its own, so nothing that its tokens open is newer than the delay. */
export const delay: Plugin = {
  name: 'delay',
  setup(server) {
    const { streams, events, lifecycle } = server;
    const delayOf = delayRules(server);
    const playouts = new Playouts(server);
    streams.admit((request) => void delayOf(request));
    streams.shape((request, profile) => void (profile.delay = delayOf(request)));
    events.on('publish', (publication) => playouts.published(publication));
    lifecycle.on('prepare', () => playouts.resume());
    lifecycle.on('drain', () => playouts.close());
  },
};
