import type { Connections, Database, Migration, SegmentLog, StoredSegment, StreamKey } from '@eddycast/storage';
import { sql } from 'kysely';
import type { Cue } from './webvtt.js';

/** The text of one segment. A segment without any has no row. */
interface Row extends StreamKey {
  /** 1 if the segment is kept for time shift. The log deletes each sort from its old end. */
  kept: number;
  sequence: number;
  /** JSON: a list of `{ start, end, text }`, in the stream's media time. */
  cues: string;
}

const GROUP = ['domain', 'app', 'name', 'kept'] as const;

const MIGRATIONS: Migration[] = [
  (db) =>
    db.schema
      .createTable('subtitle_cues')
      .addColumn('domain', 'text', (column) => column.notNull())
      .addColumn('app', 'text', (column) => column.notNull())
      .addColumn('name', 'text', (column) => column.notNull())
      .addColumn('kept', 'integer', (column) => column.notNull())
      .addColumn('sequence', 'bigint', (column) => column.notNull())
      .addColumn('cues', 'text', (column) => column.notNull())
      .addPrimaryKeyConstraint('subtitle_cues_by_sequence', [...GROUP, 'sequence'])
      .execute(),
];

/** The stored text of segments. */
export class CueTable {
  readonly #db: Connections<{ subtitle_cues: Row }>;

  private constructor(db: Connections<{ subtitle_cues: Row }>) {
    this.#db = db;
  }

  static async open(database: Database): Promise<CueTable> {
    return new CueTable(await database.use('subtitles', MIGRATIONS));
  }

  async add({ domain, app, name }: StreamKey, { sequence, replay }: StoredSegment, cues: Cue[]): Promise<void> {
    const row = { domain, app, name, kept: replay ? 1 : 0, sequence, cues: JSON.stringify(cues) };
    await this.#db.write
      .insertInto('subtitle_cues')
      .values(row)
      .onConflict((same) => same.columns([...GROUP, 'sequence']).doUpdateSet({ cues: row.cues }))
      .execute();
  }

  async get({ domain, app, name }: StreamKey, sequence: number): Promise<Cue[]> {
    const row = await this.#db.read
      .selectFrom('subtitle_cues')
      .select('cues')
      .where((eb) => eb.and({ domain, app, name, sequence }))
      .where('kept', 'in', [0, 1])
      .executeTakeFirst();
    return row ? (JSON.parse(row.cues) as Cue[]) : [];
  }

  /** Deletes the text of segments that are gone. It steps through the index by stream, so a month costs what an hour does. */
  async sweep(log: SegmentLog): Promise<void> {
    const rows = this.#db.read.selectFrom('subtitle_cues');
    const firstRow = rows
      .select([...GROUP, 'sequence'])
      .orderBy(sql`domain, app, name, kept, sequence`)
      .limit(1);
    for (let oldest = await firstRow.executeTakeFirst(); oldest;) {
      const { sequence, ...group } = oldest;
      // Asked before the log is, since a stream with no segment left may be starting again.
      const newest = await rows
        .select('sequence')
        .where((eb) => eb.and(group))
        .orderBy('sequence', 'desc')
        .limit(1)
        .executeTakeFirst();
      const [survivor] = (await (await log.openReader(group))?.segmentsFrom(sequence, 1)) ?? [];
      const before = survivor?.sequence ?? (newest?.sequence ?? sequence) + 1;
      if (before > sequence) {
        await this.#db.write
          .deleteFrom('subtitle_cues')
          .where((eb) => eb.and(group))
          .where('sequence', '<', before)
          .execute();
      }
      const after = sql<boolean>`(domain, app, name, kept) > (${sql.join(GROUP.map((column) => group[column]))})`;
      oldest = await firstRow.where(after).executeTakeFirst();
    }
  }
}
