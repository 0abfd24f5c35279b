// What the event loop and the worker thread tell each other. Each message is an array of these.

export interface SocketOptions {
  /** An IP address. */
  readonly address: string;
  readonly port: number;
  readonly passphrase?: string;
  readonly latencyMs?: number;
  readonly streamId?: string;
  readonly timeoutMs?: number;
}

/** An accepted connection's id is its libsrt socket. The ids that the event loop chooses are negative. */
export type Command =
  | { type: 'listen' | 'connect'; id: number; options: SocketOptions }
  | { type: 'write'; id: number; bytes: Uint8Array }
  | { type: 'end'; id: number; padding: Uint8Array | undefined }
  | { type: 'pause' | 'resume' | 'close'; id: number }
  | { type: 'quit' };

export interface Failure {
  readonly code: string;
  readonly message: string;
  /** A reject reason. */
  readonly reason?: number;
}

export interface CallerReport {
  type: 'caller';
  /** The listener's. */
  id: number;
  socket: number;
  streamId: string;
  address: string;
  /** One shared cell, which holds a {@link VERDICT} or a reject reason. */
  verdict: Int32Array;
}

/** `closed` is the last report for an id. */
export type Report =
  | CallerReport
  | { type: 'open'; id: number }
  | { type: 'data'; id: number; bytes: Uint8Array }
  | { type: 'closed'; id: number; failure?: Failure };

export const VERDICT = { unseen: 0, pending: 1, admitted: 2 } as const;

export interface WorkerData {
  readonly path: string;
  /** One shared cell, which is set when libsrt's threads no longer need the worker. */
  readonly stopped: Int32Array;
}
