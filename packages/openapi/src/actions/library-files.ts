import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import { VOD_VERSION as version, wrapped } from './common.js';
import { appId, businessType, cateId, cateIds, coverUrl, DETAILS, mediaId, mediaIds, title } from './library-fields.js';

export const storageLocation = field
  .matching(/^[\w.-]{1,128}$/, 'a bucket name')
  .optional()
  .describe("The bucket for the files. Default: `library`, or the bucket in an S3 store's URL.");
export const templateGroupId = field.matching(/^[\w-]{1,64}$/, 'the id of a template group').optional();

const fileName = field.text(1024);
const extension = field.custom('an extension such as png', (text) => /^\.?([a-z\d]{1,10})$/i.exec(text)?.[1]);
const fileSize = field
  .integer(0, Number.MAX_SAFE_INTEGER)
  .optional()
  .describe('In bytes. A file past `upload-limit` is then refused before it is sent.');
const authTimeout = field.integer(1);

const UPLOAD = { ...DETAILS, StorageLocation: storageLocation, AppId: appId.optional() };
/** `UploadURL` is an extension. */
const TICKET = { UploadURL: z.string(), UploadAddress: z.string(), UploadAuth: z.string() };
const SEND = 'Send the file to `UploadURL` with a PUT.';

const MEASURES = {
  Duration: z.string(),
  Bitrate: z.string(),
  Fps: z.string(),
  Width: z.number(),
  Height: z.number(),
  Size: z.number(),
};

const metadata = z.object({
  FileURL: field.text(4096),
  ...DETAILS,
  Title: title,
  CateId: cateId.optional(),
  CoverURL: coverUrl.optional(),
});

export const libraryFileActions = [
  defineAction({
    name: 'CreateUploadVideo',
    version,
    summary: `Adds a video, or audio if the file's extension says so. ${SEND}`,
    params: z.object({
      FileName: fileName.describe('With its extension.'),
      FileSize: fileSize,
      ...UPLOAD,
      Title: title,
      CateId: cateId.optional(),
      CoverURL: coverUrl.optional(),
      TemplateGroupId: templateGroupId.describe('How it is transcoded. Default: the default group.'),
      MediaSource: field
        .oneOf(['general', 'short_video', 'editing', 'live'])
        .default('general')
        .describe('An extension.'),
    }),
    result: z.object({ VideoId: z.string(), ...TICKET }),
  }),
  defineAction({
    name: 'RefreshUploadVideo',
    version,
    summary: 'Gives a new `UploadURL` for an asset of any kind that has no file yet, or whose upload failed.',
    params: z.object({ VideoId: mediaId }),
    result: z.object({ VideoId: z.string(), ...TICKET }),
  }),
  defineAction({
    name: 'CreateUploadImage',
    version,
    summary: `Adds an image. ${SEND} \`ImageURL\` holds for as long as the image exists.`,
    params: z.object({
      ImageType: field.oneOf(['default', 'cover']).default('default'),
      ImageExt: extension.default('png').describe("Added to `OriginalFileName` unless that ends in an image's."),
      OriginalFileName: fileName.optional(),
      ...UPLOAD,
      CateId: cateId.optional(),
    }),
    result: z.object({ ImageId: z.string(), ImageURL: z.string(), FileURL: z.string(), ...TICKET }),
  }),
  defineAction({
    name: 'CreateUploadAttachedMedia',
    version,
    summary: `Adds a watermark, subtitles or other material. ${SEND} \`MediaURL\` holds for as long as the asset exists.`,
    params: z.object({
      BusinessType: businessType,
      FileName: fileName.optional(),
      MediaExt: extension.optional().describe('Needed unless `FileName` has one.'),
      FileSize: fileSize,
      ...UPLOAD,
      CateIds: cateIds.optional(),
    }),
    result: z.object({ MediaId: z.string(), MediaURL: z.string(), FileURL: z.string(), ...TICKET }),
  }),
  defineAction({
    name: 'RegisterMedia',
    version,
    summary: "Makes assets of video and audio in the server's buckets, with no copy. `FailedReasons` is an extension.",
    params: z.object({
      RegisterMetadatas: field
        .json(
          z.array(metadata).min(1).max(10),
          'JSON of 1 to 10 items, as in [{"FileURL":"oss://bucket/key.mp4","Title":"A"}]',
        )
        .describe('An item may also have `Description`, `Tags`, `CateId` and `CoverURL`.'),
      TemplateGroupId: templateGroupId.describe(
        'Without one, they stay `UploadSucc`. `VOD_NO_TRANSCODE` plays them as they are.',
      ),
    }),
    result: z.object({
      RegisteredMediaList: z.array(z.object({ FileURL: z.string(), MediaId: z.string(), NewRegister: z.boolean() })),
      FailedFileURLs: z.array(z.string()),
      FailedReasons: z.array(z.string()),
    }),
  }),
  defineAction({
    name: 'GetPlayInfo',
    version,
    summary: 'Gives signed URLs that play a video or audio.',
    params: z.object({
      VideoId: mediaId,
      Formats: field.commaList(field.text(16)).optional().describe('Such as `mp4,m3u8`.'),
      Definition: field.commaList(field.text(16)).optional().describe('Such as `SD,HD`. `OD` is the source.'),
      StreamType: field.commaList(field.oneOf(['video', 'audio'])).optional(),
      AuthTimeout: authTimeout
        .optional()
        .describe('The seconds for which the URLs hold. Default: an hour past the duration.'),
    }),
    result: z.object({
      VideoBase: z.object({
        VideoId: z.string(),
        Title: z.string(),
        Status: z.string(),
        MediaType: z.string(),
        Duration: z.string(),
        CoverURL: z.string().optional(),
        CreationTime: z.string(),
      }),
      PlayInfoList: wrapped(
        'PlayInfo',
        z.object({
          PlayURL: z.string(),
          Format: z.string(),
          Definition: z.string(),
          StreamType: z.string(),
          Status: z.string(),
          ...MEASURES,
          Encrypt: z.number(),
          JobId: z.string(),
          CreationTime: z.string(),
        }),
      ),
    }),
  }),
  defineAction({
    name: 'GetMezzanineInfo',
    version,
    summary:
      'Describes the source of a video or audio. `FileURL` downloads it, and is absent while `DownloadSwitch` is off.',
    params: z.object({
      VideoId: mediaId,
      AuthTimeout: authTimeout.default(3600).describe('The seconds for which the URL holds.'),
    }),
    result: z.object({
      Mezzanine: z.object({
        VideoId: z.string(),
        FileName: z.string(),
        FileURL: z.string().optional(),
        Status: z.string(),
        ...MEASURES,
        PreprocessStatus: z.string(),
        StorageClass: z.string(),
        CreationTime: z.string(),
      }),
    }),
  }),
  defineAction({
    name: 'UpdateMediaStorageClass',
    version,
    summary:
      "Moves assets' files to another storage class. `StorageClass` is `Changing` or `SourceChanging` meanwhile.",
    params: z.object({
      MediaIds: mediaIds,
      StorageClass: field.oneOf(['Standard', 'IA', 'Archive', 'ColdArchive']),
      Scope: field
        .oneOf(['All', 'SourceFile'])
        .default('All')
        .describe('With `SourceFile`, the rest becomes `Standard`.'),
    }),
    result: z.object({
      Status: z.string(),
      IgnoredList: wrapped('MediaId', z.string()),
      ForbiddenList: wrapped('MediaForbiddenReasonDTO', z.object({ MediaId: z.string(), Reason: z.string() })),
    }),
  }),
] as const;
