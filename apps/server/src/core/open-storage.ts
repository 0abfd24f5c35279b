import { fileURLToPath } from 'node:url';
import { EddycastError, errorMessage } from '@eddycast/media';
import { FolderStore, openSqlite, type Database, type ObjectStore } from '@eddycast/storage';
import type { DataFolder } from '../data-folder.js';
import type { Settings } from '../settings.js';

/** Refuses back ends that this release does not have, before anything is written. */
export function checkBackEnds({ database, storage }: Settings): void {
  if (database) throw new EddycastError('INVALID_SETTING', 'database: PostgreSQL is not supported. Leave it out');
  if (storage && !storage.startsWith('file:')) {
    throw new EddycastError('INVALID_SETTING', 'storage: only a file:// folder is supported');
  }
}

export async function openDatabase(folder: DataFolder): Promise<Database> {
  await folder.create();
  return openSqlite(folder.databasePath);
}

/** The bytes of the segment log. They stay on local disk with s3:// storage too, and wait there through an outage. */
export function openStore(settings: Settings, folder: DataFolder): Promise<ObjectStore> {
  return inMediaFolder(settings, folder, (path) => FolderStore.open(path));
}

/** Opens something in the local folder for media: a file:// `storage`, or else the data folder. */
export async function inMediaFolder<T>(
  { storage }: Settings,
  folder: DataFolder,
  open: (path: string) => Promise<T>,
): Promise<T> {
  const url = storage && new URL(storage).protocol === 'file:' ? storage : undefined;
  try {
    return await open(url ? fileURLToPath(url) : folder.path);
  } catch (cause) {
    const message = `Cannot keep media in ${url ?? folder.path}: ${errorMessage(cause)}`;
    throw new EddycastError('DATA_FOLDER_UNUSABLE', message, { cause });
  }
}
