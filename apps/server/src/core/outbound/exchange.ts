import http from 'node:http';
import https from 'node:https';
import { EddycastError } from '@eddycast/media';

/** One call to another server. */
export interface OutboundRequest {
  /** Such as `remote-auth`. Each purpose has its own connections, so that one cannot starve another. */
  readonly purpose: string;
  readonly url: string;
  readonly headers?: Readonly<Record<string, string>>;
  /** With a body the method is POST, and without one GET. */
  readonly body?: string | Uint8Array;
  /** For all of it: waiting for a connection, the look-up, the request and the answer. */
  readonly timeoutMs: number;
  /** How much of the answer's body to wait for. The default is none. */
  readonly readBytes?: number;
  readonly signal?: AbortSignal;
}

/** A redirect is an answer like any other, and is not followed. */
export interface OutboundAnswer {
  readonly status: number;
  /** No more than `readBytes` of it. */
  readonly body: Buffer;
}

/** Up to this much of a body that nobody wants is read, so that the connection can be used again. */
const DRAIN_BYTES = 64 << 10;

/** Sends a request and reads its answer. */
export function exchange(url: URL, agent: http.Agent, request: OutboundRequest): Promise<OutboundAnswer> {
  const { headers, body, timeoutMs, readBytes = 0, signal } = request;
  const options = { agent, signal, method: body === undefined ? 'GET' : 'POST', headers };
  const deadline = performance.now() + timeoutMs;

  return new Promise((resolve, reject) => {
    const send = (): void => {
      const call = (url.protocol === 'https:' ? https : http).request(url, options);
      let answered = false;
      const timer = setTimeout(() => {
        // A request that still waits for a connection reports nothing until it gets one.
        const error = new EddycastError('OUTBOUND_TIMEOUT', `No answer came within ${timeoutMs / 1000} s`);
        reject(error);
        call.destroy(error);
      }, deadline - performance.now());
      call.on('error', (error: NodeJS.ErrnoException) => {
        clearTimeout(timer);
        // The peer may close a kept connection just as it is used again.
        if (call.reusedSocket && !answered && error.code === 'ECONNRESET') send();
        else reject(error);
      });
      call.on('upgrade', (response, socket) => {
        clearTimeout(timer);
        socket.destroy();
        resolve({ status: response.statusCode!, body: Buffer.alloc(0) });
      });
      call.on('response', (response) => {
        answered = true;
        response.on('error', reject).on('close', () => clearTimeout(timer));
        read(response, readBytes, (bytes) => resolve({ status: response.statusCode!, body: bytes }));
      });
      call.end(body);
    };
    send();
  });
}

/** Calls `done` as soon as it has what is wanted, so that a body that stalls cannot turn a refusal into a timeout. */
function read(response: http.IncomingMessage, wanted: number, done: (bytes: Buffer) => void): void {
  const chunks: Buffer[] = [];
  let length = 0;
  const finish = (): void => done(Buffer.concat(chunks).subarray(0, wanted));
  if (wanted === 0) finish();
  response.on('end', finish).on('data', (chunk: Buffer) => {
    if (length < wanted) {
      chunks.push(chunk);
      if (length + chunk.length >= wanted) finish();
    }
    length += chunk.length;
    if (length > wanted + DRAIN_BYTES) response.destroy();
  });
}
