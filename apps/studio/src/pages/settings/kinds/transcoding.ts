import type { ActionResult, Actions } from '@eddycast/openapi';
import { formatBitRate } from '../../../ui/index.js';
import type { Context } from '../context.js';
import { choice, group, labelOf, list, number, text, type Choices, type Draft } from '../form/fields.js';
import { defineKind, type Params } from '../kind.js';
import { APP, LAZY, mono, ON_AIR, runs } from './common.js';

type Template = ActionResult<
  Actions['DescribeLiveStreamTranscodeInfo']
>['DomainTranscodeList']['DomainTranscodeInfo'][number];

async function listTemplates({ api, domain }: Context, custom: boolean): Promise<Template[]> {
  const { DomainTranscodeList } = await api.call('DescribeLiveStreamTranscodeInfo', { DomainTranscodeName: domain });
  return DomainTranscodeList.DomainTranscodeInfo.filter((each) => !!each.CustomTranscodeParameters === custom);
}

const nameOf = ({ TranscodeApp, TranscodeTemplate }: Template): string => `${TranscodeApp}/*_${TranscodeTemplate}`;
const keyOf = ({ TranscodeApp, TranscodeTemplate }: Template): { App: string; Template: string } => ({
  App: TranscodeApp,
  Template: TranscodeTemplate,
});

const SHARED = {
  scope: 'main',
  effect: ON_AIR,
  remove: ({ api, domain }: Context, row: Template): Promise<unknown> =>
    api.call('DeleteLiveStreamTranscode', { ...keyOf(row), Domain: domain }),
  removal: 'Its streams end at once, for whoever is watching them.',
  name: nameOf,
} as const;

const STANDARD: Choices = [
  ['lld', '360p, 500 kbit/s'],
  ['lsd', '432p, 800 kbit/s'],
  ['lhd', '648p, 1.6 Mbit/s'],
  ['lud', '1080p, 3.5 Mbit/s'],
  ['ld', '360p, up to 500 kbit/s'],
  ['sd', '432p, up to 800 kbit/s'],
  ['hd', '648p, up to 1.6 Mbit/s'],
  ['ud', '1080p, up to 3.5 Mbit/s'],
];

export const standardTemplates = defineKind({
  ...SHARED,
  title: 'Standard templates',
  noun: 'standard template',
  description: 'A smaller H.264 copy of each stream of an app. With lsd, live/show is also live/show_lsd.',
  empty: 'No standard template is in use.',
  list: (context) => listTemplates(context, false),
  add: ({ api, domain }, form: Params<'AddLiveStreamTranscode'>) =>
    api.call('AddLiveStreamTranscode', { ...form, Domain: domain }),
  edit: ({ api, domain }, form) => api.call('UpdateLiveStreamTranscode', { ...form, Domain: domain }),
  columns: {
    Makes: (row) => mono(nameOf(row)),
    Quality: ({ TranscodeTemplate }) => labelOf(STANDARD, TranscodeTemplate),
    Runs: ({ IsLazy }) => runs(IsLazy),
  },
  fields: {
    App: APP,
    Template: choice(
      'Quality',
      STANDARD.map(([name, label]) => [name, `${label} (${name})`] as const),
      { key: true, initial: 'lsd' },
    ),
    Lazy: LAZY,
  },
  toForm: (row) => ({ ...keyOf(row), Lazy: row.IsLazy }),
});

const TYPES: Choices = [
  ['h264', 'H.264'],
  ['h264-nbhd', 'H.264, constant quality'],
  ['h265', 'H.265'],
  ['h265-nbhd', 'H.265, constant quality'],
  ['audio', 'Sound only'],
];
const PROFILES: Choices = [
  [1, 'Baseline'],
  [2, 'Main'],
  [3, 'High'],
];
const hasVideo = ({ TemplateType }: Draft): boolean => TemplateType !== 'audio';
const unless =
  (name: string) =>
  (draft: Draft): boolean =>
    hasVideo(draft) && !draft[name];
const FOLLOWS = { blank: '', when: hasVideo };

function pictureOf({ CustomTranscodeParameters: given }: Template): string {
  if (!given || given.TemplateType === 'audio') return 'None';
  const { ResWithSource: fit, Width, Height, FPS, FpsWithSource, VideoBitrate = 0, BitrateWithSource } = given;
  const size = fit ? `${fit.Value}${fit.Type === 'short' ? 'p' : ' at most'}` : `${Width}×${Height}`;
  return `${size}, ${FpsWithSource?.UpLimit ?? FPS} fps, ${formatBitRate(BitrateWithSource?.UpLimit ?? VideoBitrate)}`;
}

