// Assets as the API shows them.
import { formatTime } from '@eddycast/openapi';
import type { Kysely } from 'kysely';
import type { Asset, StoredFile } from '../asset.js';
import type { Files } from '../library.js';
import { findCategories, type Category } from './categories.js';
import type { Tables } from './tables.js';

/** An asset, with what its description needs. */
export interface Subject {
  readonly asset: Asset;
  /** Those that have not been deleted. */
  readonly categories: Category[];
  readonly url: (file: StoredFile) => string;
}

/** `seconds` is how long the URLs work. */
export async function toSubjects(
  db: Kysely<Tables>,
  files: Files,
  assets: readonly Asset[],
  seconds?: number,
): Promise<Subject[]> {
  const ids = assets.flatMap((asset) => asset.categories);
  const found = await findCategories(db, ids);
  return assets.map((asset) => ({
    asset,
    categories: asset.categories.flatMap((id) => found.get(id) ?? []),
    url: (file) => files.url(asset, file, { seconds }),
  }));
}

function common({ asset }: Subject) {
  return {
    AppId: asset.appId,
    Title: asset.title,
    Description: asset.description,
    Tags: asset.tags.join(','),
    Status: asset.status,
    FailureReason: asset.failure,
    StorageLocation: asset.storageLocation,
    CreationTime: formatTime(asset.createdAt),
    ModificationTime: formatTime(asset.modifiedAt),
  };
}

function oneCategory({ categories: [category] }: Subject) {
  return { CateId: category?.CateId, CateName: category?.CateName };
}

function still(subject: Subject) {
  const { asset, url } = subject;
  return { ...common(subject), FileName: asset.fileName, URL: asset.source && url(asset.source) };
}

export function describePlayable(subject: Subject) {
  const { asset, url } = subject;
  return {
    ...common(subject),
    ...oneCategory(subject),
    MediaSource: asset.mediaSource,
    PreprocessStatus: asset.preprocessStatus,
    StorageClass: asset.storageClass,
    Size: asset.source?.size ?? 0,
    Duration: asset.source?.duration ?? 0,
    CoverURL: asset.coverUrl ?? (asset.cover && url(asset.cover)),
    Snapshots: asset.snapshots.map(url),
    SpriteSnapshots: asset.sprites.map(url),
    DownloadSwitch: asset.downloadable ? 'on' : 'off',
    TranscodeMode: asset.transcodeMode,
  };
}

export function describeImage(subject: Subject) {
  return { ...still(subject), ...oneCategory(subject) };
}

export function describeAttached(subject: Subject) {
  return { ...still(subject), Categories: subject.categories, BusinessType: subject.asset.businessType };
}
