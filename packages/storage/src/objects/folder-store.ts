import { mkdir, open, readFile, rm, rmdir, type FileHandle } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { EddycastError } from '@eddycast/media';
import { Headroom } from './headroom.js';
import type { ObjectStore } from './object-store.js';

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Gives undefined where a file is missing. */
function orMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error;
  return undefined;
}

/** Objects as files under a folder. */
export class FolderStore implements ObjectStore {
  readonly #root: string;
  readonly #headroom: Headroom;

  private constructor(root: string) {
    this.#root = root;
    this.#headroom = new Headroom(root);
  }

  /** Makes the folder if need be. */
  static async open(folder: string): Promise<FolderStore> {
    const store = new FolderStore(resolve(folder));
    await mkdir(store.#root, { recursive: true });
    await store.#headroom.check();
    return store;
  }

  async put(key: string, chunks: readonly Uint8Array[]): Promise<void> {
    const path = this.#path(key);
    const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    if (!(await this.#headroom.take(size))) throw this.#full();
    try {
      const file = await create(path);
      try {
        // When the disk fills midway, the write is short and reports no error.
        if ((await file.writev(chunks as Uint8Array[])).bytesWritten < size) throw this.#full();
      } finally {
        await file.close();
      }
    } catch (error) {
      await rm(path, { force: true }).catch(() => undefined);
      if (!['ENOSPC', 'EDQUOT', 'DISK_FULL'].includes(codeOf(error) ?? '')) throw error;
      await this.#headroom.check();
      throw this.#full();
    }
  }

  async sync(keys: readonly string[]): Promise<void> {
    const paths = new Set(keys.map((key) => this.#path(key)));
    // A new file is only safe once the folders that name it are. Windows cannot open a folder, and needs not.
    if (process.platform !== 'win32') for (const path of paths) if (path !== this.#root) paths.add(dirname(path));
    // One at a time, which leaves the other threads of Node's small pool to live streams.
    for (const path of paths) {
      const file = await open(path, process.platform === 'win32' ? 'r+' : 'r').catch(orMissing);
      await file?.sync().finally(() => file.close());
    }
  }

  async get(key: string, range?: { start: number; end: number }): Promise<Uint8Array | undefined> {
    if (!range) return readFile(this.#path(key)).catch(orMissing);
    const file = await open(this.#path(key)).catch(orMissing);
    if (!file) return undefined;
    const reading = file.read({ buffer: Buffer.allocUnsafeSlow(range.end - range.start), position: range.start });
    const { buffer, bytesRead } = await reading.finally(() => file.close());
    return buffer.subarray(0, bytesRead);
  }

  async delete(keys: readonly string[]): Promise<void> {
    const paths = keys.map((key) => this.#path(key));
    for (const path of paths) await rm(path, { force: true });
    const folders = new Set(paths.map((path) => dirname(path)));
    for (const folder of folders) {
      if (folder === this.#root) continue;
      // This fails, as it should, on a folder that still holds something.
      await rmdir(folder).then(
        () => folders.add(dirname(folder)),
        () => undefined,
      );
    }
  }

  #path(key: string): string {
    if (/[\\\0]/.test(key) || key.split('/').some((name) => name === '' || name === '.' || name === '..')) {
      throw new EddycastError('INVALID_KEY', `The object key ${JSON.stringify(key)} is not a plain relative path`);
    }
    return join(this.#root, key);
  }

  #full(): EddycastError {
    return new EddycastError('DISK_FULL', `The disk that holds ${this.#root} is full`);
  }
}

async function create(path: string): Promise<FileHandle> {
  // An empty folder can be removed between our making it and using it, so this may take more than one round.
  for (let attempt = 0; attempt < 3; attempt++) {
    const file = await open(path, 'w').catch(orMissing);
    if (file) return file;
    await mkdir(dirname(path), { recursive: true });
  }
  return open(path, 'w');
}
