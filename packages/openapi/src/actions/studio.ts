import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import { anyDomain, LIVE_VERSION as version, NOTHING, PAGE, STREAM, wrapped } from './common.js';

const DAY = 86_400;

const ONE_STREAM = { AppName: field.name(), StreamName: field.name() };
const FILTERS = {
  DomainName: anyDomain.optional().describe('Default: all domains.'),
  AppName: field.name().optional(),
  StreamName: field.name().optional(),
};

const URL_SET = {
  DomainName: z.string(),
  OnHost: z.boolean().describe('Whether requests to `Host` belong to this domain, so that its URLs work there too.'),
  ExpireTime: z.string().optional().describe('Absent if the domain does not sign URLs.'),
  Rtmp: z.string(),
  Rtmps: z.string().optional(),
  Srt: z.string().optional(),
  Artc: z.string().optional(),
};

const ingestUrls = z.object({
  ...URL_SET,
  Whip: z.string().optional(),
  Server: z.string().describe('The first half of `Rtmp`, as OBS asks for it.'),
  StreamKey: z.string().describe('The second half.'),
});

const playUrls = z.object({
  ...URL_SET,
  Hls: z.string(),
  Cmaf: z.string().optional(),
  Llhls: z.string().optional(),
  Dash: z.string().optional(),
  Flv: z.string(),
  Whep: z.string().optional(),
  Clip: z.string().describe('Add a range of `lhs_` parameters to download it as an MP4.'),
});

const health = z.object({
  ...STREAM,
  PublishTime: z.string(),
  Protocol: z.string().describe('How it comes in, such as `rtmp`.'),
  Health: z.enum(['starting', 'good', 'warning', 'stalled']),
  Video: z
    .object({
      Codec: z.string(),
      Width: z.number(),
      Height: z.number(),
      FrameRate: z.number(),
      Bitrate: z.number().describe('In kbit/s.'),
      Gop: z.number().optional().describe('Seconds between the last two key frames.'),
    })
    .optional(),
  Audio: z.object({ Codec: z.string(), SampleRate: z.number(), Channels: z.number(), Bitrate: z.number() }).optional(),
  Viewers: z.number().describe('Those who stay connected, and an estimate of those who fetch segments.'),
  Warnings: wrapped('Warning', z.object({ Code: z.string(), Message: z.string() })),
  Repairs: wrapped('Repair', z.object({ Kind: z.string(), Count: z.number(), Time: z.string(), Message: z.string() })),
});

const deliveryStatus = ['waiting', 'delivered', 'failed'] as const;

const delivery = z.object({
  DeliveryId: z.string().describe('What the receiver gets as `Eddycast-Delivery-Id`.'),
  ...STREAM,
  Topic: z.string(),
  Event: z.string(),
  Receiver: z.string().describe('The origin of the URL, without its path or query.'),
  Status: z.enum(deliveryStatus),
  Attempts: wrapped('Attempt', z.object({ Time: z.string(), Result: z.string() })),
});

export const studioActions = [
  defineAction({
    name: 'CreateSignInToken',
    version,
    extension: true,
    summary: 'Makes a token that stands for the access key, as `Authorization: Bearer`. This call must be signed.',
    params: z.object({ ValidSeconds: field.integer(1, 30 * DAY).default(DAY) }),
    result: z.object({ Token: z.string(), ExpireTime: z.string() }),
  }),
  defineAction({
    name: 'RevokeSignInToken',
    version,
    extension: true,
    summary: 'Ends one sign-in token, or all of them.',
    params: z
      .object({ Token: field.text(256).optional(), All: field.boolean().default(false) })
      .superRefine(({ Token, All }, context) => {
        if (All === (Token !== undefined)) field.refuse(context, 'Token', 'must be given, or else All, but not both');
      }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveStreamUrls',
    version,
    extension: true,
    summary: "Gives a stream's signed URLs, in the forms that it is offered in. It need not be on the air.",
    params: z.object({
      DomainName: anyDomain.optional().describe('Default: the streaming domain that `Host` belongs to.'),
      ...ONE_STREAM,
      Host: field
        .matching(/^([\w.-]{1,253}|\[[\da-f:.]{2,45}\])$/i, 'a name or an address, with no port')
        .optional()
        .describe("The name that the caller reaches the server by. Default: the server's own."),
    }),
    result: z.object({
      Ingest: ingestUrls.optional().describe('Absent if no ingest domain is mapped to the streaming domain.'),
      Play: playUrls.optional().describe('Absent for an ingest domain with no mapping.'),
    }),
  }),
  defineAction({
    name: 'DescribeLiveStreamsHealth',
    version,
    extension: true,
    summary: 'Lists the streams on the air by name, with their codecs, rates, viewers, warnings and repairs.',
    params: z.object({ ...FILTERS, PageNum: field.pageNumber(), PageSize: field.pageSize(100, 1000) }),
    result: z.object({ Streams: wrapped('Stream', health), ...PAGE }),
  }),
  defineAction({
    name: 'DescribeLiveShiftStreams',
    version,
    extension: true,
    summary: 'Lists the streams that can be rewound, on the air or not, the last to be published first.',
    params: z.object({ ...FILTERS, Limit: field.integer(1, 200).default(50) }),
    result: z.object({
      Streams: wrapped(
        'Stream',
        z.object({ ...STREAM, Online: z.boolean(), StartTime: z.string(), EndTime: z.string() }),
      ),
    }),
  }),
  defineAction({
    name: 'DescribeLiveStreamPicture',
    version,
    extension: true,
    summary: "Gives a stream's latest key frame as it came, in an MP4 of one picture. It need not be on the air.",
    params: z.object({ DomainName: anyDomain, ...ONE_STREAM }),
    result: z.object({
      Picture: z
        .object({ Width: z.number(), Height: z.number(), Mp4: z.string().describe('In base64.') })
        .optional()
        .describe('Absent if the stream has no video, or none yet.'),
    }),
  }),
  defineAction({
    name: 'DescribeCallbackDeliveries',
    version,
    extension: true,
    summary: 'Lists the callbacks that are waiting, and the last 1000 that were delivered or given up, newest first.',
    params: z.object({
      ...FILTERS,
      Status: field.oneOf(deliveryStatus).optional(),
      PageNum: field.pageNumber(),
      PageSize: field.pageSize(20, 200),
    }),
    result: z.object({ Deliveries: wrapped('Delivery', delivery), ...PAGE }),
  }),
] as const;
