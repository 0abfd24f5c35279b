import type { Connections, Migration, StreamKey } from '@eddycast/storage';
import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

export const DAY_MS = 86_400_000;

export interface JobRow {
  id: string;
  position: number;
  /** JSON: the stream and the output. */
  job: string;
  /** The first segment that is not done. */
  next_sequence: number;
  /** 1 once the receiver has heard of the outage that it is waiting in. */
  reported: number;
}

/** One recording, however many files it has. Times are in Unix milliseconds, and `duration` in ticks. */
export interface RecordingRow extends StreamKey {
  id: string;
  wall_start: number;
  wall_end: number;
  duration: number;
  /** JSON. */
  target: string;
  forget_at: number;
}

export interface Tables {
  /** `state` is a recorder's, as JSON. */
  recording_tasks: StreamKey & { state: string };
  recording_jobs: JobRow;
  recordings: RecordingRow;
}

export type Db = Connections<Tables>;

type Columns = Record<string, 'text' | 'integer' | 'bigint'>;

export const STREAM_COLUMNS: Columns = { domain: 'text', app: 'text', name: 'text' };
export const SPAN_COLUMNS: Columns = { wall_start: 'bigint', wall_end: 'bigint', duration: 'bigint' };

/** Makes a table with its indexes. A column is required unless `nullable` names it. */
export async function createTable(
  { schema }: Kysely<unknown>,
  name: string,
  columns: Columns,
  { key = ['id'], nullable = [], indexes = [] }: { key?: string[]; nullable?: string[]; indexes?: string[][] } = {},
): Promise<void> {
  let table = schema.createTable<string>(name).addPrimaryKeyConstraint(`${name}_key`, key as never[]);
  for (const [column, type] of Object.entries(columns)) {
    const build = (it: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
      nullable.includes(column) ? it : it.notNull();
    table = table.addColumn(column, type, build);
  }
  await table.execute();
  for (const index of indexes)
    await schema
      .createIndex(`${name}_by_${index.join('_')}`)
      .on(name)
      .columns(index)
      .execute();
}

/** For look-ups by a stream and a range of time. */
export const BY_STREAM_AND_END = ['domain', 'app', 'name', 'wall_end'];

export const MIGRATIONS: Migration[] = [
  async (db) => {
    await createTable(db, 'recording_tasks', { ...STREAM_COLUMNS, state: 'text' }, { key: ['domain', 'app', 'name'] });
    await createTable(db, 'recording_jobs', {
      id: 'text',
      position: 'bigint',
      job: 'text',
      next_sequence: 'bigint',
      reported: 'integer',
    });
    await createTable(
      db,
      'recordings',
      { id: 'text', ...STREAM_COLUMNS, ...SPAN_COLUMNS, target: 'text', forget_at: 'bigint' },
      { indexes: [BY_STREAM_AND_END, ['forget_at']] },
    );
  },
];
