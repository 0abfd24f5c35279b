import type { RecordFormat } from '@eddycast/recording';
import type { ServerContext } from '../../../core/plugin.js';
import type { Catalog } from './catalog.js';
import type { Objects } from './objects.js';
import { PLAYLIST_TYPE } from './playlist.js';
import type { BucketDb } from './tables.js';

/** What the parts of recording to buckets share. */
export interface Shelf {
  readonly server: ServerContext;
  readonly db: BucketDb;
  readonly objects: Objects;
  readonly catalog: Catalog;
}

export const FILE_EXTENSIONS = { m3u8: 'm3u8', cmaf: 'm3u8', mp4: 'mp4', flv: 'flv' } as const;

export const sliceExtension = (format: RecordFormat): 'm4s' | 'ts' => (format === 'cmaf' ? 'm4s' : 'ts');

export const CONTENT_TYPES = {
  m3u8: PLAYLIST_TYPE,
  mp4: 'video/mp4',
  flv: 'video/x-flv',
  ts: 'video/mp2t',
  m4s: 'video/mp4',
} as const;
