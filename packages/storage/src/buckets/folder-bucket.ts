import { randomUUID } from 'node:crypto';
import { access, constants, mkdir, open, readdir, rm, stat, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { EddycastError, errorMessage } from '@eddycast/media';
import { codeOf, isDiskFull, orMissing, removeFiles, succeeds, syncFiles, withFolders } from '../objects/files.js';
import type { Headroom } from '../objects/headroom.js';
import { checkKey, invalidKey } from '../objects/keys.js';
import { chunksOf, objectExists, objectNotFound, type Bucket, type CreateOptions, type ObjectBody } from './bucket.js';
import { PARTIAL, publishFile } from './publish-file.js';

const READ_BYTES = 1 << 20;
/** One sync of gigabytes would hold up the syncs of live segments on the same disk. */
const SYNC_BYTES = 64 << 20;
/** To Windows these are streams, wildcards, devices, or other spellings of a name. */
const NOT_ON_WINDOWS = /[<>:"|?*]|[. ](\/|$)|(^|\/)(con|prn|aux|nul|com\d|lpt\d)([./]|$)/i;

/** A bucket as the folder `buckets/<name>/` under `root`. */
export class FolderBucket implements Bucket {
  readonly #root: string;
  readonly #name: string;
  readonly #folder: string;
  readonly #headroom: Headroom;

  constructor(root: string, name: string, headroom: Headroom) {
    this.#root = root;
    this.#name = name;
    this.#folder = join(root, 'buckets', name);
    this.#headroom = headroom;
  }

  async check(): Promise<void> {
    await this.#make().catch((error) => Promise.reject(this.#unavailable(error)));
  }

  async create(key: string, body: ObjectBody, { size = 0, signal }: CreateOptions): Promise<void> {
    const path = this.#path(key);
    signal?.throwIfAborted();
    if (await this.stat(key)) throw objectExists(this.#name, key);
    if (!(await this.#headroom.has(size).catch(this.#fail))) throw this.#headroom.full();
    await this.#make().catch(this.#fail);

    const partial = join(dirname(this.#folder), PARTIAL, randomUUID());
    const file = await withFolders(partial, () => open(partial, 'wx')).catch(this.#fail);
    try {
      await this.#fill(file, body, signal).finally(() => file.close().catch(this.#fail));
      signal?.throwIfAborted();
      const published = await publishFile(partial, this.#folder, path).catch((error) => {
        if (codeOf(error) === 'ENOTDIR') throw invalidKey(key, 'leads through another object, which a folder forbids');
        return this.#fail(error);
      });
      if (!published) throw objectExists(this.#name, key);
      await syncFiles(this.#root, [path]).catch(this.#fail);
    } catch (error) {
      // Live segments get the room back at once.
      if (await succeeds(rm(partial))) await succeeds(this.#headroom.check());
      throw error;
    }
    await succeeds(rm(partial));
  }

  async stat(key: string): Promise<{ size: number } | undefined> {
    const found = await stat(this.#path(key)).catch(orMissing).catch(this.#fail);
    return found?.isFile() ? { size: found.size } : undefined;
  }

  async *read(key: string, range?: { start: number; end: number }): AsyncIterable<Uint8Array> {
    const found = await this.stat(key);
    const file = found && (await open(this.#path(key)).catch(orMissing).catch(this.#fail));
    if (!file) throw objectNotFound(this.#name, key);
    try {
      const end = Math.min(range?.end ?? Infinity, found.size);
      for (let position = range?.start ?? 0; position < end;) {
        const buffer = Buffer.allocUnsafeSlow(Math.min(READ_BYTES, end - position));
        const { bytesRead } = await file.read({ buffer, position }).catch(this.#fail);
        if (bytesRead === 0) this.#fail(`${key} was cut short while it was being read`);
        position += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
    } finally {
      await file.close();
    }
  }

  async list(folder: string): Promise<string[]> {
    const keys: string[] = [];
    const entries = await readdir(this.#path(folder), { withFileTypes: true }).catch(orMissing).catch(this.#fail);
    for (const entry of entries ?? []) {
      const key = `${folder}/${entry.name}`;
      for (const found of entry.isDirectory() ? await this.list(key) : [key]) keys.push(found);
    }
    return keys;
  }

  async setStorageClass(key: string): Promise<void> {
    if (!(await this.stat(key))) throw objectNotFound(this.#name, key);
  }

  async delete(keys: readonly string[]): Promise<void> {
    await removeFiles(this.#folder, keys.map(this.#path)).catch(this.#fail);
  }

  url(key: string): string {
    return pathToFileURL(this.#path(key)).href;
  }

  async #make(): Promise<void> {
    await mkdir(this.#folder, { recursive: true });
    await access(this.#folder, constants.W_OK);
  }

  async #fill(file: FileHandle, body: ObjectBody, signal?: AbortSignal): Promise<void> {
    let unsynced = 0;
    for await (const chunk of chunksOf(body)) {
      signal?.throwIfAborted();
      if (!(await this.#headroom.take(chunk.length).catch(this.#fail))) throw this.#headroom.full();
      // When the disk fills midway, a write is short, and it is the next one that says why.
      for (let done = 0; done < chunk.length;) done += (await file.write(chunk, done).catch(this.#fail)).bytesWritten;
      if ((unsynced += chunk.length) < SYNC_BYTES) continue;
      await file.datasync().catch(this.#fail);
      unsynced = 0;
    }
    await file.sync().catch(this.#fail);
  }

  readonly #path = (key: string): string => {
    if (checkKey(key).split('/')[0]!.toLowerCase() === PARTIAL) throw invalidKey(key, 'is kept for temporary files');
    if (process.platform === 'win32' && NOT_ON_WINDOWS.test(key)) throw invalidKey(key, 'is no file name on Windows');
    return join(this.#folder, key);
  };

  readonly #fail = (error: unknown): never => {
    throw isDiskFull(error) ? this.#headroom.full() : this.#unavailable(error);
  };

  #unavailable(cause: unknown): EddycastError {
    return new EddycastError('STORE_UNAVAILABLE', `Cannot use ${this.#folder}: ${errorMessage(cause)}`, { cause });
  }
}
