import { access, constants, stat } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { EddycastError, errorMessage } from '@eddycast/media';
import { ApiError, type Client } from '@eddycast/openapi';
import { connect } from '../../connect.js';
import { ProgressBar } from '../../progress.js';
import type { ImportOptions } from '../import.js';
import { createAsset, type Created } from './kinds.js';
import { putFile } from './put.js';

const RETRY_DELAYS_MS = [1000, 5000];
const POLL_MS = { first: 100, longest: 2000 };
const UNDER_WAY = ['Uploading', 'UploadSucc', 'Transcoding'];

const UNREADABLE: Record<string, string> = { ENOENT: 'There is no such file', EACCES: 'Permission is denied' };

/** Every other file would fail in the same way. */
const isFatal = (error: unknown): boolean =>
  error instanceof ApiError && /^(ServerUnreachable|InvalidResponse|InvalidAccessKeyId|Signature)/.test(error.code);

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

async function sizeOf(path: string): Promise<number> {
  await access(path, constants.R_OK).catch((error: NodeJS.ErrnoException) => {
    throw new EddycastError('INVALID_ARGUMENT', UNREADABLE[error.code ?? ''] ?? errorMessage(error));
  });
  const found = await stat(path);
  if (found.isFile() && found.size > 0) return found.size;
  const what = found.isDirectory() ? 'a folder. Name the files in it' : found.isFile() ? 'empty' : 'not a plain file';
  throw new EddycastError('INVALID_ARGUMENT', `It is ${what}`);
}

async function upload(client: Client, endpoint: string, path: string, options: ImportOptions): Promise<Created> {
  const size = await sizeOf(path);
  const asset = await createAsset(client, path, size, options);
  const bar = new ProgressBar('Uploading');
  const onProgress = (sent: number): void =>
    bar.update(sent / size, `${megabytes(sent)} of ${megabytes(size)} MB ${path}`);
  try {
    for (let url = asset.uploadUrl, tries = 0; ; tries++) {
      try {
        // The URL has the server's public name, which may not be reachable from here.
        const { pathname, search } = new URL(url);
        await putFile(new URL(pathname + search, endpoint), path, size, onProgress);
        return asset;
      } catch (error) {
        if ((error as EddycastError).code !== 'UPLOAD_INTERRUPTED' || tries === RETRY_DELAYS_MS.length) throw error;
        await delay(RETRY_DELAYS_MS[tries]);
        const fresh = await client.call('RefreshUploadVideo', { VideoId: asset.id }).catch(() => undefined);
        url = fresh?.UploadURL ?? url;
      }
    }
  } catch (error) {
    await asset.remove().catch(() => undefined);
    throw error;
  } finally {
    bar.clear();
  }
}

/** Waits until the server is done with an asset, and gives its status. Throws if that is one of failure. */
async function outcome(asset: Created, path: string, wait: boolean): Promise<string> {
  const bar = new ProgressBar('Waiting:');
  try {
    for (let pause = POLL_MS.first; ; pause = Math.min(2 * pause, POLL_MS.longest)) {
      const { Status = 'deleted', FailureReason } = (await asset.state()) ?? {};
      if (Status === 'Normal' || (!wait && UNDER_WAY.includes(Status))) return Status;
      if (!UNDER_WAY.includes(Status)) {
        throw new EddycastError(
          'IMPORT_FAILED',
          `${asset.id} is ${Status}${FailureReason ? `: ${FailureReason}` : ''}`,
        );
      }
      bar.update(undefined, `${Status} ${path}`);
      await delay(pause);
    }
  } finally {
    bar.clear();
  }
}

/** Uploads every file before it waits for any, so that the server works on one while the next is sent. */
export async function importFiles(paths: readonly string[], options: ImportOptions): Promise<void> {
  const { client, endpoint } = await connect(options);
  const attempt = (path: string, step: () => Promise<unknown>): Promise<unknown> =>
    step().catch((error: unknown) => {
      if (isFatal(error)) throw error;
      console.error(`eddycast: ${path}: ${errorMessage(error).replace(/\s*\n\s*/g, ' ')}`);
      process.exitCode = 1;
    });

  const uploaded = new Map<Created, string>();
  for (const path of paths) {
    await attempt(path, async () => uploaded.set(await upload(client, endpoint, path, options), path));
  }
  for (const [asset, path] of uploaded) {
    await attempt(path, async () => console.log([asset.id, await outcome(asset, path, options.wait), path].join('\t')));
  }
}
