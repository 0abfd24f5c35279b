import http from 'node:http';
import https from 'node:https';
import { EddycastError } from '@eddycast/media';
import type { OutboundRequest } from './exchange.js';

/** A GET whose body is read as it comes. `timeoutMs` is for the answer's head, and then for each piece of its body. */
export type StreamRequest = Omit<OutboundRequest, 'body' | 'readBytes'>;

export interface OutboundStream {
  /** Where the answer came from, after any redirects. */
  readonly url: URL;
  /** The server's IP address. */
  readonly address: string;
  readonly status: number;
  readonly headers: http.IncomingHttpHeaders;
  /** Leaving it early closes the connection. Time that the reader takes does not count as the server's. */
  readonly body: AsyncIterable<Buffer>;
  /** For a body that will not be read. */
  discard(): void;
}

const timeout = (what: string, ms: number): EddycastError =>
  new EddycastError('OUTBOUND_TIMEOUT', `No ${what} came within ${ms / 1000} s`);

/** Sends a request, and resolves at the head of its answer. */
export function openStream(url: URL, agent: http.Agent, request: StreamRequest): Promise<OutboundStream> {
  const { headers, signal, timeoutMs } = request;
  return new Promise((resolve, reject) => {
    const call = (url.protocol === 'https:' ? https : http).get(url, { agent, signal, headers });
    const timer = setTimeout(() => call.destroy(timeout('answer', timeoutMs)), timeoutMs);
    let answered = false;
    call.on('error', (error: NodeJS.ErrnoException) => {
      // The peer may close a kept connection just as it is used again.
      if (call.reusedSocket && !answered && error.code === 'ECONNRESET') resolve(openStream(url, agent, request));
      else reject(error);
    });
    call.on('close', () => {
      clearTimeout(timer);
      reject(new Error('The connection closed with no answer'));
    });
    call.on('response', (response) => {
      answered = true;
      clearTimeout(timer);
      // The reader hears of an error, whenever it starts.
      response.on('error', () => undefined);
      resolve({
        url,
        address: response.socket.remoteAddress ?? '',
        status: response.statusCode!,
        headers: response.headers,
        body: read(response, timeoutMs),
        discard: () => response.destroy(),
      });
    });
  });
}

async function* read(response: http.IncomingMessage, timeoutMs: number): AsyncGenerator<Buffer> {
  let waiting = true;
  const timer = setTimeout(() => waiting && response.destroy(timeout('data', timeoutMs)), timeoutMs);
  try {
    for await (const piece of response) {
      waiting = false;
      yield piece as Buffer;
      waiting = true;
      timer.refresh();
    }
  } catch (cause) {
    if (cause instanceof EddycastError) throw cause;
    throw new EddycastError('OUTBOUND_FAILED', 'The connection broke in the middle of the answer', { cause });
  } finally {
    clearTimeout(timer);
  }
}
