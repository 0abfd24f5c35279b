import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { isIPv4 } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { Connection, type SrtConnection } from './connection.js';
import { Engine } from './engine.js';
import { SrtRejection, toError } from './errors.js';
import { findSrt } from './library.js';
import { VERDICT, type CallerReport, type SocketOptions } from './messages.js';
import { socketOptions, type SrtOptions } from './options.js';

/** Someone whose handshake is under way. Their passphrase has not been checked yet. */
export interface SrtCaller {
  readonly streamId: string;
  readonly remoteAddress: string;
}

/** Takes the connection of a caller who was admitted. It is not called if the handshake then fails. */
export type SrtHandler = (connection: SrtConnection) => void | Promise<void>;

/** Settings of {@link listenSrt}. */
export interface ListenSrtOptions extends SrtOptions {
  /**
   * Admits a caller by giving a handler, or refuses by throwing: an `SrtRejection` names the reason, and anything else
   * gives 1500. If a promise is slow, the handshake is completed, and a refusal then hangs up with nothing read.
   */
  readonly onCaller: (caller: SrtCaller) => SrtHandler | Promise<SrtHandler>;
  /** Hears of a handshake that failed after admission, of a handler that threw, and with no caller, of the port failing. */
  readonly onError?: (error: Error, caller?: SrtCaller) => void;
}

/** A UDP port that takes SRT callers. */
export interface SrtListener {
  readonly port: number;
  /** Closes every connection now, and resolves when the port is free. */
  close(): Promise<void>;
}

const REASON = { first: 1000, internal: 1500 };
/** libsrt lets go of a port at once if it has no other socket, and otherwise some five seconds later. */
const RELEASE = { tries: 400, everyMs: 25 };

async function bind(address: string, port: number): Promise<Socket> {
  const socket = createSocket(isIPv4(address) ? 'udp4' : 'udp6');
  try {
    await once(socket.bind({ address, port, exclusive: true }), 'listening');
    return socket;
  } catch (error) {
    socket.close();
    throw error;
  }
}

const unbind = (socket: Socket): Promise<void> => new Promise((resolve) => socket.close(resolve));

/** libsrt's threads poll even when idle, so a plain socket holds the port until the first caller, who asks again. */
class Listener implements SrtListener {
  readonly port: number;
  readonly #socket: SocketOptions;
  readonly #options: ListenSrtOptions;
  readonly #connections = new Set<Connection>();
  #stop: () => Promise<void>;
  #closing: Promise<void> | undefined;

  constructor(placeholder: Socket, socket: SocketOptions, options: ListenSrtOptions) {
    this.port = placeholder.address().port;
    this.#socket = { ...socket, port: this.port };
    this.#options = options;
    this.#stop = () => unbind(placeholder);
    placeholder.on('error', (error) => options.onError?.(error));
    placeholder.once('message', () => {
      const starting = unbind(placeholder).then(() => this.#start());
      starting.catch((error: Error) => options.onError?.(error));
      this.#stop = () =>
        starting.then(
          (stop) => stop(),
          () => undefined,
        );
    });
  }

  close(): Promise<void> {
    for (const connection of this.#connections) connection.close();
    return (this.#closing ??= this.#stop());
  }

  /** Hands the port to libsrt. The result takes it back. */
  #start(): () => Promise<void> {
    const engine = Engine.get();
    const id = engine.newId();
    const closed = new Promise<void>((resolve) => {
      engine.watch(id, (report) => {
        if (report.type === 'caller') void this.#consider(engine, report);
        if (report.type !== 'closed') return;
        if (report.failure) this.#options.onError?.(toError(report.failure, `SRT stopped on port ${this.port}`));
        resolve();
      });
    });
    engine.send({ type: 'listen', id, options: this.#socket });
    return async () => {
      engine.send({ type: 'close', id });
      await closed;
      for (let tries = 0; tries < RELEASE.tries; tries++) {
        const socket = await bind(this.#socket.address, this.port).catch(() => delay(RELEASE.everyMs));
        if (socket) return unbind(socket);
      }
    };
  }

  async #consider(engine: Engine, { socket, streamId, address, verdict }: CallerReport): Promise<void> {
    const caller = { streamId, remoteAddress: address };
    const connection = new Connection(engine, socket, `The SRT call from ${address} failed`);
    this.#connections.add(connection);
    void connection.closed.then(() => this.#connections.delete(connection));

    const answer = (value: number): void => {
      Atomics.store(verdict, 0, value);
      Atomics.notify(verdict, 0);
    };
    // A verdict that needs no I/O is in before this runs.
    const slow = setImmediate(answer, VERDICT.pending);
    let handler: SrtHandler | undefined;
    try {
      if (!this.#closing) handler = await this.#options.onCaller(caller);
      answer(handler ? VERDICT.admitted : REASON.internal);
    } catch (error) {
      answer(error instanceof SrtRejection && error.reason >= REASON.first ? error.reason : REASON.internal);
    }
    clearImmediate(slow);

    try {
      if (!(await connection.opened)) {
        const error = await connection.closed;
        if (error && handler) throw error;
      } else if (handler && !this.#closing) {
        connection.resume();
        return await handler(connection);
      }
    } catch (error) {
      this.#options.onError?.(error as Error, caller);
    }
    connection.close();
  }
}

/**
 * Listens for SRT callers. Port 0 takes a free one.
 *
 * @throws `SRT_UNAVAILABLE`, `INVALID_ARGUMENT`, or a system error such as `EADDRINUSE`.
 */
export async function listenSrt(options: ListenSrtOptions): Promise<SrtListener> {
  findSrt();
  const socket = await socketOptions(options);
  return new Listener(await bind(socket.address, socket.port), socket, options);
}
