import { actions, ApiError, formatTime, type ActionResult } from '@eddycast/openapi';
import type { ServerContext } from '../../../core/plugin.js';
import { refusal } from '../../recording/bucket/rule-params.js';
import type { Asset, AssetDraft } from '../asset.js';
import type { FileLibrary } from './asset-files.js';
import { describedBy, illegalStatus, storageLocation, transcodedBy } from './drafts.js';
import { pathOf } from './links.js';
import { bucketOf, extensionOf, isPicture, mediaKindOf, sourceName } from './names.js';
import { awaitsUpload } from './receive.js';

type Ticket = Omit<ActionResult<typeof actions.CreateUploadVideo>, 'VideoId'>;

/** The seconds within which an upload must begin, as in ApsaraVideo. */
const UPLOAD_SECONDS = 3000;
/** Programs keep an image's URL, as the `CoverURL` of a video for one, so it holds for as long as the asset does. */
const LASTING_SECONDS = 100 * 365 * 86_400;

const encode = (value: object): string => Buffer.from(JSON.stringify(value)).toString('base64');

/** A file's name, with `extension` added unless it ends in one that `fits`. */
const withExtension = (name: string, extension: string | undefined, fits: (name: string) => unknown): string =>
  fits(name) || !extension ? name : `${name}.${extension}`;

/** The actions that make an asset and the URL to which its file is sent. */
export function serveUploadActions(server: ServerContext, library: FileLibrary): void {
  const { api, addresses, settings } = server;
  const { catalog, files } = library;
  const { links } = files;

  function ticket(asset: Asset): Ticket {
    const [name, grant] = [sourceName(asset), links.grant('upload', UPLOAD_SECONDS)];
    const Bucket = bucketOf(asset.storageLocation);
    return {
      UploadURL: links.url(asset.id, name, grant),
      UploadAddress: encode({ Endpoint: addresses.url, Bucket, FileName: pathOf(asset.id, name).slice(1) }),
      UploadAuth: encode({
        SecurityToken: links.token(asset.id, name, grant),
        Expiration: String(UPLOAD_SECONDS),
        ExpireUTCTime: formatTime(grant.expires * 1000),
      }),
    };
  }
  const lastingUrl = (asset: Asset): string =>
    links.url(asset.id, sourceName(asset), links.grant('play', LASTING_SECONDS));

  async function create(
    params: Parameters<typeof describedBy>[0] & { FileSize?: number; StorageLocation?: string },
    draft: AssetDraft & { fileName: string },
  ): Promise<Asset> {
    const extension = extensionOf(draft.fileName);
    if (!extension)
      throw refusal('InvalidFileName.Extension', 'FileName', 'must end in an extension, as talk.mp4 does');
    if (extension === 'm3u8') {
      throw refusal(
        'InvalidFileName.Extension',
        'FileName',
        'names a playlist. Put it in a bucket, and call RegisterMedia',
      );
    }
    if ((params.FileSize ?? 0) > settings.uploadLimit) {
      throw refusal(
        'InvalidParameter',
        'FileSize',
        `is past the server's upload-limit of ${settings.uploadLimit} bytes`,
      );
    }
    const location = await storageLocation(server, params.StorageLocation);
    return catalog.add({ ...describedBy(params), ...draft, storageLocation: location });
  }

  api.register(actions.CreateUploadVideo, async (params) => {
    const { FileName: fileName, MediaSource: mediaSource, TemplateGroupId } = params;
    const draft = { kind: mediaKindOf(fileName), fileName, mediaSource, ...transcodedBy(library, TemplateGroupId) };
    const asset = await create(params, draft);
    return { VideoId: asset.id, ...ticket(asset) };
  });

  api.register(actions.RefreshUploadVideo, async ({ VideoId }) => {
    const asset = await catalog.get(VideoId);
    if (!asset) throw new ApiError('InvalidVideo.NotFound', `There is no asset with the id ${VideoId}.`);
    if (!awaitsUpload(asset)) throw illegalStatus(asset, 'It has its file already');
    return { VideoId, ...ticket(asset) };
  });

  api.register(actions.CreateUploadImage, async (params) => {
    const fileName = withExtension(params.OriginalFileName ?? 'image', params.ImageExt, isPicture);
    const asset = await create(params, { kind: 'image', fileName, businessType: params.ImageType });
    const url = lastingUrl(asset);
    return { ImageId: asset.id, ImageURL: url, FileURL: url, ...ticket(asset) };
  });

  api.register(actions.CreateUploadAttachedMedia, async (params) => {
    const { FileName, MediaExt, BusinessType: businessType, CateIds: categories = [] } = params;
    const fileName = withExtension(FileName ?? businessType, MediaExt, extensionOf);
    const asset = await create(params, { kind: 'attached', fileName, businessType, categories });
    const url = lastingUrl(asset);
    return { MediaId: asset.id, MediaURL: url, FileURL: url, ...ticket(asset) };
  });
}
