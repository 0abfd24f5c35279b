import { copyFile, link, lstat, rename, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { codeOf, succeeds, syncFiles, withFolders } from '../objects/files.js';

/** The folder of temporary files. No bucket can have this name, and no key can start with it. */
export const PARTIAL = '.partial';

/** What `link` says on exFAT, and on many network and FUSE file systems. */
const NO_HARD_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS', 'EISDIR'];

const renaming = new Set<string>();

/** Gives a finished file its name in a bucket's folder, in one step. False if the name is taken. */
export async function publishFile(file: string, bucketFolder: string, path: string): Promise<boolean> {
  try {
    return await place(file, path);
  } catch (error) {
    if (codeOf(error) !== 'EXDEV') throw error;
  }
  // The bucket is a mount of its own, and a file can only be named at once on the file system that holds it.
  const copy = join(bucketFolder, PARTIAL, basename(file));
  try {
    await withFolders(copy, () => copyFile(file, copy));
    await syncFiles(copy, [copy]);
    return await place(copy, path);
  } finally {
    await succeeds(rm(copy));
  }
}

function place(file: string, path: string): Promise<boolean> {
  return withFolders(path, async () => {
    try {
      // Unlike a rename, a link never replaces what is there.
      await link(file, path);
      return true;
    } catch (error) {
      if (codeOf(error) === 'EEXIST') return false;
      if (NO_HARD_LINKS.includes(codeOf(error))) return renameIfFree(file, path);
      throw error;
    }
  });
}

async function renameIfFree(file: string, path: string): Promise<boolean> {
  if (renaming.has(path)) return false;
  renaming.add(path);
  try {
    if (await succeeds(lstat(path))) return false;
    await rename(file, path);
    return true;
  } finally {
    renaming.delete(path);
  }
}
