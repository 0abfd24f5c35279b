import type { Engine } from './engine.js';
import { toError } from './errors.js';
import type { Report } from './messages.js';

/**
 * A connection in SRT's live mode. Iterating it gives what the peer sends, in chunks of any size, and ends after the last
 * byte, whether the peer hung up or fell silent for 5 s. Leaving the loop closes the connection.
 */
export interface SrtConnection extends AsyncIterable<Uint8Array> {
  /** Resolves when it is over, with the error if there was one. */
  readonly closed: Promise<Error | undefined>;
  /**
   * Queues bytes, which must not be changed afterwards. Write at the pace of the media: libsrt drops what a peer has not
   * taken in time, and with 48 MiB queued the connection closes with `SRT_TOO_SLOW`.
   */
  write(bytes: Uint8Array): void;
  /**
   * Closes once the peer has had time to read all that was written. A peer notices a loss only by a later packet, so while
   * the last ones are unacknowledged, `padding` is sent a few times: up to 1,316 bytes that the reader will ignore.
   */
  end(options?: { padding?: Uint8Array }): Promise<void>;
  /** Closes now, and drops what is unread or unsent. */
  close(): void;
}

/** With this much unread, the rest is left to libsrt's buffer. */
const HIGH_WATER = 8 << 20;

export class Connection implements SrtConnection {
  readonly closed: Promise<Error | undefined>;
  /** Whether the handshake succeeded. */
  readonly opened: Promise<boolean>;
  readonly #engine: Engine;
  readonly #id: number;
  #chunks: Uint8Array[] = [];
  #unread = 0;
  #paused = true;
  #writable = true;
  #state: 'open' | 'dropped' | 'closed' = 'open';
  #error: Error | undefined;
  #wake: (() => void) | undefined;
  #open!: (opened: boolean) => void;
  #finish!: (error: Error | undefined) => void;

  /** `context` opens the message of any error. */
  constructor(engine: Engine, id: number, context: string) {
    this.#engine = engine;
    this.#id = id;
    this.opened = new Promise((resolve) => (this.#open = resolve));
    this.closed = new Promise((resolve) => (this.#finish = resolve));
    engine.watch(id, (report) => this.#hear(report, context));
  }

  /** Nothing is read before this. */
  resume(): void {
    if (this.#paused && this.#state === 'open') this.#engine.send({ type: 'resume', id: this.#id });
    this.#paused = false;
  }

  write(bytes: Uint8Array): void {
    if (!this.#writable || bytes.length === 0) return;
    // A view would take the whole of its buffer to the worker.
    const own = bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
    this.#engine.send({ type: 'write', id: this.#id, bytes: own });
  }

  async end({ padding }: { padding?: Uint8Array } = {}): Promise<void> {
    if (this.#writable) this.#engine.send({ type: 'end', id: this.#id, padding });
    this.#writable = false;
    await this.closed;
  }

  close(): void {
    this.abort(undefined);
  }

  /** As {@link close}, but a reader gets the error. */
  abort(error: Error | undefined): void {
    this.#chunks = [];
    if (this.#state !== 'open') return;
    this.#state = 'dropped';
    this.#writable = false;
    this.#error = error;
    this.#engine.send({ type: 'close', id: this.#id });
    this.#wake?.();
  }

  async *[Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    try {
      for (;;) {
        const chunk = this.#chunks.shift();
        if (chunk) {
          if ((this.#unread -= chunk.length) < HIGH_WATER / 2) this.resume();
          yield chunk;
        } else if (this.#state === 'open') await new Promise<void>((resolve) => (this.#wake = resolve));
        else if (this.#error) throw this.#error;
        else return;
      }
    } finally {
      this.close();
    }
  }

  #hear(report: Report, context: string): void {
    if (report.type === 'open') {
      this.#open(true);
    } else if (report.type === 'data' && this.#state === 'open') {
      this.#chunks.push(report.bytes);
      if ((this.#unread += report.bytes.length) > HIGH_WATER && !this.#paused) {
        this.#paused = true;
        this.#engine.send({ type: 'pause', id: this.#id });
      }
    } else if (report.type === 'closed') {
      this.#state = 'closed';
      this.#writable = false;
      this.#error ??= report.failure && toError(report.failure, context);
      this.#open(false);
      this.#finish(this.#error);
    }
    this.#wake?.();
  }
}
