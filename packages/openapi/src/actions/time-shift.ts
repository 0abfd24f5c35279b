import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import {
  anyDomain,
  LIVE_VERSION as version,
  NOTHING,
  spanOfAtMost,
  STREAM,
  streamingDomain,
  wrapped,
} from './common.js';

const RULE = {
  DomainName: streamingDomain,
  AppName: field.nameOrAll().default('*'),
  StreamName: field.nameOrAll().default('*'),
};

const interval = field.custom<number, number>(
  '300, 3600 or 86400',
  (text) => [3600, 86_400].find((seconds) => seconds === Number(text)) ?? 300,
);

export const timeShiftActions = [
  defineAction({
    name: 'OpenLiveShift',
    version,
    summary: 'Keeps the matching streams for time shifting, from their next ingest.',
    params: z.object({
      ...RULE,
      Duration: field.integer(1, 30).optional().describe('The length of a segment, in seconds.'),
      Vision: field.integer(1, 30).default(7).describe('The days for which media is kept.'),
      IgnoreTranscode: field.boolean().default(true).describe('Whether to leave out transcoded streams.'),
    }),
    result: NOTHING,
  }),
  defineAction({
    name: 'CloseLiveShift',
    version,
    summary: 'Removes the time-shift rule that was opened with exactly these names.',
    params: z.object(RULE),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveShiftConfigs',
    version,
    summary: "Lists a domain's time-shift rules. `Duration`, an extension, is there if the rule sets it.",
    params: z.object({ DomainName: streamingDomain }),
    result: z.object({
      Content: wrapped(
        'Config',
        z.object({ ...STREAM, Vision: z.number(), IgnoreTranscode: z.boolean(), Duration: z.number().optional() }),
      ),
    }),
  }),
  defineAction({
    name: 'DescribeLiveDomainTimeShiftData',
    version,
    summary:
      'Gives the volume of time-shift data, in bytes. A `Type` of `HLS_D7` is data that is kept for 7 days. ' +
      '`StreamData`, an extension, breaks the volume down by stream.',
    params: z
      .object({
        DomainName: field.commaList(anyDomain).optional().describe('Streaming domains. Default: all.'),
        AppName: field.name().optional().describe('An extension: counts only this app.'),
        StreamName: field.name().optional().describe('An extension: counts only this stream.'),
        StartTime: field.time().optional().describe('Default: a day before `EndTime`.'),
        EndTime: field.time().optional().describe('Up to 31 days after `StartTime`. Default: now.'),
        Interval: interval.default(300).describe('The seconds from one row to the next. Any other value means 300.'),
      })
      .superRefine(spanOfAtMost(31)),
    result: z.object({
      TimeShiftData: wrapped('DataModule', z.object({ TimeStamp: z.string(), Type: z.string(), Size: z.string() })),
      StreamData: wrapped('StreamModule', z.object({ ...STREAM, Size: z.string() })),
    }),
  }),
] as const;
