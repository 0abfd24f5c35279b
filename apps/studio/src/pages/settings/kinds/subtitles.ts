import type { ActionInput, ActionResult, Actions } from '@eddycast/openapi';
import { everyPage, type Context } from '../context.js';
import { choice, labelOf, number, text, toggle, type Choices } from '../form/fields.js';
import { defineKind, type Params } from '../kind.js';
import { APP, LAZY, mono, ON_AIR, runs } from './common.js';

type Template = ActionResult<Actions['DescribeLiveAISubtitle']>['SubtitleConfigs']['SubtitleConfig'][number];
type TemplateParams = ActionInput<Actions['AddLiveAISubtitle']>;
type TemplateForm = Omit<TemplateParams, 'PositionNormalized'> & { Left: number; Bottom: number };

const listTemplates = ({ api }: Context): Promise<Template[]> =>
  everyPage(
    100,
    async (PageNumber, PageSize) =>
      (await api.call('DescribeLiveAISubtitle', { PageNumber, PageSize })).SubtitleConfigs.SubtitleConfig,
  );

const placed = ({ Left, Bottom, ...rest }: TemplateForm): TemplateParams => ({
  ...rest,
  PositionNormalized: [Left, Bottom],
});

const SOURCES: Choices = [
  ['speech', 'Speech recognition'],
  ['captions', "The stream's closed captions"],
  ['api', 'Text that I send'],
];
const SHARE = "As a share of the picture's height.";

export const subtitleTemplates = defineKind({
  title: 'Subtitle templates',
  noun: 'subtitle template',
  description: 'Where the text comes from, and how it looks. All domains share them.',
  effect: 'Changes apply at once, and restart the streams that use it.',
  empty: 'Add a template, and then a rule that uses it.',
  list: listTemplates,
  add: ({ api }, form: TemplateForm) => api.call('AddLiveAISubtitle', placed(form)),
  edit: ({ api }, form) => api.call('UpdateLiveAISubtitle', placed(form)),
  merges: true,
  remove: ({ api }, { SubtitleId }) => api.call('DeleteLiveAISubtitle', { SubtitleId }),
  removal: 'This works only once no rule uses it.',
  name: ({ SubtitleName }) => SubtitleName,
  columns: {
    Name: ({ SubtitleName }) => mono(SubtitleName),
    Text: ({ TextSource }) => labelOf(SOURCES, TextSource),
    Language: ({ SrcLanguage, DstLanguage }) => (DstLanguage ? `${SrcLanguage} into ${DstLanguage}` : SrcLanguage),
  },
  fields: {
    SubtitleName: text('Name', { key: true, initial: 'en' }),
    TextSource: choice('Text comes from', SOURCES, { initial: 'speech' }),
    SrcLanguage: text('Language', { initial: 'en-US' }),
    DstLanguage: text('Translate into', {
      blank: 'Nothing',
      hint: 'It needs a speech server.',
      when: ({ TextSource }) => TextSource === 'speech',
    }),
    CaptionChannel: text('Caption channel', {
      blank: 'CC1, or else SERVICE1',
      when: ({ TextSource }) => TextSource === 'captions',
    }),
    ShowSourceLan: toggle('Show the original too', { when: ({ DstLanguage }) => DstLanguage }),
    WordPerLine: number('Words on a line', { initial: 10 }),
    MaxLines: number('Most lines', { initial: 2 }),
    FontSizeNormalized: number('Size of the text', { initial: 0.055, hint: SHARE }),
    Delay: number('Seconds to wait for the text', { blank: '6 for speech, or else 0', more: true }),
    FontName: text('Font', { blank: 'Default', more: true }),
    FontColor: text('Text colour', { blank: '#FFFFFF', more: true }),
    BgColor: text('Background colour', {
      initial: '#000000A0',
      blank: 'None',
      hint: 'The last two digits are its opacity.',
      more: true,
    }),
    BorderWidthNormalized: number('Outline', { blank: 'Default', hint: "As a share of the text's size.", more: true }),
    BgWidthNormalized: number('Margin', { blank: 'Default', hint: "As a share of the text's size.", more: true }),
    Left: number('From the left', { initial: 0.1, hint: SHARE, more: true }),
    Bottom: number('From the bottom', { initial: 0.06, hint: SHARE, more: true }),
  },
  toForm: ({ WordPerline, PositionNormalized, ShowSourceLan, RulesRefer: _, ...rest }) => ({
    ...rest,
    WordPerLine: WordPerline,
    ShowSourceLan: ShowSourceLan === 1,
    Left: PositionNormalized.Position[0],
    Bottom: PositionNormalized.Position[1],
  }),
});

const HEIGHTS = Object.entries({ ld: 360, sd: 480, hd: 720, ud: 1080 });
const SIZES: Choices = [
  ...HEIGHTS.map(([name, height]) => [`lp_${name}`, `${height}p`] as const),
  ...HEIGHTS.map(([name, height]) => [`lp_${name}_v`, `${height}p, upright`] as const),
];

export const subtitleRules = defineKind({
  title: 'Subtitle rules',
  noun: 'subtitle rule',
  description: 'A subtitled copy of each stream of an app. With the suffix en, live/show is also live/show_en.',
  effect: ON_AIR,
  empty: 'No stream is subtitled.',
  scope: 'main',
  list: ({ api, domain }) =>
    everyPage(
      100,
      async (PageNumber, PageSize) =>
        (await api.call('DescribeLiveAIProduceRules', { Domain: domain, PageNumber, PageSize })).RuleInfoList.RuleInfo,
    ),
  add: ({ api, domain }, form: Params<'AddLiveAIProduceRules'>) =>
    api.call('AddLiveAIProduceRules', { ...form, Domain: domain }),
  edit: ({ api, domain }, form) => api.call('UpdateLiveAIProduceRules', { ...form, Domain: domain }),
  remove: ({ api }, { Domain, App, SuffixName }) => api.call('DeleteLiveAIProduceRules', { Domain, App, SuffixName }),
  removal: 'Its streams end at once, for whoever is watching them.',
  name: ({ App, SuffixName }) => `${App}/*_${SuffixName}`,
  columns: {
    Makes: ({ App, SuffixName }) => mono(`${App}/*_${SuffixName}`),
    Template: ({ SubtitleName }) => SubtitleName,
    Size: ({ LiveTemplate }) => labelOf(SIZES, LiveTemplate),
    Runs: ({ IsLazy }) => runs(IsLazy),
  },
  fields: {
    App: APP,
    SubtitleName: choice('Template', async (context) =>
      (await listTemplates(context)).map(({ SubtitleName }) => [SubtitleName, SubtitleName] as const),
    ),
    Suffix: text('Suffix', { key: true, blank: "The template's name" }),
    LiveTemplate: choice('Size', SIZES, { initial: 'lp_hd' }),
    IsLazy: LAZY,
  },
  toForm: ({ App, SubtitleName, SuffixName, LiveTemplate, IsLazy }) => ({
    App,
    SubtitleName,
    Suffix: SuffixName,
    LiveTemplate,
    IsLazy,
  }),
});
