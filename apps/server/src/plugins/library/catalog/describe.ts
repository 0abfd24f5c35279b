// Assets as the API shows them.
import { formatTime, type actions, type ActionResult } from '@eddycast/openapi';
import type { Kysely } from 'kysely';
import type { Asset, StoredFile } from '../asset.js';
import type { Files } from '../library.js';
import { findCategories, type Category } from './categories.js';
import type { Tables } from './tables.js';

export type VideoInfo = ActionResult<typeof actions.GetVideoInfos>['VideoList'][number];
export type ImageInfo = ActionResult<typeof actions.GetImageInfo>['ImageInfo'];
type AttachedInfo = ActionResult<typeof actions.GetAttachedMediaInfo>['AttachedMediaList'][number];

type Playable = Omit<VideoInfo, 'VideoId' | 'MediaType' | 'TemplateGroupId'>;
type Image = Omit<ImageInfo, 'ImageId' | 'ImageType' | 'Mezzanine'>;
type Attached = Omit<AttachedInfo, 'MediaId' | 'Type' | 'FileSize'>;
type Still = Omit<Image, 'CateId' | 'CateName'>;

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

function common({ asset }: Subject): Omit<Still, 'FileName' | 'URL'> {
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

function oneCategory({ categories: [category] }: Subject): Pick<Image, 'CateId' | 'CateName'> {
  return { CateId: category?.CateId, CateName: category?.CateName };
}

function still(subject: Subject): Still {
  const { asset, url } = subject;
  return { ...common(subject), FileName: asset.fileName, URL: asset.source && url(asset.source) };
}

export function describePlayable(subject: Subject): Playable {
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

export function describeImage(subject: Subject): Image {
  return { ...still(subject), ...oneCategory(subject) };
}

export function describeAttached(subject: Subject): Attached {
  return { ...still(subject), Categories: subject.categories, BusinessType: subject.asset.businessType };
}
