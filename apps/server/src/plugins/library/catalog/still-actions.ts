import { actions } from '@eddycast/openapi';
import type { ServerContext } from '../../../core/plugin.js';
import type { Library } from '../library.js';
import { Assets, noSuchAsset } from './assets.js';
import { describeAttached, describeImage, type ImageInfo, type Subject } from './describe.js';
import type { CatalogDatabase } from './tables.js';

function imageInfo(subject: Subject): ImageInfo {
  const { id, businessType, fileName, source } = subject.asset;
  const Mezzanine = source && {
    OriginalFileName: fileName,
    FileSize: String(source.size),
    FileURL: subject.url(source),
    Width: source.width,
    Height: source.height,
  };
  return { ImageId: id, ImageType: businessType ?? 'default', ...describeImage(subject), Mezzanine };
}

export function serveImages({ api }: ServerContext, db: CatalogDatabase, library: Library): void {
  const images = new Assets(db, library, 'image');

  api.register(actions.GetImageInfo, async ({ ImageId, AuthTimeout }) => {
    const [subject] = (await images.subjects([ImageId], AuthTimeout)).subjects;
    if (!subject) throw noSuchAsset('Image', ImageId);
    return { ImageInfo: imageInfo(subject) };
  });

  api.register(actions.GetImageInfos, async ({ ImageIds, AuthTimeout }) => {
    const { subjects, missing } = await images.subjects(ImageIds, AuthTimeout);
    return { ImageInfo: subjects.map(imageInfo), NonExistImageIds: missing };
  });

  api.register(actions.UpdateImageInfos, async ({ UpdateContent }) => {
    const missing = await images.edit(UpdateContent.map(({ ImageId, ...edit }) => ({ id: ImageId, ...edit })));
    return { NonExistImageIds: { ImageId: missing } };
  });

  api.register(actions.DeleteImage, async ({ ImageIds }) => void (await images.delete(ImageIds)));
}

export function serveAttachedMedia({ api }: ServerContext, db: CatalogDatabase, library: Library): void {
  const attached = new Assets(db, library, 'attached');

  api.register(actions.GetAttachedMediaInfo, async ({ MediaIds, AuthTimeout }) => {
    const { subjects, missing } = await attached.subjects(MediaIds, AuthTimeout);
    const AttachedMediaList = subjects.map((subject) => {
      const { id, businessType, source } = subject.asset;
      return { MediaId: id, Type: businessType, FileSize: source?.size ?? 0, ...describeAttached(subject) };
    });
    return { AttachedMediaList, NonExistMediaIds: missing };
  });

  api.register(actions.UpdateAttachedMediaInfos, async ({ UpdateContent }) => ({
    NonExistMediaIds: await attached.edit(UpdateContent.map(({ MediaId, ...edit }) => ({ id: MediaId, ...edit }))),
  }));

  api.register(actions.DeleteAttachedMedia, async ({ MediaIds }) => ({
    NonExistMediaIds: await attached.delete(MediaIds),
  }));
}
