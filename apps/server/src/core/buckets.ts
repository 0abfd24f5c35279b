import { openFolderBuckets, type Buckets } from '@eddycast/storage';
import type { DataFolder } from '../data-folder.js';
import type { Settings } from '../settings.js';
import { inMediaFolder } from './open-storage.js';

/** Where recordings go. Call it once the database is open, whose lock says that no other server is writing there. */
export function openBuckets(settings: Settings, folder: DataFolder): Promise<Buckets> {
  return inMediaFolder(settings, folder, openFolderBuckets);
}
