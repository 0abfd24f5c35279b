import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import type { Field } from '../params/scalars.js';
import { LIVE_VERSION as version, NOTHING, PAGE, RULE_QUERY, STREAM, streamingDomain, wrapped } from './common.js';

export const ossBucket = field
  .matching(/^[\w.-]{1,63}$/, 'a bucket name')
  .describe('A folder under `buckets/` in the data folder, or a bucket of the S3 store.');
export const ossEndpoint = field
  .matching(/^[!-~]{1,255}$/, 'a host name')
  .describe("Kept and returned. The server's own storage setting says where buckets are.");

export const RULE = {
  DomainName: streamingDomain,
  AppName: field.nameOrAll(),
  StreamName: field.nameOrAll().default('*'),
};

const LENGTHS = {
  Format: field.oneOf(['m3u8', 'cmaf', 'mp4', 'flv']),
  CycleDuration: field
    .integer(5, 21_600)
    .optional()
    .describe('The longest file, in seconds. Default: 21600 for m3u8 and cmaf, else 3600.'),
  SliceDuration: field
    .integer(5, 30)
    .optional()
    .describe('The longest slice of m3u8 and cmaf, in seconds. Default: 30.'),
};
const PREFIXES = {
  OssObjectPrefix: field.text().optional().describe("The template of the files' names."),
  SliceOssObjectPrefix: field.text().optional().describe("The template of the slices' names."),
};

const days = (min: number, meaning: string): z.ZodOptional<Field<number>> =>
  field.integer(min, 36_500).optional().describe(`An extension. ${meaning}`);

function formats<Format extends z.ZodObject>(
  format: Format,
): Record<'RecordFormat' | 'TranscodeRecordFormat', z.ZodOptional<ReturnType<typeof field.numberedList<Format>>>> {
  const list = field.numberedList(format).optional();
  return {
    RecordFormat: list.describe('Each format may occur once.'),
    TranscodeRecordFormat: list.describe('As `RecordFormat`, for the streams that `TranscodeTemplates` make.'),
  };
}

/** When a rule records, wherever to. */
export const TIMING = {
  DelayTime: field
    .integer(15, 21_600)
    .optional()
    .describe('The seconds for which a recording waits for its stream to come back. Default: 180.'),
  OnDemand: field
    .custom<0 | 1 | 2 | 7, number>('0, 1, 2 or 7', (text) => ([0, 1, 2, 7] as const).find((n) => String(n) === text))
    .optional()
    .describe('0 records always (the default), 1 asks `OnDemandUrl`, 2 heeds the ingest URL, 7 waits for a command.'),
};

const SETTINGS = {
  TranscodeTemplates: field
    .numberedList(field.text(256))
    .optional()
    .describe('Templates or groups that start with the stream.'),
  ...TIMING,
  StartTime: field.time().optional().describe('Records only from then on. Needs a `StreamName`.'),
  EndTime: field.time().optional().describe('Records only until then, 7 days after `StartTime` at most.'),
  ExpireDays: days(0, 'Recordings are deleted this long after their end. Default: 0, for never.'),
  SliceInfoDays: days(1, 'How long index files can be cut from a slice. Default: 92.'),
  IndexInfoDays: days(1, 'How long a file is listed. It stays in its bucket afterwards. Default: 184.'),
};

const formatList = wrapped(
  'RecordFormat',
  z.object({
    Format: z.string(),
    CycleDuration: z.number(),
    OssObjectPrefix: z.string(),
    SliceOssObjectPrefix: z.string().optional(),
    SliceDuration: z.number().optional(),
  }),
);

export const recordRuleActions = [
  defineAction({
    name: 'AddLiveAppRecordConfig',
    version,
    summary: 'Records the matching streams to a bucket, from their next ingest.',
    params: z.object({
      ...RULE,
      OssBucket: ossBucket,
      OssEndpoint: ossEndpoint,
      ...formats(z.object({ ...LENGTHS, ...PREFIXES })),
      ...SETTINGS,
    }),
    result: NOTHING,
  }),
  defineAction({
    name: 'UpdateLiveAppRecordConfig',
    version,
    summary: 'Changes a recording rule, from the next ingest. What is left out stays as it is.',
    params: z.object({ ...RULE, OssEndpoint: ossEndpoint, ...formats(z.object(LENGTHS)), ...SETTINGS }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DeleteLiveAppRecordConfig',
    version,
    summary: 'Removes a recording rule. A recording that is running goes on until its stream ends.',
    params: z.object(RULE),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveRecordConfig',
    version,
    summary: "Lists a domain's recording rules.",
    params: RULE_QUERY,

    result: z.object({
      LiveAppRecordList: wrapped(
        'LiveAppRecord',
        z.object({
          ...STREAM,
          OssEndpoint: z.string(),
          OssBucket: z.string(),
          CreateTime: z.string(),
          StartTime: z.string().optional(),
          EndTime: z.string().optional(),
          DelayTime: z.number(),
          // Alibaba's spelling.
          OnDemond: z.number(),
          RecordFormatList: formatList,
          TranscodeRecordFormatList: formatList,
          TranscodeTemplates: wrapped('Templates', z.string()),
          ExpireDays: z.number(),
          SliceInfoDays: z.number(),
          IndexInfoDays: z.number(),
        }),
      ),
      Order: z.string(),
      ...PAGE,
    }),
  }),
  defineAction({
    name: 'RealTimeRecordCommand',
    version,
    summary: "Starts or stops a stream's recording, begins new files, or ends the wait for a reconnect.",
    params: z.object({
      DomainName: streamingDomain,
      AppName: field.name(),
      StreamName: field.name(),
      Command: field.oneOf(['start', 'stop', 'restart', 'cancel_delay']),
    }),
    result: NOTHING,
  }),
] as const;
