import { posix } from 'node:path';
import { PLAYLIST_TYPE } from '../../recording/bucket/playlist.js';
import type { Asset, StoredFile } from '../asset.js';

/** An object, with or without facts about it. */
export type Place = Pick<StoredFile, 'bucket' | 'key' | 'borrowed'>;

/** As much of an asset as says where its objects go. */
export type Owner = Pick<Asset, 'id' | 'storageLocation'>;

/** The folder, within an asset's own, for its source. */
export const SOURCE_FOLDER = 'source';

/** What is served as itself. Anything else, HTML too, is served as plain bytes. */
const CONTENT_TYPES = new Map(
  Object.entries({
    'video/mp4': 'mp4 m4v m4s',
    'video/quicktime': 'mov',
    'video/webm': 'webm',
    'video/x-matroska': 'mkv',
    'video/x-flv': 'flv f4v',
    'video/mp2t': 'ts m2ts mts',
    'video/x-msvideo': 'avi',
    'video/x-ms-wmv': 'wmv asf',
    'video/mpeg': 'mpg mpeg vob',
    'video/3gpp': '3gp',
    'video/ogg': 'ogv',
    'audio/mpeg': 'mp3 mp2',
    'audio/mp4': 'm4a',
    'audio/aac': 'aac',
    'audio/wav': 'wav',
    'audio/flac': 'flac',
    'audio/ogg': 'ogg oga opus',
    'audio/webm': 'weba',
    'audio/x-matroska': 'mka',
    'audio/x-ms-wma': 'wma',
    'audio/aiff': 'aif aiff',
    'audio/amr': 'amr',
    'audio/ac3': 'ac3',
    'audio/x-ape': 'ape',
    'audio/x-caf': 'caf',
    'image/jpeg': 'jpg jpeg',
    'image/png': 'png apng',
    'image/gif': 'gif',
    'image/webp': 'webp',
    'image/avif': 'avif',
    'image/heic': 'heic',
    'image/bmp': 'bmp',
    'image/tiff': 'tif tiff',
    'image/svg+xml': 'svg',
    'text/vtt': 'vtt',
    'text/plain': 'srt ass ssa txt',
    [PLAYLIST_TYPE]: 'm3u8',
  }).flatMap(([type, extensions]) => extensions.split(' ').map((extension) => [extension, type])),
);

/** In lower case, with no dot. Empty if there is none that could be part of a key. */
export const extensionOf = (name: string): string => /\.([a-z\d]{1,10})$/i.exec(name)?.[1]!.toLowerCase() ?? '';

export const contentTypeOf = (name: string): string =>
  CONTENT_TYPES.get(extensionOf(name)) ?? 'application/octet-stream';

export const isPlaylist = ({ key }: Place): boolean => extensionOf(key) === 'm3u8';

export const isPicture = (name: string): boolean => contentTypeOf(name).startsWith('image/');

/** ApsaraVideo tells audio from video by the extension alone. */
export const mediaKindOf = (name: string): 'video' | 'audio' =>
  contentTypeOf(name).startsWith('audio/') ? 'audio' : 'video';

/** ApsaraVideo names a storage location by its bucket's host. */
export const bucketOf = (location: string): string => location.replace(/\.oss-[\w-]+\.aliyuncs\.com$/i, '');

/** All of an asset's own objects are in this folder. The first level keeps a disk's folders small. */
export const folderOf = (id: string): string => `assets/${id.slice(0, 2)}/${id}`;

export const isAssetKey = (key: string): boolean => /^assets\/[\da-f]{2}\/[\da-f]{32}\//i.test(key);

export const placeOf = ({ id, storageLocation }: Owner, name: string): Place => ({
  bucket: bucketOf(storageLocation),
  key: `${folderOf(id)}/${name}`,
});

/** What an asset's source is called in URLs. It is known before the upload. */
export const sourceName = ({ fileName }: Pick<Asset, 'fileName'>): string => `source.${extensionOf(fileName) || 'bin'}`;

const BORROWED = '@/';

/** What an object is called in its asset's URLs. */
export const nameOf = ({ id }: Pick<Asset, 'id'>, { key, borrowed }: Place): string =>
  borrowed ? BORROWED + key : posix.relative(`/${folderOf(id)}`, `/${key}`);

/** The object that a name in a URL stands for. */
export function findPlace(asset: Asset, name: string): Place | undefined {
  const { source } = asset;
  if (name === sourceName(asset)) return source;
  if (!name.startsWith(BORROWED)) return placeOf(asset, name);
  return source?.borrowed && { bucket: source.bucket, key: name.slice(BORROWED.length), borrowed: true };
}
