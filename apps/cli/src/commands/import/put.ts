import { createReadStream } from 'node:fs';
import { request as plainRequest, type IncomingMessage } from 'node:http';
import { request as secureRequest } from 'node:https';
import { text } from 'node:stream/consumers';
import { EddycastError, errorMessage } from '@eddycast/media';

/** The server may be syncing gigabytes, or waiting for its store. */
const SILENCE_MS = 300_000;

function messageIn(body: string): string | undefined {
  try {
    return (JSON.parse(body) as { message?: string }).message;
  } catch {
    return undefined;
  }
}

/** Sends a file as it is read. Throws `UPLOAD_INTERRUPTED`, which is worth another try, or `UPLOAD_REFUSED`. */
export async function putFile(url: URL, path: string, size: number, onProgress: (sent: number) => void): Promise<void> {
  const options = { method: 'PUT', headers: { 'content-length': size }, agent: false, timeout: SILENCE_MS };
  const request = (url.protocol === 'https:' ? secureRequest : plainRequest)(url, options);
  // A file that is still being written is sent as far as it went.
  const file = createReadStream(path, { end: size - 1, highWaterMark: 1 << 20 });
  try {
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request.on('response', resolve).on('timeout', () => request.destroy(new Error('the server stopped answering')));
      request.on('error', (cause) =>
        reject(new EddycastError('UPLOAD_INTERRUPTED', `The upload was interrupted: ${errorMessage(cause)}`)),
      );
      file.on('error', reject).on('data', () => onProgress(file.bytesRead));
      file.pipe(request);
    });
    // 409: an earlier try got through, and its answer did not.
    const { statusCode: status = 0 } = response;
    if (status === 200 || status === 409) return;
    const message = messageIn(await text(response)) ?? `The upload was answered with HTTP ${status}`;
    throw new EddycastError(status >= 500 ? 'UPLOAD_INTERRUPTED' : 'UPLOAD_REFUSED', message);
  } finally {
    file.destroy();
    request.destroy();
  }
}
