import { EddycastError } from '@eddycast/media';
import type { Buckets, ObjectBody } from '@eddycast/storage';
import type { StoredFile } from '../asset.js';
import type { Catalog } from '../library.js';
import type { Chore, Chores } from './chores.js';
import { bucketOf, contentTypeOf, folderOf, placeOf, type Owner } from './names.js';

export const noSuchAsset = (): EddycastError => new EddycastError('NOT_FOUND', 'There is no such asset');

/** The folders that hold assets' own objects. A deleted asset's is emptied after the last write to it has ended. */
export class Folders {
  readonly #buckets: Buckets;
  readonly #catalog: Catalog;
  readonly #deletion: Chore<Owner>;
  readonly #writes = new Set<{ id: string; stop: AbortController; done: Promise<unknown> }>();
  /** A file that is registered again gets its old id, and must not be written to while its old folder is emptied. */
  #emptying: { id: string; done: Promise<unknown> } | undefined;

  constructor(buckets: Buckets, catalog: Catalog, chores: Chores) {
    this.#buckets = buckets;
    this.#catalog = catalog;
    this.#deletion = chores.define('delete', async (owner: Owner) => {
      const done = this.#empty(owner);
      this.#emptying = { id: owner.id, done: done.catch(() => undefined) };
      await done;
    });
  }

  /** Runs a job that writes to an asset's folder, and stops it if the asset is deleted. Throws `NOT_FOUND`. */
  async write<T>(id: string, signal: AbortSignal, job: (signal: AbortSignal) => Promise<T>): Promise<T> {
    if (this.#emptying?.id === id) await this.#emptying.done;
    const stop = new AbortController();
    // On Node 20, AbortSignal.any holds memory for as long as its longest-lived signal.
    const follow = (): void => stop.abort(signal.reason);
    signal.throwIfAborted();
    signal.addEventListener('abort', follow);
    const done = this.#catalog.get(id).then((asset) => (asset ? job(stop.signal) : Promise.reject(noSuchAsset())));
    const write = { id, stop, done };
    this.#writes.add(write);
    try {
      return await done;
    } finally {
      this.#writes.delete(write);
      signal.removeEventListener('abort', follow);
    }
  }

  /** Stores an object in place of any of that name. Once the asset is in the catalog, call it only within `write`. */
  async put(owner: Owner, name: string, body: ObjectBody, signal: AbortSignal, size?: number): Promise<StoredFile> {
    const place = placeOf(owner, name);
    const [bucket, contentType] = [this.#buckets.open(place.bucket), contentTypeOf(name)];
    if (await bucket.stat(place.key)) await bucket.delete([place.key]);
    let written = 0;
    async function* counted(): AsyncGenerator<Uint8Array> {
      for await (const chunk of body instanceof Uint8Array ? [body] : body) {
        written += chunk.length;
        yield chunk;
      }
    }
    await bucket.create(place.key, counted(), { contentType, size, signal });
    return { ...place, size: written, contentType };
  }

  async discard(id: string): Promise<boolean> {
    const asset = await this.#catalog.remove(id, ({ storageLocation }) => this.#deletion.note({ id, storageLocation }));
    if (!asset) return false;
    for (const write of this.#writes) if (write.id === id) write.stop.abort(noSuchAsset());
    this.#deletion.start();
    return true;
  }

  async #empty({ id, storageLocation }: Owner): Promise<void> {
    await Promise.allSettled([...this.#writes].filter((write) => write.id === id).map(({ done }) => done));
    // An asset that was given no location has never had an object.
    if (!storageLocation || (await this.#catalog.get(id))) return;
    const bucket = this.#buckets.open(bucketOf(storageLocation));
    await bucket.delete(await bucket.list(folderOf(id)));
  }
}
