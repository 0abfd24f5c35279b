import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import {
  anyDomain,
  ingestDomain,
  LIVE_VERSION as version,
  NOTHING,
  PAGE,
  spanOfAtMost,
  STREAM,
  wrapped,
} from './common.js';

const ONE_STREAM = { DomainName: anyDomain, AppName: field.name(), StreamName: field.name() };
const PUBLISHER = { ...ONE_STREAM, DomainName: ingestDomain, LiveStreamType: field.oneOf(['publisher']) };
const SEARCH = {
  DomainName: anyDomain,
  AppName: field.text(256).optional(),
  StreamName: field.text(256).optional(),
  QueryType: field.oneOf(['fuzzy', 'strict']).default('fuzzy').describe('`fuzzy` matches any part of `StreamName`.'),
};
const streamType = field.oneOf(['all', 'raw', 'trans']).describe('`raw` is as published, and `trans` is transcoded.');
const pageSize = field.pageSize(2000, 3000);

const ORIGIN = { PublishUrl: z.string(), PublishDomain: z.string(), PublishType: z.string(), Transcoded: z.string() };

const onlineDetail = z.object({
  ...ORIGIN,
  ClientIp: z.string(),
  ServerIp: z.string(),
  Width: z.number(),
  Height: z.number(),
  FrameRate: z.number(),
  VideoCodecId: z.number(),
  AudioCodecId: z.number(),
  VideoDataRate: z.number(),
  AudioDataRate: z.number(),
});

export const streamActions = [
  defineAction({
    name: 'DescribeLiveStreamsOnlineList',
    version,
    summary: 'Lists the streams that are on the air.',
    params: z.object({
      ...SEARCH,
      StreamType: streamType.default('all'),
      OnlyStream: field.yesNo().default(false).describe('Whether to give only the names and `PublishTime`.'),
      PageNum: field.pageNumber(),
      PageSize: pageSize,
    }),
    result: z.object({
      OnlineInfo: wrapped(
        'LiveStreamOnlineInfo',
        z.object({ ...STREAM, PublishTime: z.string(), ...onlineDetail.partial().shape }),
      ),
      ...PAGE,
    }),
  }),
  defineAction({
    name: 'DescribeLiveStreamsPublishList',
    version,
    summary: 'Lists the times that streams were published.',
    params: z
      .object({
        ...SEARCH,
        StartTime: field.time(),
        EndTime: field.time().describe('Up to 30 days after `StartTime`.'),
        StreamType: streamType.default('raw'),
        OrderBy: field
          .oneOf(['publish_time_asc', 'publish_time_desc', 'stream_name_asc', 'stream_name_desc'])
          .default('publish_time_asc'),
        PageNumber: field.pageNumber(),
        PageSize: pageSize,
      })
      .superRefine(spanOfAtMost(30)),
    result: z.object({
      PublishInfo: wrapped(
        'LiveStreamPublishInfo',
        z.object({
          ...STREAM,
          PublishTime: z.string(),
          StopTime: z.string().optional(),
          ...ORIGIN,
          StreamUrl: z.string(),
          ClientAddr: z.string(),
          EdgeNodeAddr: z.string(),
          TranscodeId: z.string().optional(),
        }),
      ),
      ...PAGE,
    }),
  }),
  defineAction({
    name: 'DescribeLiveStreamState',
    version,
    summary: 'Says whether a stream is on the air.',
    params: z.object(ONE_STREAM),
    result: z.object({ StreamState: z.enum(['online', 'offline']), Type: z.enum(['push', 'pull']).optional() }),
  }),
  defineAction({
    name: 'ForbidLiveStream',
    version,
    summary: "Disconnects a stream's publisher, and refuses it from then on.",
    params: z.object({
      ...PUBLISHER,
      Oneshot: field.yesNo().default(false).describe('Whether only to disconnect, with no ban.'),
      ResumeTime: field.time().optional().describe('When the ban ends. Default: in six months.'),
    }),
    result: NOTHING,
  }),
  defineAction({
    name: 'ResumeLiveStream',
    version,
    summary: 'Lifts the ban on a stream.',
    params: z.object(PUBLISHER),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveStreamsBlockList',
    version,
    summary: 'Lists the streams that are banned.',
    params: z.object({ DomainName: anyDomain, PageNum: field.pageNumber(), PageSize: pageSize }),
    result: z.object({ DomainName: z.string(), StreamUrls: wrapped('StreamUrl', z.string()), ...PAGE }),
  }),
] as const;
