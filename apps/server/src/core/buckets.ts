import { errorMessage } from '@eddycast/media';
import { openFolderBuckets, type Buckets } from '@eddycast/storage';
import { inMediaFolder, openS3 } from './open-storage.js';
import type { ServerContext } from './plugin.js';

type Needs = Pick<ServerContext, 'settings' | 'dataFolder' | 'lifecycle' | 'logger'>;

/** Where recordings go. Call it once the database is open, whose lock says that no other server is writing there. */
export async function openBuckets({ settings, dataFolder, lifecycle, logger }: Needs): Promise<Buckets> {
  const s3 = openS3(settings);
  const buckets = s3 ?? (await inMediaFolder(settings, dataFolder, openFolderBuckets));
  lifecycle.on('close', () => buckets.close());

  // A wrong key shows now, not at the first recording. Nothing waits for it: streams go on while the store is away.
  const warn = (error: unknown): void => {
    if (lifecycle.phase !== 'close') logger.warn(errorMessage(error));
  };
  if (s3) lifecycle.on('ready', () => void s3.open(s3.home).check().catch(warn));
  return buckets;
}
