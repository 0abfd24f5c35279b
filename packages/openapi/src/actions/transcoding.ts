import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import { APP_RULE, derivedName, LIVE_VERSION as version, NOTHING, streamingDomain, wrapped } from './common.js';

const STANDARD = ['lld', 'lsd', 'lhd', 'lud', 'ld', 'sd', 'hd', 'ud'] as const;
const TYPES = ['h264', 'h264-nbhd', 'h265', 'h265-nbhd', 'audio'] as const;
const AAC_RATES = [22_050, 24_000, 32_000, 44_100, 48_000, 64_000, 88_200, 96_000];

const Lazy = field.yesNo().default(false).describe('Whether it starts at the first viewer, and not with the stream.');
const standard = z.object({ ...APP_RULE, Template: field.oneOf(STANDARD), Lazy });

const gop = field.custom<string, string | number>('1 to 3000 frames, or 1s to 20s', (text) => {
  const [, amount, unit] = /^([1-9]\d*)(s?)$/i.exec(text) ?? [];
  return Number(amount) <= (unit ? 20 : 3000) ? text.toLowerCase() : undefined;
});
const audioRate = field.custom<number, number>(AAC_RATES.join(', '), (text) =>
  AAC_RATES.find((rate) => rate === +text),
);

/** The documented samples write these numbers as strings. */
const number = (min: number, max: number): z.ZodType<number> => z.coerce.number().min(min).max(max);
const limits = (min: number, max: number): Record<'UpLimit' | 'LowerLimit', z.ZodType<number>> => ({
  UpLimit: number(min, max),
  LowerLimit: number(min, max),
});
const ordered = ({ UpLimit, LowerLimit }: { UpLimit: number; LowerLimit: number }): boolean => LowerLimit <= UpLimit;
const DISORDER = 'LowerLimit is above UpLimit';

const resWithSource = z.union([
  z.object({ Type: z.enum(['short', 'long']), Value: number(100, 2560) }),
  z.object({ Type: z.literal('screen'), Value: z.string().regex(/^[1-9]\d{2,3}[*x][1-9]\d{2,3}$/) }),
]);
const bitrateWithSource = z
  .object({ ...limits(1, 10_000), Factor: number(0.01, 1).default(1) })
  .refine(ordered, DISORDER);
const fpsWithSource = z.object(limits(1, 60)).refine(ordered, DISORDER);

const CUSTOM = z.object({
  ...APP_RULE,
  Template: derivedName(64),
  TemplateType: field.oneOf(TYPES),
  Lazy,
  Width: field.integer(100, 2560).optional(),
  Height: field.integer(100, 2560).optional(),
  FPS: field.integer(1, 60).optional(),
  VideoBitrate: field.integer(1, 6000).optional().describe('In kbit/s.'),
  Gop: gop.optional().describe('Default: one that fits the segments.'),
  Profile: field.integer(1, 3).optional().describe('Of H.264: 1 baseline, 2 main, 3 high. Default: 3.'),
  AudioBitrate: field.integer(1, 1000).optional().describe('In kbit/s. Default: 128.'),
  AudioRate: audioRate.optional().describe("Default: the source's."),
  AudioChannelNum: field.integer(1, 2).optional().describe("Default: the source's, up to 2."),
  AudioCodec: field.oneOf(['AAC', 'MP3']).optional().describe('Default: AAC.'),
  AudioProfile: field.oneOf(['aac_low', 'aac_he', 'aac_he_v2']).optional().describe('HE needs libfdk_aac in ffmpeg.'),
  ResWithSource: field
    .json(resWithSource, '{"Type":"short","Value":720}, with short, long, or screen and a Value such as "1280*720"')
    .optional()
    .describe("Keeps the source's shape, and never enlarges it. It beats Width and Height."),
  BitrateWithSource: field
    .json(bitrateWithSource, '{"UpLimit":2500,"LowerLimit":800,"Factor":0.8}')
    .optional()
    .describe('It beats VideoBitrate.'),
  FpsWithSource: field.json(fpsWithSource, '{"UpLimit":30,"LowerLimit":1}').optional().describe('It beats FPS.'),
});

const NEEDED_BY_VIDEO = [
  ['Width', 'ResWithSource'],
  ['Height', 'ResWithSource'],
  ['FPS', 'FpsWithSource'],
  ['VideoBitrate', 'BitrateWithSource'],
] as const;

const custom = CUSTOM.superRefine((params, context) => {
  const { Template, TemplateType, Width = 0, Height = 0, AudioCodec, AudioRate = 0, AudioProfile } = params;
  if (STANDARD.some((name) => name === Template)) field.refuse(context, 'Template', 'is a standard template');
  for (const [name, other] of TemplateType === 'audio' ? [] : NEEDED_BY_VIDEO) {
    if (params[name] !== undefined || params[other] !== undefined) continue;
    field.refuse(context, name, `or ${other} is needed for ${TemplateType}`, 'MissingParameter');
  }
  if (Math.min(Width, Height) > 1440) field.refuse(context, 'Height', 'or Width must be 1440 at most');
  if (AudioCodec === 'MP3' && AudioRate > 48_000) field.refuse(context, 'AudioRate', 'must be 48000 at most for MP3');
  if (AudioCodec === 'MP3' && AudioProfile) field.refuse(context, 'AudioProfile', 'is for AAC alone');
});

export const transcodingActions = [
  defineAction({
    name: 'AddLiveStreamTranscode',
    version,
    summary: "Transcodes an app's streams by a standard template, as `stream_<Template>`.",
    params: standard,
    result: NOTHING,
  }),
  defineAction({
    name: 'UpdateLiveStreamTranscode',
    version,
    summary: 'Changes when a standard template starts.',
    params: standard,
    result: NOTHING,
  }),
  defineAction({
    name: 'AddCustomLiveStreamTranscode',
    version,
    summary: "Transcodes an app's streams by a template of your own, as `stream_<Template>`.",
    params: custom,
    result: NOTHING,
  }),
  defineAction({
    name: 'UpdateCustomLiveStreamTranscode',
    version,
    summary: 'Replaces the settings of a custom template. Its running transcoders start again.',
    params: custom,
    result: NOTHING,
  }),
  defineAction({
    name: 'DeleteLiveStreamTranscode',
    version,
    summary: 'Removes a standard or custom template, and ends its streams.',
    params: z.object({ ...APP_RULE, Template: derivedName(64) }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveStreamTranscodeInfo',
    version,
    summary: "Lists a domain's transcoding templates.",
    params: z.object({ DomainTranscodeName: streamingDomain, AppName: field.nameOrAll().optional() }),
    result: z.object({
      DomainTranscodeList: wrapped(
        'DomainTranscodeInfo',
        z.object({
          TranscodeName: z.string(),
          TranscodeApp: z.string(),
          TranscodeTemplate: z.string(),
          IsLazy: z.boolean(),
          CustomTranscodeParameters: z
            .object({
              TemplateType: z.enum(TYPES),
              Width: z.number().optional(),
              Height: z.number().optional(),
              FPS: z.number().optional(),
              VideoBitrate: z.number().optional(),
              Gop: z.string().optional(),
              VideoProfile: z.string().optional(),
              AudioBitrate: z.number().optional(),
              AudioRate: z.number().optional(),
              AudioChannelNum: z.number().optional(),
              AudioCodec: z.string().optional(),
              AudioProfile: z.string().optional(),
              ResWithSource: resWithSource.optional(),
              BitrateWithSource: bitrateWithSource.optional(),
              FpsWithSource: fpsWithSource.optional(),
            })
            .optional(),
        }),
      ),
    }),
  }),
] as const;
