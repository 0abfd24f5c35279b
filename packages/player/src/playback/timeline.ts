import type { TimeSpan } from '../types.js';
import { timeLimited } from './probe.js';
import { ServerClock } from './server-clock.js';

interface Content {
  current: number;
  timeline: { start: number; end: number }[];
}

/** Not whole seconds, so that each answer narrows down the server's clock. */
const REFRESH_MS = 10_370;
/** Then it waits to be asked: the token may have expired, or the server be of another kind. */
const MAX_FAILURES = 3;

/** Keeps up with what the server can rewind to. */
export class Timeline {
  readonly clock = new ServerClock();
  spans: readonly TimeSpan[] = [];
  /** The server's time when it last answered. Undefined as long as it never has. */
  answeredAt: number | undefined;
  #urls: string[];
  readonly #signal: AbortSignal;
  readonly #onChange: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #latest = 0;
  #failures = 0;

  constructor(urls: string[], signal: AbortSignal, onChange: () => void) {
    this.#urls = urls;
    this.#signal = signal;
    this.#onChange = onChange;
    signal.addEventListener('abort', () => clearTimeout(this.#timer));
  }

  /** Asks now, and from then on at intervals. */
  async refresh(): Promise<void> {
    clearTimeout(this.#timer);
    const turn = ++this.#latest;
    // After a failure the last answer stands, and the player reports what is wrong with the playlist.
    const content = await this.#ask().catch(() => undefined);
    if (this.#signal.aborted || turn !== this.#latest || this.#urls.length === 0) return;
    this.#failures = content ? 0 : this.#failures + 1;
    if (this.#failures < MAX_FAILURES) this.#timer = setTimeout(() => void this.refresh(), REFRESH_MS);
    if (!content) return;
    this.spans = content.timeline.map(({ start, end }) => ({ start: start * 1000, end: end * 1000 }));
    this.answeredAt = content.current * 1000;
    this.#onChange();
  }

  async #ask(): Promise<Content | undefined> {
    let content: Content | undefined;
    for (const url of this.#urls) {
      const sentAt = Date.now();
      const response = await fetch(url, { signal: timeLimited(this.#signal) });
      if (response.status === 404) this.#urls = [];
      if (!response.ok) break;
      ({ content } = (await response.json()) as { content: Content });
      this.clock.observe(content.current, sentAt, Date.now());
      if (content.timeline.length === 0) continue;
      this.#urls = [url];
      break;
    }
    return content;
  }
}
