import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import { LIVE_VERSION as version, NOTHING, spanOfAtMost, STREAM, streamingDomain, wrapped } from './common.js';

const MAX_SOURCES = 8;

/** Items with `;` between them. The handler gets a list. */
function semicolonList(what: string, pattern: RegExp): z.ZodType<string[], string> {
  return field.custom(`up to ${MAX_SOURCES} ${what}, joined by semicolons`, (text) => {
    const items = text
      .split(';')
      .map((item) => item.trim())
      .filter(Boolean);
    const lawful = items.every((item) => item.length <= 2048 && pattern.test(item));
    return lawful && items.length > 0 && items.length <= MAX_SOURCES ? items : undefined;
  });
}

const ONE_STREAM = { DomainName: streamingDomain, AppName: field.name(), StreamName: field.name() };

const SCHEDULE = z
  .object({
    ...ONE_STREAM,
    SourceUrl: semicolonList('rtmp, rtmps, http, https or srt URLs', /^[^\s\p{Cc}]+$/u).describe(
      'RTMP, HTTP-FLV, HLS or SRT. Those after the first are backups.',
    ),
    StartTime: field.time().optional().describe('Required unless `OpenEnded` is yes.'),
    EndTime: field
      .time()
      .optional()
      .describe('In the future, and up to 7 days after `StartTime`. Required unless `OpenEnded` is yes.'),
    OpenEnded: field
      .yesNo()
      .default(false)
      .describe("Eddycast's own. Whether either time may be left out, and `EndTime` be any time after `StartTime`."),
  })
  .superRefine((params, context) => {
    const { StartTime, EndTime, OpenEnded } = params;
    if (OpenEnded) {
      if (StartTime === undefined || EndTime === undefined || EndTime > StartTime) return;
      return void field.refuse(context, 'EndTime', 'must be after StartTime', 'InvalidEndTime.Mismatch');
    }
    const missing = (['StartTime', 'EndTime'] as const).find((name) => params[name] === undefined);
    if (missing) field.refuse(context, missing, 'is mandatory unless OpenEnded is yes', 'MissingParameter');
    else spanOfAtMost(7)(params, context);
  });

const app = field.nameOrAll().describe('`ali_all_app` or `*` for every app.');
const protocol = ['rtmp', 'httpflv', 'hls'] as const;

export const pullActions = [
  defineAction({
    name: 'AddLivePullStreamInfoConfig',
    version,
    summary: 'Pulls a stream from another server for a span of time.',
    params: SCHEDULE,
    result: NOTHING,
  }),
  defineAction({
    name: 'UpdateLivePullStreamInfoConfig',
    version,
    summary: 'Changes the sources or the times of a scheduled pull.',
    params: SCHEDULE,
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLivePullStreamConfig',
    version,
    summary: "Lists a domain's scheduled pulls, with the source that each is using, or why it has none.",
    params: z.object({ DomainName: streamingDomain }),
    result: z.object({
      LiveAppRecordList: wrapped(
        'LiveAppRecord',
        z.object({
          ...STREAM,
          SourceUrl: z.string(),
          SourceUsing: z.string(),
          StartTime: z.string().optional(),
          EndTime: z.string().optional(),
          LastError: z.string().optional(),
        }),
      ),
    }),
  }),
  defineAction({
    name: 'DeleteLivePullStreamInfoConfig',
    version,
    summary: 'Removes a scheduled pull, and ends its stream.',
    params: z.object(ONE_STREAM),
    result: NOTHING,
  }),
  defineAction({
    name: 'SetLiveLazyPullStreamInfoConfig',
    version,
    summary: "Sets or replaces the origin that an app's streams are pulled from while they have viewers.",
    params: z.object({
      DomainName: streamingDomain,
      AppName: app,
      PullDomainName: semicolonList(
        'hosts',
        /^((rtmps?|https?):\/\/)?([\w.-]+|\[[\da-f:.]+\])(:\d{1,5})?\/?$/i,
      ).describe('Each may have a port, and `https://` or `rtmps://` before it. Those after the first are backups.'),
      PullProtocol: field.oneOf(protocol),
      PullAppName: field.name().optional().describe("The origin's app. Default: the one that is played."),
      PullArgs: field
        .matching(/^[!"$-~]{1,1024}$/, 'a query of up to 1024 ASCII characters, with no space or #')
        .optional()
        .describe("Eddycast's own. A query to send to the origin."),
      PullAuthKey: field.text(128).optional().describe("Eddycast's own. The key with which to sign the origin's URLs."),
      TranscodeLazy: field
        .yesNo()
        .default(false)
        .describe('Whether a viewer of a stream that is made from the pulled one starts the pull too.'),
    }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveLazyPullStreamConfig',
    version,
    summary: "Lists a domain's triggered pulls.",
    params: z.object({ DomainName: streamingDomain, AppName: field.nameOrAll().optional() }),
    result: z.object({
      LiveLazyPullConfigList: wrapped(
        'LiveLazyPullConfig',
        z.object({
          DomainName: z.string(),
          AppName: z.string(),
          PullDomainName: z.string(),
          PullAppName: z.string(),
          PullProtocol: z.enum(protocol),
          PullArgs: z.string(),
          TranscodeLazy: z.enum(['yes', 'no']),
        }),
      ),
    }),
  }),
  defineAction({
    name: 'DeleteLiveLazyPullStreamInfoConfig',
    version,
    summary: 'Removes a triggered pull, and ends its streams.',
    params: z.object({ DomainName: streamingDomain, AppName: app }),
    result: NOTHING,
  }),
] as const;
