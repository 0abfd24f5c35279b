import { VERDICT, type Report, type SocketOptions } from '../messages.js';
import { check, onHandshake, openSocket, srt, STATE } from './libsrt.js';
import { encodeAddress } from './sockaddr.js';

const BACKLOG = 256;
/** The wait for the event loop to look at a caller. While it is that busy, it takes no stream's packets either. */
const PICKUP_MS = 1000;
/** The wait for a verdict that is not immediate: with streams running, a quarter of the latency at most. */
const GRACE_MS = { alone: 1000, inCompany: 50 };
/** Such waits take no more than this share of the time, however many callers come. */
const GRACE_SHARE = 0.1;

/** What a listener needs of the worker. */
export interface DoorHost {
  /** Delivers a report at once. */
  readonly tell: (report: Report) => void;
  readonly adopt: (socket: number) => void;
  /** Whether a stream is running, which a wait would hold up. */
  readonly busy: () => boolean;
}

/** A listener, as the worker sees it. libsrt receives nothing on the port while it waits for a verdict. */
export class Door {
  readonly #id: number;
  readonly #host: DoorHost;
  readonly #socket: number;
  readonly #graceMs: number;
  readonly #release: () => void;
  /** Callers who were let through, and whose handshake libsrt has yet to finish. */
  readonly #expected = new Set<number>();
  #credit = GRACE_MS.alone;
  #creditedAt = 0;
  #closing: Promise<void> | undefined;

  constructor(id: number, options: SocketOptions, host: DoorHost) {
    this.#id = id;
    this.#host = host;
    this.#graceMs = Math.min(GRACE_MS.inCompany, (options.latencyMs ?? Infinity) / 4);
    let release!: () => void;
    this.#socket = openSocket(options, (socket) => {
      const address = encodeAddress(options.address, options.port);
      check(srt.bind(socket, address, address.length));
      release = onHandshake(socket, (...caller) => this.#admit(...caller));
      check(srt.listen(socket, BACKLOG));
    });
    this.#release = release;
  }

  /** Whether it has work for the next tick. */
  get urgent(): boolean {
    return this.#expected.size > 0;
  }

  tick(): void {
    if (!this.urgent || this.#closing) return;
    const broken = [...this.#expected].filter((socket) => srt.state(socket) >= STATE.broken);
    for (let socket; (socket = srt.accept(this.#socket, null, null)) !== -1;) {
      if (this.#expected.delete(socket)) this.#host.adopt(socket);
      else srt.close(socket);
    }
    for (const id of broken) {
      if (!this.#expected.delete(id)) continue;
      const message = 'the handshake failed, as it does when the passphrases differ';
      this.#host.tell({ type: 'closed', id, failure: { code: 'SRT_REJECTED', message } });
    }
  }

  close(): Promise<void> {
    return (this.#closing ??= srt.closeListener(this.#socket).then(() => {
      this.#release();
      for (const id of this.#expected) {
        srt.close(id);
        this.#host.tell({ type: 'closed', id });
      }
      this.#host.tell({ type: 'closed', id: this.#id });
    }));
  }

  /** A caller whose verdict is late is let through, and is then hung up on if it is refused. */
  #admit(socket: number, address: string, streamId: string): boolean {
    if (this.#closing) return false;
    const verdict = new Int32Array(new SharedArrayBuffer(4));
    this.#host.tell({ type: 'caller', id: this.#id, socket, address, streamId, verdict });
    Atomics.wait(verdict, 0, VERDICT.unseen, PICKUP_MS);

    const start = performance.now();
    this.#credit = Math.min(GRACE_MS.alone, this.#credit + (start - this.#creditedAt) * GRACE_SHARE);
    Atomics.wait(verdict, 0, VERDICT.pending, Math.min(this.#credit, this.#host.busy() ? this.#graceMs : Infinity));
    this.#creditedAt = performance.now();
    this.#credit -= this.#creditedAt - start;

    const reason = Atomics.load(verdict, 0);
    if (reason <= VERDICT.admitted) return Boolean(this.#expected.add(socket));
    srt.setRejectReason(socket, reason);
    this.#host.tell({ type: 'closed', id: socket });
    return false;
  }
}
