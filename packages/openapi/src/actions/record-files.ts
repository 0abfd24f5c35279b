import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import { anyDomain, LIVE_VERSION as version, PAGE, spanOfAtMost, STREAM, streamingDomain, wrapped } from './common.js';
import { ossBucket, ossEndpoint } from './record-rules.js';

const ONE_STREAM = { DomainName: streamingDomain, AppName: field.name(), StreamName: field.name() };
const RANGE = { StartTime: field.time(), EndTime: field.time().describe('4 days after `StartTime` at most.') };
const recordId = field.matching(/^[\w-]{1,64}$/, 'the id of a file');

const index = z.object({
  ...STREAM,
  RecordId: z.string(),
  RecordUrl: z.string(),
  OssEndpoint: z.string(),
  OssBucket: z.string(),
  OssObject: z.string(),
  StartTime: z.string(),
  EndTime: z.string(),
  CreateTime: z.string(),
  Duration: z.number(),
  Width: z.number(),
  Height: z.number(),
  Format: z.string(),
});

const recordStream = z.object({
  ...STREAM,
  Online: z.boolean(),
  Status: z
    .enum(['idle', 'recording', 'stopping', 'paused'])
    .describe('`stopping` lasts until the segment that is being cut has ended, and `paused` for `DelayTime`.'),
  Rule: z
    .object({ Destination: z.string().describe('`bucket` or `library`.'), OnDemand: z.number() })
    .optional()
    .describe('The rule that applies now. Without one, no recording can be started.'),
  Recording: z
    .object({
      Destination: z.string(),
      StartTime: z.string(),
      Duration: z.number(),
      CloseTime: z.string().optional().describe('When a paused one ends, unless it goes on.'),
    })
    .optional()
    .describe('The one that is open, from its first segment on.'),
  LastRecordTime: z.string().optional().describe('The end of its latest recording, wherever that went.'),
  LastFileTime: z.string().optional().describe('The end of the latest file that is listed in a bucket.'),
});

export const recordFileActions = [
  defineAction({
    name: 'CreateLiveStreamRecordIndexFiles',
    version,
    summary: 'Writes a playlist of the slices that were recorded in a range of time, to cut or merge recordings.',
    params: z
      .object({
        ...ONE_STREAM,
        OssEndpoint: ossEndpoint,
        OssBucket: ossBucket,
        OssObject: field.text(1023).describe("The playlist's name, which must be free."),
        ...RANGE,
        EndTimeIncluded: field.boolean().default(false).describe('Whether to add the slice that `EndTime` falls in.'),
      })
      .superRefine(spanOfAtMost(4)),
    result: z.object({ RecordInfo: index }),
  }),
  defineAction({
    name: 'DescribeLiveStreamRecordIndexFile',
    version,
    summary: 'Describes one recorded file.',
    params: z.object({ ...ONE_STREAM, RecordId: recordId }),
    result: z.object({ RecordIndexInfo: index }),
  }),
  defineAction({
    name: 'DescribeLiveStreamRecordIndexFiles',
    version,
    summary: "Lists a stream's recorded files, of every format, that touch a range of time.",
    params: z
      .object({
        ...ONE_STREAM,
        ...RANGE,
        Order: field.oneOf(['asc', 'desc']).default('asc'),
        PageNum: field.pageNumber(),
        PageSize: field.pageSize(10, 30),
      })
      .superRefine(spanOfAtMost(4)),
    result: z.object({ RecordIndexInfoList: wrapped('RecordIndexInfo', index), Order: z.string(), ...PAGE }),
  }),
  defineAction({
    name: 'DeleteLiveStreamRecordIndexFiles',
    version,
    summary: 'Takes recorded files off the list, and out of their bucket if asked.',
    params: z.object({
      ...ONE_STREAM,
      RecordId: field.numberedList(recordId),
      RemoveFile: field.boolean().describe('Whether to delete each file, and the slices that nothing else uses.'),
    }),
    result: z.object({
      Code: z.string(),
      Message: z.string(),
      RecordDeleteInfoList: wrapped('RecordDeleteInfo', z.object({ RecordId: z.string(), Message: z.string() })),
    }),
  }),
  defineAction({
    name: 'DescribeLiveStreamRecordContent',
    version,
    summary: "Lists a stream's recordings that touch a range of time: one row for each, however many files it has.",
    params: z.object({ ...ONE_STREAM, ...RANGE }).superRefine(spanOfAtMost(4)),
    result: z.object({
      RecordContentInfoList: wrapped(
        'RecordContentInfo',
        z.object({
          OssEndpoint: z.string(),
          OssBucket: z.string(),
          OssObjectPrefix: z.string(),
          StartTime: z.string(),
          EndTime: z.string(),
          Duration: z.number(),
        }),
      ),
    }),
  }),
  defineAction({
    name: 'DescribeLiveRecordStreams',
    version,
    extension: true,
    summary: 'Lists the streams on the air by name, and then those recorded last, each with its state of recording.',
    params: z.object({
      DomainName: anyDomain.optional().describe('Default: all domains.'),
      AppName: field.name().optional(),
      StreamName: field.name().optional(),
      Limit: field.integer(1, 1000).default(100),
    }),
    result: z.object({ Streams: wrapped('Stream', recordStream) }),
  }),
] as const;
