import { z } from 'zod';
import { defineAction } from '../action.js';
import * as field from '../params/field.js';
import type { Field } from '../params/scalars.js';
import { APP_RULE, derivedName, LIVE_VERSION as version, NOTHING, streamingDomain, wrapped } from './common.js';

const SIZES = ['lp_ld', 'lp_sd', 'lp_hd', 'lp_ud', 'lp_ld_v', 'lp_sd_v', 'lp_hd_v', 'lp_ud_v'] as const;

const decimal = (min: number, max: number): Field<number> =>
  field.custom(`a number from ${min} to ${max}`, (text) =>
    text.trim() && Number(text) >= min && Number(text) <= max ? Number(text) : undefined,
  );
const colour = field.custom('a colour such as 0xFFFFFF, or 0x000000A0 with opacity', (text) => {
  const [, digits] = /^(?:0x|#)?((?:[\da-f]{2}){3,4})$/i.exec(text.trim()) ?? [];
  return digits && `0x${digits.toUpperCase()}`;
});
const language = field.custom('a language tag such as en-US', (text) => {
  const tag = text.trim().replaceAll('_', '-');
  return /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i.test(tag) ? Intl.getCanonicalLocales(tag)[0] : undefined;
});
const channel = field.custom('CC1 to CC4, or SERVICE1 to SERVICE63', (text) =>
  /^(CC[1-4]|SERVICE([1-9]|[1-5]\d|6[0-3]))$/i.test(text) ? text.toUpperCase() : undefined,
);
const coordinate = z.union([z.number(), z.string().min(1).transform(Number)]).pipe(z.number().min(0).max(2));

const name = derivedName(64);
const id = field.text(64);
const Description = field.text(128).optional();
const PAGING = { PageNumber: field.pageNumber(), PageSize: field.pageSize(100, 100) };

const TEMPLATE = z.object({
  SrcLanguage: language,
  FontSizeNormalized: decimal(0.01, 1).describe("As a share of the picture's height."),
  PositionNormalized: field
    .json(z.tuple([coordinate, coordinate]), '[x,y], each from 0 to 2')
    .describe("The text's lower left corner, from the picture's. Both are shares of the height."),
  WordPerLine: field.integer(1, 500).describe('In Chinese and Japanese, characters.'),
  MaxLines: field.integer(1, 10).optional().describe('Default: 2.'),
  DstLanguage: language.optional().describe('What to translate into, if the source of text can.'),
  ShowSourceLan: field.boolean().optional().describe('Whether the original stands above a translation.'),
  FontName: field
    .matching(/^[\p{L}\d][\p{L}\d ._-]{0,63}$/u, 'up to 64 letters, digits, spaces and signs from "._-"')
    .optional()
    .describe('A family on the server, perhaps ending in -Bold or -Light. If it is not installed, another stands in.'),
  FontColor: colour.optional().describe('Default: white.'),
  BgColor: colour.optional().describe('Default: no background.'),
  BgWidthNormalized: decimal(0, 1).optional().describe("The background's margin, as a share of the font size."),
  BorderWidthNormalized: decimal(0, 1).optional().describe('The black outline, as a share of the font size.'),
  Width: field.text(8).optional().describe('Of a preview. It is stored, and has no effect.'),
  Height: field.text(8).optional().describe('As Width.'),
  Description,
  TextSource: field
    .matching(/^[a-z][a-z\d-]{0,63}$/, "speech, captions, api, or the name of a plugin's source")
    .optional()
    .describe('An extension. Default: speech.'),
  CaptionChannel: channel.optional().describe('An extension, for captions. Default: CC1, or else SERVICE1.'),
  Delay: field
    .integer(0, 15)
    .optional()
    .describe('An extension: the seconds for which the picture waits for its text. Default: 6 for speech, or else 0.'),
});

const RULE = {
  ...APP_RULE,
  SubtitleName: name.optional(),
  SubtitleId: id.optional().describe('In place of SubtitleName.'),
  Description,
  StudioName: field.custom<never>('left out, since there are no virtual backgrounds', () => undefined).optional(),
};
const LiveTemplate = field.oneOf(SIZES).describe('360p, 480p, 720p or 1080p. Those with `_v` are upright.');
const IsLazy = field.boolean().describe('Whether it starts at the first viewer, and stops 5 minutes after the last.');

const optionalText = z.string().optional();

export const subtitleActions = [
  defineAction({
    name: 'AddLiveAISubtitle',
    version,
    summary: 'Adds a subtitle template: where the text comes from, and how it looks.',
    params: z.object({
      SubtitleName: name,
      ...TEMPLATE.shape,
      CopyFrom: name.optional().describe('A template that gives the optional parameters that are left out.'),
    }),
    result: z.object({ SubtitleId: z.string() }),
  }),
  defineAction({
    name: 'UpdateLiveAISubtitle',
    version,
    summary: 'Changes the given settings of a subtitle template. Its running transcoders start again.',
    params: z.object({
      SubtitleId: id.optional(),
      SubtitleName: name.optional().describe('In place of SubtitleId. A template cannot be renamed.'),
      ...TEMPLATE.partial().shape,
    }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveAISubtitle',
    version,
    summary: 'Lists subtitle templates.',
    params: z.object({ SubtitleId: id.optional(), SubtitleName: name.optional(), ...PAGING }),
    result: z.object({
      SubtitleConfigs: wrapped(
        'SubtitleConfig',
        z.object({
          SubtitleId: z.string(),
          SubtitleName: z.string(),
          SrcLanguage: z.string(),
          FontSizeNormalized: z.string(),
          PositionNormalized: wrapped('Position', z.number()),
          WordPerline: z.number(),
          MaxLines: z.number(),
          DstLanguage: optionalText,
          ShowSourceLan: z.number(),
          FontName: optionalText,
          FontColor: optionalText,
          BgColor: optionalText,
          BgWidthNormalized: z.number().optional(),
          BorderWidthNormalized: z.number().optional(),
          Width: optionalText,
          Height: optionalText,
          Description: optionalText,
          TextSource: z.string(),
          CaptionChannel: optionalText,
          Delay: z.number(),
          RulesRefer: wrapped('RulesId', z.string()),
        }),
      ),
    }),
  }),
  defineAction({
    name: 'DeleteLiveAISubtitle',
    version,
    summary: 'Removes a subtitle template that no rule uses.',
    params: z.object({
      SubtitleId: id.optional(),
      SubtitleName: name.optional().describe('In place of SubtitleId.'),
      Force: field
        .boolean()
        .default(false)
        .describe('An extension: remove it even so. Its rules rest until a template has its name again.'),
    }),
    result: NOTHING,
  }),
  defineAction({
    name: 'AddLiveAIProduceRules',
    version,
    summary: "Subtitles an app's streams by a template, as `stream_<Suffix>`.",
    params: z.object({
      ...RULE,
      LiveTemplate,
      Suffix: name.optional().describe("Default: the template's name."),
      IsLazy: IsLazy.default(false),
    }),
    result: z.object({ RulesId: z.string() }),
  }),
  defineAction({
    name: 'UpdateLiveAIProduceRules',
    version,
    summary: 'Changes the given settings of a subtitle rule.',
    params: z.object({
      ...RULE,
      RulesId: id.optional(),
      Suffix: name.optional().describe("In place of RulesId. Default: the template's name. It cannot be changed."),
      LiveTemplate: LiveTemplate.optional(),
      IsLazy: IsLazy.optional(),
    }),
    result: NOTHING,
  }),
  defineAction({
    name: 'DescribeLiveAIProduceRules',
    version,
    summary: 'Lists subtitle rules.',
    params: z.object({
      Domain: streamingDomain.optional(),
      App: field.nameOrAll().optional(),
      SuffixName: name.optional(),
      RulesId: id.optional(),
      ...PAGING,
    }),
    result: z.object({
      RuleInfoList: wrapped(
        'RuleInfo',
        z.object({
          RulesId: z.string(),
          Domain: z.string(),
          App: z.string(),
          SubtitleName: z.string(),
          SuffixName: z.string(),
          LiveTemplate: z.enum(SIZES),
          IsLazy: z.boolean(),
          Description: optionalText,
          GmtModifyTime: z.string(),
        }),
      ),
    }),
  }),
  defineAction({
    name: 'DeleteLiveAIProduceRules',
    version,
    summary: 'Removes a subtitle rule, and ends its streams.',
    params: z.object({
      ...APP_RULE,
      SuffixName: name.optional(),
      RulesId: id.optional().describe('In place of SuffixName.'),
      Suffix: name.optional().describe('An extension: the same as SuffixName.'),
      SubtitleName: name.optional().describe('An extension, for a rule that was added with no suffix.'),
    }),
    result: NOTHING,
  }),
  defineAction({
    name: 'SendLiveSubtitle',
    version,
    extension: true,
    summary: "Shows text on a stream's subtitled twins whose template has `TextSource=api`.",
    params: z.object({
      Domain: streamingDomain,
      App: field.name(),
      Stream: field.name().describe('The source, with no suffix.'),
      Text: field.text(1000).optional().describe('Plain text. Without it, the screen is cleared.'),
      Duration: decimal(0.1, 3600).default(4).describe('In seconds. A later cue ends it sooner.'),
      StartTime: field.time().optional().describe('When it is live in the source, within a minute. Default: now.'),
      Suffix: name.optional().describe('Only the twin with this suffix, as for one language of several.'),
    }),
    result: z.object({ Suffixes: wrapped('Suffix', z.string()) }),
  }),
] as const;
