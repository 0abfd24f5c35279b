import type { ActionInput, Actions, Client } from '@eddycast/openapi';
import { onThisServer } from '../api/index.js';

export interface UploadOptions {
  signal?: AbortSignal;
  /** The share that has been sent, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** Adds a video to the library, and gives its id. An upload that fails or is stopped leaves no empty entry behind. */
export async function uploadVideo(
  client: Client,
  file: Blob,
  details: ActionInput<Actions['CreateUploadVideo']>,
  options: UploadOptions = {},
): Promise<string> {
  const { VideoId, UploadURL } = await client.call('CreateUploadVideo', { ...details, FileSize: file.size });
  try {
    await putFile(onThisServer(UploadURL), file, options);
    return VideoId;
  } catch (error) {
    await client.call('DeleteVideo', { VideoIds: VideoId }).catch(() => undefined);
    throw error;
  }
}

/** Sends a file to an `UploadURL`. `fetch` would not tell how much of it has gone. */
export function putFile(url: string, file: Blob, { signal, onProgress }: UploadOptions): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const request = new XMLHttpRequest();
    const abort = (): void => request.abort();
    signal?.addEventListener('abort', abort);
    request.upload.onprogress = ({ loaded }) => onProgress?.(loaded / file.size);
    request.onloadend = () => {
      signal?.removeEventListener('abort', abort);
      if (request.status >= 200 && request.status < 300) return resolve();
      reject(signal?.aborted ? (signal.reason as Error) : new Error(reasonOf(request)));
    };
    request.open('PUT', url);
    request.responseType = 'json';
    request.send(file);
  });
}

function reasonOf({ status, response }: XMLHttpRequest): string {
  if (status === 0) return 'The connection to the server was lost.';
  return (response as { message?: string } | null)?.message ?? `The server answered ${status}.`;
}
