import { readSegmentFile } from '@eddycast/cmaf';
import { EddycastError, type SegmentMedia, type TrackSet } from '@eddycast/media';
import type { Database } from '../database/database.js';
import type { ObjectStore } from '../objects/object-store.js';
import { claim, type WriterOptions } from './claim.js';
import { Committer } from './committer.js';
import { Durability, readVerified } from './durability.js';
import { StreamReader } from './reader.js';
import { Retention, type SweepResult } from './retention.js';
import { MIGRATIONS, type LogDatabase, type LogTables } from './schema.js';
import { TrackSets } from './track-sets.js';
import type { StoredSegment, StreamKey } from './types.js';
import { StreamWriter } from './writer.js';

const lost = (sequence: number): EddycastError =>
  new EddycastError('SEGMENT_LOST', `The media of segment ${sequence} is missing or damaged`);

/**
 * Every stream's segments: bytes in an object store, and an index in SQL.
 * It starts no timers. Its owner calls {@link sync} every few seconds and {@link sweep} now and then.
 */
export class SegmentLog {
  readonly #db: LogDatabase;
  readonly #store: ObjectStore;
  readonly #trackSets: TrackSets;
  readonly #durability: Durability;
  readonly #committer: Committer;
  readonly #retention: Retention;
  #torn = 0;

  private constructor(db: LogDatabase, store: ObjectStore) {
    this.#db = db;
    this.#store = store;
    this.#trackSets = new TrackSets(db);
    this.#durability = new Durability(db, store);
    this.#committer = new Committer(db, (location) => this.#durability.add(location));
    this.#retention = new Retention(db, store);
  }

  /** Migrates the index, and turns segments that a power cut tore into gaps. */
  static async open(database: Database, store: ObjectStore): Promise<SegmentLog> {
    const log = new SegmentLog(await database.use<LogTables>('segment-log', MIGRATIONS), store);
    log.#torn = await log.#durability.recover();
    return log;
  }

  /** How many segments were found torn at opening. */
  get torn(): number {
    return this.#torn;
  }

  /** Starts writing a stream. Any earlier writer of it is fenced off. */
  async openWriter(key: StreamKey, options: WriterOptions = {}): Promise<StreamWriter> {
    // Rows that are still held back would be fenced off too, and their numbers given out again.
    if (!(await this.#committer.drain())) throw new EddycastError('DATABASE_FAILED', 'The index cannot be written');
    const claimed = await this.#db.write.transaction().execute((trx) => claim(trx, key, options));
    const services = { store: this.#store, committer: this.#committer, trackSets: this.#trackSets };
    return new StreamWriter(claimed, options.retentionMs !== undefined, services);
  }

  /** Undefined if the stream was never written. */
  async openReader({ domain, app, name }: StreamKey): Promise<StreamReader | undefined> {
    const row = await this.#db.read
      .selectFrom('streams')
      .select(['id', 'settings'])
      .where((eb) => eb.and({ domain, app, name }))
      .executeTakeFirst();
    return row && new StreamReader(this.#db, this.#trackSets, row.id, JSON.parse(row.settings));
  }

  /** A segment's packets. Throws `SEGMENT_LOST` for a gap, and for an object that is missing or damaged. */
  async read(segment: StoredSegment): Promise<SegmentMedia> {
    return readSegmentFile(await this.readFile(segment));
  }

  /** A segment's file, checked against its checksum. It may be a view of `into`, which must have room. Throws `SEGMENT_LOST`. */
  async readFile({ object, size, sequence }: StoredSegment, into?: Uint8Array): Promise<Uint8Array> {
    const bytes = object && (await readVerified(this.#store, { ...object, size }, into));
    if (!bytes) throw lost(sequence);
    return bytes;
  }

  /** The start of a segment's file, which has its sample tables and none of its media. Throws `SEGMENT_LOST`. */
  async readHead({ object, sequence }: StoredSegment): Promise<Uint8Array> {
    const head = object && (await this.#store.get(object.key, { start: 0, end: object.headSize }));
    if (!head || head.length < object.headSize) throw lost(sequence);
    return head;
  }

  /** Keeps a stream's segments from `sequence` on, until the hold of that name is moved or released. It is durable. */
  async hold(name: string, { domain, app, name: stream }: StreamKey, sequence: number): Promise<void> {
    const { id } = await this.#db.read
      .selectFrom('streams')
      .select('id')
      .where((eb) => eb.and({ domain, app, name: stream }))
      .executeTakeFirstOrThrow(() => new EddycastError('NOT_FOUND', `${app}/${stream} was never written`));
    await this.#db.write
      .insertInto('holds')
      .values({ name, stream_id: id, sequence })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ stream_id: id, sequence }))
      .execute();
  }

  async release(name: string): Promise<void> {
    await this.#db.write.deleteFrom('holds').where('name', '=', name).execute();
  }

  /** The name of every hold, so that an owner can release those that a crash left behind. */
  async holds(): Promise<string[]> {
    return (await this.#db.read.selectFrom('holds').select('name').execute()).map(({ name }) => name);
  }

  /** The id that segments with these tracks have as `tracksId`. */
  tracksId(tracks: TrackSet): string {
    return this.#trackSets.rowOf(tracks).id;
  }

  /** The inverse of {@link tracksId}. */
  tracks(id: string): Promise<TrackSet | undefined> {
    return this.#trackSets.find(id);
  }

  /** Makes all that has been appended safe from a power cut. Wait for one call before making the next. */
  async sync(): Promise<void> {
    await this.#committer.drain();
    await this.#durability.sync();
  }

  /** Deletes what is past its age, and then the oldest kept media until `maxBytes` is met. */
  sweep(options: { now: number; maxBytes?: number }): Promise<SweepResult> {
    return this.#retention.sweep(options.now, options.maxBytes ?? Infinity);
  }
}
