import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import type { Field } from '../params/scalars.js';
import { isAbsent, isRecord } from '../params/schema.js';
import { NOTHING, VOD_VERSION as version, wrapped } from './common.js';
import { cateIdOrNone, coverUrl, description, DETAILS, listOfAtMost, mediaId, mediaIds } from './library-fields.js';
import { attached, image, playable } from './library-results.js';

const ids = z.array(z.string());
const AuthTimeout = field.integer(1, 2_592_000).optional().describe('The seconds for which the URLs work.');

/** Up to 20 objects as JSON. An empty value is absent, as it is in any other parameter. */
function batch<Shape extends z.ZodRawShape>(
  shape: Shape,
): Field<z.output<z.ZodObject<Shape>>[], z.input<z.ZodObject<Shape>>[] | string> {
  const given = (item: z.input<z.ZodObject<Shape>>): unknown =>
    isRecord(item) ? Object.fromEntries(Object.entries(item).filter(([, value]) => !isAbsent(value))) : item;
  const items = z.array(z.preprocess(given, z.object(shape)));
  return field.json(items.min(1).max(20), `a JSON list of up to 20 of {${Object.keys(shape).join(', ')}}`);
}

const CHANGES = { ...DETAILS, Description: description.optional().describe('A space empties it.') };
const CateId = cateIdOrNone.optional().describe('-1 for none.');

const VIDEO_CHANGES = {
  VideoId: mediaId,
  ...CHANGES,
  CateId,
  CoverURL: coverUrl.optional(),
  DownloadSwitch: field.oneOf(['on', 'off']).optional().describe("An extension of ApsaraVideo's action."),
};

const video = playable.extend({ VideoId: z.string(), MediaType: z.string(), TemplateGroupId: z.string().optional() });

const imageInfo = image.extend({
  ImageId: z.string(),
  ImageType: z.string(),
  Mezzanine: z
    .object({
      OriginalFileName: z.string(),
      FileSize: z.string(),
      FileURL: z.string(),
      Width: z.number().optional(),
      Height: z.number().optional(),
    })
    .optional(),
});

export const libraryAssetActions = [
  defineAction({
    name: 'GetVideoInfo',
    version,
    summary: 'Describes a video, or audio.',
    params: z.object({ VideoId: mediaId }),
    result: z.object({ Video: video.extend({ Snapshots: wrapped('Snapshot', z.string()) }) }),
  }),
  defineAction({
    name: 'GetVideoInfos',
    version,
    summary: 'Describes several videos, or audio.',
    params: z.object({ VideoIds: mediaIds }),
    result: z.object({ VideoList: z.array(video), NonExistVideoIds: ids }),
  }),
  defineAction({
    name: 'UpdateVideoInfo',
    version,
    summary: 'Changes what is given of a video, or audio. A lone comma in `Tags` removes them.',
    params: z.object(VIDEO_CHANGES),
    result: NOTHING,
  }),
  defineAction({
    name: 'UpdateVideoInfos',
    version,
    summary: 'Changes several videos, as `UpdateVideoInfo` does.',
    params: z.object({ UpdateContent: batch(VIDEO_CHANGES) }),
    result: z.object({ NonExistVideoIds: ids, ForbiddenVideoIds: ids }),
  }),
  defineAction({
    name: 'CreateAudit',
    version,
    summary: 'Sets the `Status` of videos that are ready to `Blocked`, or back to `Normal`. No history is kept.',
    params: z.object({ AuditContent: batch({ VideoId: mediaId, Status: field.oneOf(['Blocked', 'Normal']) }) }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DeleteVideo',
    version,
    summary: 'Deletes videos, or audio, with their files.',
    params: z.object({ VideoIds: mediaIds }),
    result: z.object({ NonExistVideoIds: ids, ForbiddenVideoIds: ids }),
  }),
  defineAction({
    name: 'GetImageInfo',
    version,
    summary: 'Describes an image.',
    params: z.object({ ImageId: mediaId, AuthTimeout }),
    result: z.object({ ImageInfo: imageInfo }),
  }),
  defineAction({
    name: 'GetImageInfos',
    version,
    summary: 'Describes several images.',
    params: z.object({ ImageIds: mediaIds, AuthTimeout }),
    result: z.object({ ImageInfo: z.array(imageInfo), NonExistImageIds: ids }),
  }),
  defineAction({
    name: 'UpdateImageInfos',
    version,
    summary: 'Changes what is given of images.',
    params: z.object({ UpdateContent: batch({ ImageId: mediaId, ...CHANGES, CateId }) }),
    result: z.object({ NonExistImageIds: wrapped('ImageId', z.string()) }),
  }),
  defineAction({
    name: 'DeleteImage',
    version,
    summary: 'Deletes images, with their files. An id that names none is passed over.',
    params: z.object({ DeleteImageType: field.oneOf(['ImageId']).default('ImageId'), ImageIds: mediaIds }),
    result: NOTHING,
  }),
  defineAction({
    name: 'GetAttachedMediaInfo',
    version,
    summary: 'Describes attached media, such as watermarks and subtitles.',
    params: z.object({ MediaIds: mediaIds, AuthTimeout }),
    result: z.object({
      AttachedMediaList: z.array(
        attached.extend({ MediaId: z.string(), Type: z.string().optional(), FileSize: z.number() }),
      ),
      NonExistMediaIds: ids,
    }),
  }),
  defineAction({
    name: 'UpdateAttachedMediaInfos',
    version,
    summary: 'Changes what is given of attached media. `CateIds` of -1 removes the categories.',
    params: z.object({
      UpdateContent: batch({
        MediaId: mediaId,
        ...CHANGES,
        CateIds: listOfAtMost(5, cateIdOrNone).optional(),
      }),
    }),
    result: z.object({ NonExistMediaIds: ids }),
  }),
  defineAction({
    name: 'DeleteAttachedMedia',
    version,
    summary: 'Deletes attached media, with their files.',
    params: z.object({ MediaIds: mediaIds }),
    result: z.object({ NonExistMediaIds: ids }),
  }),
] as const;
