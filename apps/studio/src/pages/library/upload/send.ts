import type { Client } from '@eddycast/openapi';
import { onThisServer } from '../../../api/index.js';
import { putFile, uploadVideo, type UploadOptions } from '../../../library/index.js';
import { deleteAsset, type Asset } from '../assets.js';

const IMAGE = /\.(jpe?g|a?png|gif|webp|avif|heic|bmp|tiff?|svg)$/i;
const SUBTITLES = /\.(srt|vtt|ass|ssa)$/i;

/** The name less its extension, with accents joined to their letters as people type them, and cut to a title's length. */
const titleOf = (name: string): string =>
  name
    .replace(/(?<=.)\.[^.]*$/, '')
    .normalize()
    .slice(0, 128)
    .replace(/\p{Cs}$/u, '');

/** Makes the kind of asset that suits a file's name. An upload that fails or is stopped leaves none behind. */
export async function send(client: Client, file: File, options: UploadOptions): Promise<Pick<Asset, 'id' | 'kind'>> {
  const { name: FileName } = file;
  const Title = titleOf(FileName);
  if (file.size === 0) throw new Error('The file is empty.');

  async function fill(asset: Pick<Asset, 'id' | 'kind'>, url: string): Promise<typeof asset> {
    try {
      await putFile(onThisServer(url), file, options);
      return asset;
    } catch (error) {
      await deleteAsset(client, asset).catch(() => undefined);
      throw error;
    }
  }

  if (IMAGE.test(FileName)) {
    const { ImageId, UploadURL } = await client.call('CreateUploadImage', { Title, OriginalFileName: FileName });
    return fill({ id: ImageId, kind: 'image' }, UploadURL);
  }
  if (SUBTITLES.test(FileName)) {
    const params = { Title, FileName, FileSize: file.size, BusinessType: 'subtitle' } as const;
    const { MediaId, UploadURL } = await client.call('CreateUploadAttachedMedia', params);
    return fill({ id: MediaId, kind: 'attached' }, UploadURL);
  }
  const id = await uploadVideo(client, file, { Title, FileName }, options);
  return { id, kind: file.type.startsWith('audio/') ? 'audio' : 'video' };
}
