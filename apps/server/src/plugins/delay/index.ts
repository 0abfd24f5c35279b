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
  /** Publishers who came while a playout ran. If that was ending, or was to stop short of them, another follows it. */
  readonly #latecomers = new WeakSet<Publication>();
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
      this.#latecomers.add(publication);
    }
  }

  /** Carries on with the streams that had media still to be shown when the server stopped. Their holds name them. */
  async resume(): Promise<void> {
    const { segments, clock } = this.#server;
    for (const hold of (await segments.holds()).filter((name) => name.startsWith(HOLD_PREFIX))) {
      const [, domain, app, name] = hold.split('/') as [string, string, string, string];
      const reader = await segments.openReader({ domain, app, name });
      const { delay, segmentDuration = 1 } = (reader?.settings ?? {}) as Partial<StreamProfile>;
      // Odd GOPs make segments as short as half their target.
      const tail = delay ? await reader!.tail(Math.ceil((2 * delay) / segmentDuration) + 2) : [];
      // One that has come due may have been shown before the stop.
      const first = tail.find(({ wallStart }) => wallStart + 1000 * delay! >= clock.now());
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
    void playout.finished.then(() => {
      this.#running.delete(streamId(stream));
      const current = this.#server.streams.find(stream);
      if (current && this.#latecomers.delete(current)) this.published(current);
    });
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
