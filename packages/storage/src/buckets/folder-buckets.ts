import { mkdir, readdir, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { orMissing, succeeds } from '../objects/files.js';
import { Headroom } from '../objects/headroom.js';
import { checkBucketName, type Buckets } from './bucket.js';
import { FolderBucket } from './folder-bucket.js';
import { PARTIAL } from './publish-file.js';

/**
 * Buckets as the folders `buckets/<name>/` under `folder`, each made on first use. This clears away the temporary
 * files of an earlier process, so only one process may use the folder at a time.
 */
export async function openFolderBuckets(folder: string): Promise<Buckets> {
  const root = resolve(folder);
  await mkdir(root, { recursive: true });
  const parent = join(root, 'buckets');
  // A bucket that cannot be cleared is a reason for its recordings to wait, and none for the server to stay down.
  for (const name of ['', ...((await readdir(parent).catch(orMissing)) ?? [])]) {
    await succeeds(rm(join(parent, name, PARTIAL), { recursive: true, force: true }));
  }
  const headroom = Headroom.of(root);
  return {
    open: (name) => new FolderBucket(root, checkBucketName(name), headroom),
    close: () => Promise.resolve(),
  };
}
