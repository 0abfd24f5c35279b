import { createHash } from 'node:crypto';
import { readInit, writeInit } from '@eddycast/cmaf';
import type { TrackSet } from '@eddycast/media';
import type { LogDatabase, LogTables } from './schema.js';

const MAX_CACHED = 2000;

/** Track configurations, stored once under a hash of their MP4 header. */
export class TrackSets {
  readonly #db: LogDatabase;
  readonly #byId = new Map<string, TrackSet>();
  readonly #rows = new WeakMap<TrackSet, LogTables['track_sets']>();

  constructor(db: LogDatabase) {
    this.#db = db;
  }

  /** The row that stores a set. From here on {@link find} knows it, even before the row is committed. */
  rowOf(tracks: TrackSet): LogTables['track_sets'] {
    let row = this.#rows.get(tracks);
    if (!row) {
      const init = Buffer.from(writeInit(tracks));
      row = { id: createHash('sha256').update(init).digest('hex').slice(0, 20), init: init.toString('base64') };
      this.#rows.set(tracks, row);
      this.#remember(row.id, tracks);
    }
    return row;
  }

  async find(id: string): Promise<TrackSet | undefined> {
    const known = this.#byId.get(id);
    if (known) return known;
    const row = await this.#db.read.selectFrom('track_sets').select('init').where('id', '=', id).executeTakeFirst();
    return row && this.#remember(id, readInit(Buffer.from(row.init, 'base64')));
  }

  #remember(id: string, tracks: TrackSet): TrackSet {
    if (this.#byId.size >= MAX_CACHED) this.#byId.delete(this.#byId.keys().next().value!);
    this.#byId.set(id, tracks);
    return tracks;
  }
}
