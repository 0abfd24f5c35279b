import { crc32 } from 'node:zlib';
import type { ObjectStore } from '../objects/object-store.js';
import { discard } from './committer.js';
import { NOT_SYNCED, type LogDatabase } from './schema.js';

const BATCH = 500;

/** The object's bytes if they are what was written. A power cut can leave a file short, zeroed or padded. */
export async function readVerified(
  store: ObjectStore,
  expected: { key: string; size: number; checksum: number },
  into?: Uint8Array,
): Promise<Uint8Array | undefined> {
  const bytes = await store.get(expected.key, { start: 0, end: expected.size }, into);
  return bytes?.length === expected.size && crc32(bytes) === expected.checksum ? bytes : undefined;
}

/** Makes segments safe from a power cut some time after they are listed, many at once. */
export class Durability {
  readonly #db: LogDatabase;
  readonly #store: ObjectStore;
  readonly #unsynced: string[] = [];

  constructor(db: LogDatabase, store: ObjectStore) {
    this.#db = db;
    this.#store = store;
  }

  add(location: string): void {
    this.#unsynced.push(location);
  }

  async sync(): Promise<void> {
    for (let left = this.#unsynced.length; left > 0; left -= BATCH) {
      const batch = this.#unsynced.slice(0, Math.min(left, BATCH));
      await this.#store.sync(batch);
      await this.#db.write
        .updateTable('segments')
        .set({ synced: 1 })
        .where(NOT_SYNCED)
        .where('location', 'in', batch)
        .execute();
      this.#unsynced.splice(0, batch.length);
    }
  }

  /** Checks the segments that were not yet synced when the last process ended. Gives how many became gaps. */
  async recover(): Promise<number> {
    const rows = await this.#db.read
      .selectFrom('segments')
      .select(['location', 'size', 'checksum'])
      .where(NOT_SYNCED)
      .execute();
    let torn = 0;
    for (const { location, size, checksum } of rows) {
      const key = location!;
      if (await readVerified(this.#store, { key, size, checksum })) {
        this.add(key);
        continue;
      }
      torn++;
      await this.#db.write.transaction().execute(async (trx) => {
        const gap = { location: null, synced: 1 };
        await trx.updateTable('segments').set(gap).where(NOT_SYNCED).where('location', '=', key).execute();
        await discard(trx, [key]);
      });
    }
    return torn;
  }
}
