import { mkdir, open, rm, rmdir } from 'node:fs/promises';
import { dirname } from 'node:path';

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

export const isDiskFull = (error: unknown): boolean => ['ENOSPC', 'EDQUOT', 'DISK_FULL'].includes(codeOf(error));

/** Gives undefined where a file is missing, as it also is when its path leads through another file. */
export function orMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ENOTDIR') throw error;
  return undefined;
}

/** Calls `make`, which makes a file at `path`, and supplies the folders that it lacks. */
export async function withFolders<T>(path: string, make: () => Promise<T>): Promise<T> {
  // An empty folder can be removed between our making it and using it, so this may take more than one round.
  for (let attempt = 0; ; attempt++) {
    try {
      if (attempt > 0) await mkdir(dirname(path), { recursive: true });
      return await make();
    } catch (error) {
      if (codeOf(error) !== 'ENOENT' || attempt === 3) throw error;
    }
  }
}

/** Makes files under `root` safe from a power cut. Missing ones are passed over. */
export async function syncFiles(root: string, files: readonly string[]): Promise<void> {
  const paths = new Set(files);
  // A new file is only safe once the folders that name it are. Windows cannot open a folder, and needs not.
  if (process.platform !== 'win32') for (const path of paths) if (path !== root) paths.add(dirname(path));
  // One at a time, which leaves the other threads of Node's small pool to live streams.
  for (const path of paths) {
    const file = await open(path, process.platform === 'win32' ? 'r+' : 'r').catch(orMissing);
    if (file) await file.sync().finally(() => file.close());
  }
}

/** Removes files, and the folders under `root` that this leaves empty. What is not a file is passed over. */
export async function removeFiles(root: string, paths: readonly string[]): Promise<void> {
  const unlessFolder = (error: unknown): undefined =>
    codeOf(error) === 'ERR_FS_EISDIR' ? undefined : orMissing(error);
  for (const path of paths) await rm(path).catch(unlessFolder);
  for (let folder of new Set(paths.map((path) => dirname(path)))) {
    // This fails, as it should, on a folder that still holds something.
    while (folder !== root && (await succeeds(rmdir(folder)))) folder = dirname(folder);
  }
}

export const succeeds = (work: Promise<unknown>): Promise<boolean> =>
  work.then(
    () => true,
    () => false,
  );
