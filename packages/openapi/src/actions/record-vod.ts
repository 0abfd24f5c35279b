import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import {
  LIVE_VERSION as version,
  NOTHING,
  RULE_QUERY,
  spanOfAtMost,
  STREAM,
  streamingDomain,
  wrapped,
} from './common.js';
import { cateId, DETAILS, title } from './library-fields.js';
import { storageLocation, templateGroupId } from './library-files.js';
import { RULE, TIMING } from './record-rules.js';

const SETTINGS = {
  VodTranscodeGroupId: templateGroupId.describe(
    "The template group of each cycle's asset. Default: `VOD_NO_TRANSCODE`.",
  ),
  CycleDuration: field.integer(300, 21_600).optional().describe('The longest asset, in seconds. Default: 3600.'),
  AutoCompose: field
    .oneOf(['ON', 'OFF'])
    .optional()
    .describe('Whether a recording of several cycles also becomes one asset. Default: `OFF`.'),
  ComposeVodTranscodeGroupId: templateGroupId.describe('The template group of that asset. `AutoCompose` needs it.'),
  ...TIMING,
  RecordContent: field
    .oneOf(['raw', 'transcode'])
    .optional()
    .describe('The stream itself, or what `TranscodeTemplates` make of it.'),
  TranscodeTemplates: field
    .numberedList(field.text(256))
    .optional()
    .describe('Templates or groups that start with the stream.'),
};

export const recordVodActions = [
  defineAction({
    name: 'AddLiveRecordVodConfig',
    version,
    summary: 'Records the matching streams to the media library, from their next ingest.',
    params: z.object({ ...RULE, ...SETTINGS, StorageLocation: storageLocation }),
    result: NOTHING,
  }),
  defineAction({
    name: 'UpdateLiveRecordVodConfig',
    version,
    summary: 'Changes a rule that records to the library, from the next ingest. What is left out stays as it is.',
    params: z.object({ ...RULE, ...SETTINGS }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DeleteLiveRecordVodConfig',
    version,
    summary: 'Removes a rule that records to the library. A recording that is running goes on until its stream ends.',
    params: z.object(RULE),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveRecordVodConfigs',
    version,
    summary: "Lists a domain's rules that record to the library.",
    params: RULE_QUERY.omit({ Order: true }).extend({ PageSize: field.pageSize(10, 100) }),
    result: z.object({
      LiveRecordVodConfigs: wrapped(
        'LiveRecordVodConfig',
        z.object({
          ...STREAM,
          CreateTime: z.string(),
          CycleDuration: z.number(),
          DelayTime: z.number(),
          OnDemand: z.number(),
          AutoCompose: z.string(),
          VodTranscodeGroupId: z.string(),
          ComposeVodTranscodeGroupId: z.string().optional(),
          StorageLocation: z.string(),
          RecordContent: z.string(),
          TranscodeTemplates: wrapped('Templates', z.string()),
        }),
      ),
      PageNum: z.number(),
      PageSize: z.number(),
      Total: z.string(),
    }),
  }),
  defineAction({
    name: 'SaveClipToLibrary',
    version,
    extension: true,
    summary: 'Makes an MP4 asset of a time-shift range. It is `Uploading` until the file is written.',
    params: z
      .object({
        DomainName: streamingDomain,
        AppName: field.name(),
        StreamName: field.name(),
        StartTime: field.time().describe('It may have milliseconds.'),
        EndTime: field.time().describe('A day after `StartTime` at most. A time to come means now.'),
        ...DETAILS,
        Title: title,
        CateId: cateId.optional(),
        TemplateGroupId: templateGroupId.describe('Default: `VOD_NO_TRANSCODE`.'),
      })
      .superRefine(spanOfAtMost(1)),
    result: z.object({ VideoId: z.string() }),
  }),
] as const;
