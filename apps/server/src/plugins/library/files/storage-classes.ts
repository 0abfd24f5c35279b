import type { StorageClass } from '@eddycast/storage';
import { folderOf, isPicture, SOURCE_FOLDER } from './names.js';

/** The class that an asset's `StorageClass` gives one of its own objects. Covers and snapshots are always at hand. */
export function classOf(label: string, id: string, key: string): StorageClass {
  const [, sourceOnly, name] = /^(Source)?(IA|Archive|ColdArchive)$/.exec(label) ?? [];
  const applies = key.startsWith(`${folderOf(id)}/${SOURCE_FOLDER}/`) || !(sourceOnly || isPicture(key));
  return name && applies ? (name as StorageClass) : 'Standard';
}
