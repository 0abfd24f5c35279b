import { Connection, type SrtConnection } from './connection.js';
import { Engine } from './engine.js';
import { socketOptions, type SrtOptions } from './options.js';

/** Settings of {@link connectSrt}. */
export interface ConnectSrtOptions extends SrtOptions {
  /** Tells the listener what is wanted, in up to 512 bytes. */
  readonly streamId?: string;
  /** For the handshake. Default: 5000. */
  readonly timeoutMs?: number;
  /** Ends the attempt, or later the connection, with the signal's reason. */
  readonly signal?: AbortSignal;
}

/**
 * Calls an SRT listener.
 *
 * @throws An `SrtRejection`, `SRT_TIMEOUT`, `SRT_UNAVAILABLE`, `INVALID_ARGUMENT`, or the error of the name look-up.
 */
export async function connectSrt({ signal, timeoutMs = 5000, ...given }: ConnectSrtOptions): Promise<SrtConnection> {
  const options = await socketOptions({ ...given, timeoutMs });
  signal?.throwIfAborted();
  const engine = Engine.get();
  const id = engine.newId();
  const connection = new Connection(engine, id, `The SRT call to ${given.host}:${given.port} failed`);
  engine.send({ type: 'connect', id, options });

  const abort = (): void => connection.abort(signal?.reason as Error);
  signal?.addEventListener('abort', abort);
  void connection.closed.then(() => signal?.removeEventListener('abort', abort));
  if (!(await connection.opened)) throw (await connection.closed)!;
  connection.resume();
  return connection;
}
