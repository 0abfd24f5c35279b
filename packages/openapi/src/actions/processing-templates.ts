import { z } from 'zod';
import * as field from '../params/field.js';
import { isAbsent, isRecord } from '../params/schema.js';

const MAX_TEMPLATES = 20;

/**
 * Drops empty values, and takes known keys in any case. Text is read as JSON, which is how `GetTranscodeTemplateGroup`
 * gives a template's parts.
 */
function tidy(input: unknown, keys: readonly string[] = []): unknown {
  let value = input;
  try {
    if (typeof input === 'string') value = JSON.parse(input);
  } catch {
    return input;
  }
  if (!isRecord(value)) return value;
  const spelled = (given: string): string => keys.find((key) => key.toLowerCase() === given.toLowerCase()) ?? given;
  const entries = Object.entries(value).filter(([, each]) => !isAbsent(each));
  return Object.fromEntries(entries.map(([key, each]) => [spelled(key), each]));
}

/** An object that refuses a key which would have no effect. */
function part<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<Partial<z.output<z.ZodObject<Shape>>>, unknown> {
  const error = (issue: z.core.$ZodRawIssue): string =>
    issue.code === 'unrecognized_keys'
      ? `${issue.keys.join(', ').slice(0, 100)} is not supported. The keys are ${Object.keys(shape).join(', ')}`
      : 'must be an object';
  return z.preprocess(
    (input) => tidy(input, Object.keys(shape)),
    z.strictObject(shape, { error }).partial(),
  ) as z.ZodType<Partial<z.output<z.ZodObject<Shape>>>, unknown>;
}

const decimal = (min: number, max: number): ReturnType<typeof field.custom<number, number>> =>
  field.custom(`a number from ${min} to ${max}`, (text) =>
    /^\d+(\.\d+)?$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined,
  );

/** A feature that this server lacks. Programs send such keys empty, and that is let through. */
const absent = z
  .unknown()
  .refine((value) => /^(\[\]|\{\})$/.test(JSON.stringify(tidy(value))), 'is not supported, and must be empty')
  .transform(() => undefined);

/** Bitrates are in kbit/s. */
const template = part({
  TranscodeTemplateId: field.matching(/^[\w-]{1,64}$/, 'the id of a template'),
  TemplateName: field.text(128),
  Definition: field.oneOf(['FD', 'LD', 'SD', 'HD', 'OD', '2K', '4K', 'SQ', 'HQ']),
  Type: field.oneOf(['Normal']),
  Container: part({ Format: field.oneOf(['mp4', 'm3u8', 'flv', 'ts', 'webm', 'mp3', 'm4a', 'ogg', 'flac', 'wav']) }),
  Video: part({
    Remove: field.boolean(),
    Codec: field.oneOf(['H.264', 'H.265', 'VP8', 'VP9', 'copy']),
    Width: field.integer(2, 8192),
    Height: field.integer(2, 8192),
    LongShortMode: field.boolean(),
    Bitrate: field.integer(10, 200_000),
    Maxrate: field.integer(10, 200_000),
    Crf: field.integer(0, 51),
    Fps: decimal(1, 240),
    Gop: field.matching(/^[1-9]\d{0,5}s?$/, 'a number of frames, or of seconds such as "2s"'),
    Profile: field.oneOf(['baseline', 'main', 'high']),
    Preset: field.oneOf(['ultrafast', 'superfast', 'veryfast', 'faster', 'fast', 'medium', 'slow', 'slower']),
    ScanMode: field.oneOf(['progressive']),
    PixFmt: field.oneOf(['yuv420p']),
  }),
  Audio: part({
    Remove: field.boolean(),
    Codec: field.oneOf(['AAC', 'MP3', 'OPUS', 'VORBIS', 'FLAC', 'PCM', 'copy']),
    Bitrate: field.integer(8, 1000),
    Samplerate: field.integer(8000, 192_000),
    Channels: field.integer(1, 8),
    Profile: field.oneOf(['aac_low']),
  }),
  MuxConfig: part({ Segment: part({ Duration: field.integer(1, 60) }) }),
  TransConfig: part({
    TransMode: field.oneOf(['onepass']),
    AdjDarMethod: field.oneOf(['rescale', 'pad', 'crop', 'none']),
    IsCheckReso: field.boolean(),
    IsCheckResoFail: field.boolean(),
    IsCheckVideoBitrate: field.boolean(),
    IsCheckVideoBitrateFail: field.boolean(),
    IsCheckAudioBitrate: field.boolean(),
    IsCheckAudioBitrateFail: field.boolean(),
  }),
  WatermarkIds: absent,
  EncryptSetting: absent,
  PackageSetting: absent,
  SubtitleList: absent,
});

export const templateList = field.json(
  z.array(template).max(MAX_TEMPLATES),
  `a JSON list of up to ${MAX_TEMPLATES} templates, such as [{"Definition":"SD","Container":{"Format":"mp4"},"Video":{"Width":1280}}]`,
);

/** A template in an answer. ApsaraVideo gives its parts as JSON text. */
export const TEMPLATE = z.object({
  TranscodeTemplateId: z.string(),
  TemplateName: z.string(),
  Definition: z.string(),
  Type: z.string(),
  Container: z.string(),
  Video: z.string().optional(),
  Audio: z.string().optional(),
  MuxConfig: z.string().optional(),
  TransConfig: z.string().optional(),
});