export const customTemplates = defineKind({
  ...SHARED,
  title: 'Custom templates',
  noun: 'custom template',
  description: 'The same, with a size, codec and rates of your choice.',
  empty: 'There are no custom templates.',
  list: (context) => listTemplates(context, true),
  add: ({ api, domain }, form: Params<'AddCustomLiveStreamTranscode'>) =>
    api.call('AddCustomLiveStreamTranscode', { ...form, Domain: domain }),
  edit: ({ api, domain }, form) => api.call('UpdateCustomLiveStreamTranscode', { ...form, Domain: domain }),
  columns: {
    Makes: (row) => mono(nameOf(row)),
    Codec: (row) => labelOf(TYPES, row.CustomTranscodeParameters?.TemplateType ?? ''),
    Picture: pictureOf,
    Runs: ({ IsLazy }) => runs(IsLazy),
  },
  fields: {
    App: APP,
    Template: text('Name', { key: true, hint: "It follows _ in the stream's name." }),
    TemplateType: choice('Codec', TYPES, { initial: 'h264' }),
    AudioBitrate: number('Sound, in kbit/s', { blank: '128' }),
    Width: number('Width', { initial: 1280, when: unless('ResWithSource') }),
    Height: number('Height', { initial: 720, when: unless('ResWithSource') }),
    VideoBitrate: number('Picture, in kbit/s', { initial: 2000, when: unless('BitrateWithSource') }),
    FPS: number('Frames a second', { initial: 30, when: unless('FpsWithSource') }),
    ResWithSource: group(
      "Keep the source's shape",
      {
        Type: choice(
          'Limit',
          [
            ['short', 'The short side'],
            ['long', 'The long side'],
            ['screen', 'Both, as in 1280*720'],
          ],
          { initial: 'short' },
        ),
        Value: text('To pixels', { initial: 720 }),
      },
      FOLLOWS,
    ),
    BitrateWithSource: group(
      "Follow the source's bit rate",
      {
        LowerLimit: number('Least kbit/s', { initial: 500 }),
        UpLimit: number('Most kbit/s', { initial: 2500 }),
        Factor: number("Share of the source's", { initial: 1, hint: 'From 0.01 to 1.' }),
      },
      FOLLOWS,
    ),
    FpsWithSource: group(
      "Follow the source's frame rate",
      { LowerLimit: number('Least frames', { initial: 1 }), UpLimit: number('Most frames', { initial: 30 }) },
      FOLLOWS,
    ),
    Lazy: LAZY,
    Gop: text('Key frame interval', {
      blank: 'Fits the segments',
      hint: 'In frames, or in seconds as 2s.',
      more: true,
      when: hasVideo,
    }),
    Profile: choice('H.264 profile', PROFILES, {
      blank: 'Default',
      more: true,
      when: ({ TemplateType }) => String(TemplateType).startsWith('h264'),
    }),
    AudioCodec: choice(
      'Sound codec',
      [
        ['AAC', 'AAC'],
        ['MP3', 'MP3'],
      ],
      { blank: 'Default', more: true },
    ),
    AudioProfile: choice(
      'AAC profile',
      [
        ['aac_low', 'LC'],
        ['aac_he', 'HE'],
        ['aac_he_v2', 'HE v2'],
      ],
      { blank: 'Default', more: true, when: ({ AudioCodec }) => AudioCodec !== 'MP3' },
    ),
    AudioRate: number('Sample rate, in Hz', { blank: "The source's", more: true }),
    AudioChannelNum: choice(
      'Channels',
      [
        [1, 'Mono'],
        [2, 'Stereo'],
      ],
      { blank: "The source's", more: true },
    ),
  },
  toForm: (row) => {
    const { VideoProfile, ...given } = row.CustomTranscodeParameters ?? {};
    const Profile = PROFILES.find((pair) => pair.some((word) => String(word).toLowerCase() === VideoProfile))?.[0];
    return { ...given, ...keyOf(row), Profile, Lazy: row.IsLazy };
  },
});

export const bitrateGroups = defineKind({
  title: 'Multi-bitrate groups',
  noun: 'group',
  description:
    "Several qualities behind one URL, from which each viewer's player picks. With abr, live/show is also live/show_abr.",
  effect: ON_AIR,
  empty: 'Every viewer gets the same quality.',
  scope: 'main',
  list: async ({ api, domain }) => (await api.call('DescribeLiveMultiBitrateGroups', { Domain: domain })).Groups.Group,
  add: ({ api, domain }, form: Params<'AddLiveMultiBitrateGroup'>) =>
    api.call('AddLiveMultiBitrateGroup', { ...form, Domain: domain }),
  edit: ({ api, domain }, form) => api.call('UpdateLiveMultiBitrateGroup', { ...form, Domain: domain }),
  remove: ({ api }, { Domain, App, GroupId }) => api.call('DeleteLiveMultiBitrateGroup', { Domain, App, GroupId }),
  removal: 'Its streams end at once. What time shift has kept of them still plays.',
  name: ({ App, GroupId }) => `${App}/*_${GroupId}`,
  columns: {
    Makes: ({ App, GroupId }) => mono(`${App}/*_${GroupId}`),
    Renditions: ({ Renditions }) => Renditions.Rendition.map(({ Name }) => Name).join(' · '),
    Runs: ({ IsLazy }) => runs(IsLazy),
  },
  fields: {
    App: APP,
    GroupId: text('Name', { key: true, initial: 'abr', hint: "It follows _ in the stream's name." }),
    Rendition: list(
      'Renditions',
      'rendition',
      {
        Height: number('Height'),
        VideoBitrate: number('kbit/s'),
        Width: number('Width', { blank: 'Any' }),
        Name: text('Called', { blank: 'By height' }),
      },
      {
        initial: [
          { Height: 360, VideoBitrate: 600 },
          { Height: 720, VideoBitrate: 2500 },
          { Height: 1080, VideoBitrate: 4500 },
        ],
        hint: 'Up to 8. A picture is never enlarged.',
      },
    ),
    MaxFPS: number('Most frames a second', { initial: 30 }),
    AudioBitrate: number('Sound, in kbit/s', { initial: 128 }),
    Lazy: LAZY,
  },
  toForm: ({ IsLazy, Renditions, ...rest }) => ({
    ...rest,
    Lazy: IsLazy,
    // A name that only repeats the height should follow it.
    Rendition: Renditions.Rendition.map((each) => ({
      ...each,
      Name: each.Name === `${each.Height}p` ? undefined : each.Name,
    })),
  }),
});
