import type { Migration } from '@eddycast/storage';
import type { Extent } from '../../recording/bucket/extent.js';
import { createTable, SPAN_COLUMNS, STREAM_COLUMNS } from '../../recording/tables.js';

/** A stored slice whose playlist is not written yet, or which is still to be composed. */
export interface SliceRow extends Extent {
  asset_id: string;
  /** The storage location. */
  store: string;
  first_sequence: number;
  last_sequence: number;
  discontinuity: number;
  size: number;
}

export interface LiveTables {
  library_slices: SliceRow;
}

export const MIGRATIONS: Migration[] = [
  (db) =>
    createTable(
      db,
      'library_slices',
      {
        ...{ asset_id: 'text', store: 'text', ...STREAM_COLUMNS, ...SPAN_COLUMNS },
        ...{ first_sequence: 'bigint', last_sequence: 'bigint', discontinuity: 'bigint' },
        ...{ format: 'text', size: 'bigint', width: 'integer', height: 'integer' },
      },
      { key: ['asset_id', 'first_sequence', 'last_sequence'], indexes: [['domain', 'app', 'name']] },
    ),
];
