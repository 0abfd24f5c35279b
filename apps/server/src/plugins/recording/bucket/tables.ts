import type { RecordFormat } from '@eddycast/recording';
import type { Connections, Database, Migration, StreamKey } from '@eddycast/storage';
import { BY_STREAM_AND_END, createTable, SPAN_COLUMNS, STREAM_COLUMNS } from '../tables.js';

/** A name in a bucket that is ours. */
export interface ObjectRow {
  id: string;
  bucket: string;
  key: string;
  /**
   * `reserved`: it may or may not be written yet. `kept`: a file that is no longer listed needs it, so it is never
   * deleted. `trash`: it is about to be deleted.
   */
  state: 'reserved' | 'written' | 'kept' | 'trash';
}

/** Times are in Unix milliseconds, and `duration` is in ticks. */
export interface MediaRow extends StreamKey {
  id: string;
  format: RecordFormat;
  bucket: string;
  key: string;
  wall_start: number;
  wall_end: number;
  duration: number;
  width: number;
  height: number;
}

/** Its id is that of its object. */
export interface SliceRow extends MediaRow {
  /** The object of its CMAF header. */
  init_id: string | null;
  init_key: string | null;
  first_sequence: number;
  last_sequence: number;
  discontinuity: number;
  /** Until when an index file can be cut from it. */
  usable_until: number;
}

/** A finished file or playlist: what the API calls an index file. */
export interface FileRow extends MediaRow {
  endpoint: string;
  created_at: number;
  /** When it leaves the list, and whether it is then deleted. */
  expires_at: number;
  delete_on_expiry: number;
}

export interface BucketTables {
  recording_objects: ObjectRow;
  recording_slices: SliceRow;
  recording_files: FileRow;
  /** The objects of each file, its own among them. A playlist has these from its first slice on, long before its row. */
  recording_uses: { file_id: string; object_id: string };
}

export type BucketDb = Connections<BucketTables>;

const PLACE = { id: 'text', bucket: 'text', key: 'text' } as const;
const MEDIA = {
  ...PLACE,
  ...STREAM_COLUMNS,
  ...SPAN_COLUMNS,
  format: 'text',
  width: 'integer',
  height: 'integer',
} as const;

const MIGRATIONS: Migration[] = [
  async (db) => {
    await createTable(db, 'recording_objects', { ...PLACE, state: 'text' }, { indexes: [['state']] });
    const names = db.schema.createIndex('recording_objects_by_name').unique().on('recording_objects');
    await names.columns(['bucket', 'key']).execute();
    await createTable(
      db,
      'recording_slices',
      {
        ...MEDIA,
        init_id: 'text',
        init_key: 'text',
        first_sequence: 'bigint',
        last_sequence: 'bigint',
        discontinuity: 'bigint',
        usable_until: 'bigint',
      },
      { nullable: ['init_id', 'init_key'], indexes: [BY_STREAM_AND_END, ['init_id']] },
    );
    await createTable(
      db,
      'recording_files',
      { ...MEDIA, endpoint: 'text', created_at: 'bigint', expires_at: 'bigint', delete_on_expiry: 'integer' },
      { indexes: [BY_STREAM_AND_END, ['expires_at']] },
    );
    await createTable(
      db,
      'recording_uses',
      { file_id: 'text', object_id: 'text' },
      { key: ['file_id', 'object_id'], indexes: [['object_id']] },
    );
  },
];

export const openTables = (database: Database): Promise<BucketDb> => database.use('recording-buckets', MIGRATIONS);
