import { fileURLToPath } from 'node:url';
import { EddycastError, errorMessage } from '@eddycast/media';
import {
  FolderStore,
  openS3Buckets,
  openSqlite,
  type Database,
  type ObjectStore,
  type S3Buckets,
} from '@eddycast/storage';
import type { DataFolder } from '../data-folder.js';
import type { Settings } from '../settings.js';

const isFolder = (storage: string): boolean => /^file:/i.test(storage);

/** Refuses a back end that this release does not have, or that is badly named, before anything is written. */
export function checkBackEnds(settings: Settings): void {
  const { database } = settings;
  if (database) throw new EddycastError('INVALID_SETTING', 'database: PostgreSQL is not supported. Leave it out');
  openS3(settings);
}

/** The store that an s3:// `storage` names. This does no I/O. */
export function openS3({ storage }: Settings): S3Buckets | undefined {
  try {
    return storage && !isFolder(storage) ? openS3Buckets(storage) : undefined;
  } catch (error) {
    throw new EddycastError('INVALID_SETTING', `storage: ${errorMessage(error)}`);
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
  const url = storage && isFolder(storage) ? storage : undefined;
  try {
    return await open(url ? fileURLToPath(url) : folder.path);
  } catch (cause) {
    const message = `Cannot keep media in ${url ?? folder.path}: ${errorMessage(cause)}`;
    throw new EddycastError('DATA_FOLDER_UNUSABLE', message, { cause });
  }
}
