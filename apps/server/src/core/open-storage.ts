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

export async function openStore({ storage }: Settings, folder: DataFolder): Promise<ObjectStore> {
  try {
    return await FolderStore.open(storage ? fileURLToPath(storage) : folder.path);
  } catch (cause) {
    const message = `Cannot keep media in ${storage ?? folder.path}: ${errorMessage(cause)}`;
    throw new EddycastError('DATA_FOLDER_UNUSABLE', message, { cause });
  }
}
