import { basename, parse } from 'node:path';
import type { Client } from '@eddycast/openapi';
import type { ImportOptions } from '../import.js';

/** An asset that waits for its file. */
export interface Created {
  readonly id: string;
  readonly uploadUrl: string;
  state(): Promise<{ Status?: string; FailureReason?: string } | undefined>;
  remove(): Promise<unknown>;
}

const IMAGE = /\.(jpe?g|a?png|gif|webp|avif|heic|bmp|tiff?|svg)$/i;
const SUBTITLES = /\.(srt|vtt|ass|ssa)$/i;
const MAX_TITLE = 128;

/** macOS spells accents apart from their letters in file names, and people type them as one. */
const titleOf = (path: string): string =>
  parse(path)
    .name.normalize()
    .slice(0, MAX_TITLE)
    .replace(/\p{Cs}$/u, '');

/** Makes the kind of asset that suits a file. */
export async function createAsset(
  client: Client,
  path: string,
  size: number,
  options: ImportOptions,
): Promise<Created> {
  const details = { Title: options.title ?? titleOf(path), Description: options.description, Tags: options.tags };
  const file = { FileName: basename(path), FileSize: size };
  const CateId = options.category;

  const BusinessType = options.attached ?? (SUBTITLES.test(path) ? 'subtitle' : undefined);
  if (BusinessType) {
    const params = { ...details, ...file, BusinessType, CateIds: CateId === undefined ? undefined : [CateId] };
    const { MediaId: id, UploadURL } = await client.call('CreateUploadAttachedMedia', params);
    return {
      id,
      uploadUrl: UploadURL,
      state: async () => (await client.call('GetAttachedMediaInfo', { MediaIds: id })).AttachedMediaList[0],
      remove: () => client.call('DeleteAttachedMedia', { MediaIds: id }),
    };
  }
  if (IMAGE.test(path)) {
    const params = { ...details, CateId, OriginalFileName: file.FileName };
    const { ImageId: id, UploadURL } = await client.call('CreateUploadImage', params);
    return {
      id,
      uploadUrl: UploadURL,
      state: async () => (await client.call('GetImageInfo', { ImageId: id })).ImageInfo,
      remove: () => client.call('DeleteImage', { DeleteImageType: 'ImageId', ImageIds: id }),
    };
  }
  const params = { ...details, ...file, CateId, TemplateGroupId: options.templateGroup };
  const { VideoId: id, UploadURL } = await client.call('CreateUploadVideo', params);
  return {
    id,
    uploadUrl: UploadURL,
    state: async () => (await client.call('GetVideoInfo', { VideoId: id })).Video,
    remove: () => client.call('DeleteVideo', { VideoIds: id }),
  };
}
