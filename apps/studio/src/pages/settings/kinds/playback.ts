import { count } from '../../../ui/index.js';
import { everyPage } from '../context.js';
import { choice, labelOf, number, type Choices } from '../form/fields.js';
import { defineKind, type Params } from '../kind.js';
import { APP, mono, NEXT_INGEST, pathOf, span, STREAM, STREAMS, IGNORE_TRANSCODED } from './common.js';

const transcoded = (ignored: boolean): string => (ignored ? 'Left out' : 'Included');

export const timeShift = defineKind({
  title: 'Time shift',
  noun: 'time-shift rule',
  description: 'Keep streams, so that viewers can rewind them and you can cut clips. The most specific rule applies.',
  effect: NEXT_INGEST,
  empty: 'No stream can be rewound.',
  scope: 'main',
  list: async ({ api, domain }) => (await api.call('DescribeLiveShiftConfigs', { DomainName: domain })).Content.Config,
  add: ({ api, domain }, form: Params<'OpenLiveShift'>) => api.call('OpenLiveShift', { ...form, DomainName: domain }),
  remove: ({ api }, { DomainName, AppName, StreamName }) =>
    api.call('CloseLiveShift', { DomainName, AppName, StreamName }),
  removal: 'From their next start, these streams cannot be rewound, unless another rule covers them.',
  name: pathOf,
  columns: {
    ...STREAMS,
    'Kept for': ({ Vision }) => count(Vision, 'day'),
    Segments: ({ Duration }) => (Duration ? span(Duration) : 'Default'),
    Transcoded: ({ IgnoreTranscode }) => transcoded(IgnoreTranscode),
  },
  fields: {
    AppName: APP,
    StreamName: STREAM,
    Vision: number('Days to keep', { initial: 7, hint: 'From 1 to 30.' }),
    Duration: number('Seconds in a segment', { blank: 'Default', hint: 'From 1 to 30.' }),
    IgnoreTranscode: IGNORE_TRANSCODED,
  },
});

const PROTOCOLS: Choices = [
  ['LLHLS_CMAF', 'Low-latency HLS, in CMAF'],
  ['LLHLS_TS', 'Low-latency HLS, in TS'],
  ['HLS_CMAF', 'HLS, in CMAF'],
  ['DASH_CMAF', 'DASH'],
  ['HLSDASH_CMAF', 'HLS and DASH, in CMAF'],
];

export const packaging = defineKind({
  title: 'Packaging',
  noun: 'packaging rule',
  description: 'Offer streams as low-latency HLS, CMAF or DASH, beside plain HLS.',
  effect: NEXT_INGEST,
  empty: 'No stream is offered as low-latency HLS, CMAF or DASH.',
  scope: 'main',
  list: ({ api, domain }) =>
    everyPage(
      30,
      async (PageNum, PageSize) =>
        (await api.call('DescribeLivePackageConfig', { DomainName: domain, PageNum, PageSize })).LivePackageConfigList
          .LivePackageConfig,
    ),
  add: ({ api, domain }, form: Params<'UpdateLivePackageConfig'> & Params<'AddLivePackageConfig'>) =>
    api.call('AddLivePackageConfig', { ...form, DomainName: domain }),
  edit: ({ api, domain }, form) => api.call('UpdateLivePackageConfig', { ...form, DomainName: domain }),
  remove: ({ api }, { DomainName, AppName, StreamName }) =>
    api.call('DeleteLivePackageConfig', { DomainName, AppName, StreamName }),
  removal: 'From their next start, these streams are not offered in this format.',
  name: pathOf,
  columns: {
    ...STREAMS,
    Format: ({ Protocol }) => labelOf(PROTOCOLS, Protocol),
    Playlist: ({ SegmentNum, SegmentDuration, PartDuration }) =>
      `${SegmentNum} × ${SegmentDuration} s${PartDuration ? `, parts of ${PartDuration} ms` : ''}`,
    Transcoded: ({ IgnoreTranscode }) => transcoded(IgnoreTranscode),
  },
  fields: {
    AppName: APP,
    StreamName: STREAM,
    Protocol: choice('Format', PROTOCOLS, { initial: 'LLHLS_CMAF' }),
    SegmentDuration: number('Seconds in a segment', { initial: 1, hint: 'Up to 10, or 2 for low latency.' }),
    SegmentNum: number('Segments in a playlist', { initial: 3, hint: 'From 3 to 10.' }),
    PartDuration: number('Milliseconds in a part', {
      blank: '35% of a segment',
      when: ({ Protocol }) => String(Protocol).startsWith('LLHLS'),
    }),
    IgnoreTranscode: IGNORE_TRANSCODED,
  },
});

const TRIGGERS: Choices = [
  ['CONFIG_ONLY', 'This rule'],
  ['PUBLISH_CONFIG', 'alidelay in the ingest URL, or else this rule'],
  ['PUBLISH_ONLY', 'Only alidelay in the ingest URL'],
];

export const delay = defineKind({
  title: 'Broadcast delay',
  noun: 'delay rule',
  description: 'Play a stream a second time, later. live/show is then also live/show-alidelay.',
  effect: NEXT_INGEST,
  empty: 'No stream is delayed.',
  scope: 'main',
  list: ({ api, domain }) =>
    everyPage(
      30,
      async (PageNum, PageSize) =>
        (await api.call('ListLiveDelayConfig', { Domain: domain, PageNum, PageSize })).DelayConfigList.DelayConfig,
    ),
  add: ({ api, domain }, form: Params<'CreateLiveDelayConfig'>) =>
    api.call('CreateLiveDelayConfig', { ...form, Domain: domain }),
  edit: ({ api, domain }, form) => api.call('UpdateLiveDelayConfig', { ...form, Domain: domain }),
  remove: ({ api }, { Domain, App, Stream }) => api.call('DeleteLiveDelayConfig', { Domain, App, Stream }),
  removal: 'From their next start, these streams have no delayed copy.',
  name: ({ App, Stream }) => `${App}/${Stream}`,
  columns: {
    Streams: ({ App, Stream }) => mono(`${App}/${Stream}`),
    Delay: ({ DelayTime }) => span(Number(DelayTime)),
    'Set by': ({ TaskTriggerMode }) => labelOf(TRIGGERS, TaskTriggerMode),
  },
  fields: {
    App: APP,
    Stream: STREAM,
    DelayTime: number('Seconds of delay', { initial: 60, hint: 'From 16 to 3600.' }),
    TaskTriggerMode: choice('Set by', TRIGGERS, { initial: 'CONFIG_ONLY' }),
  },
});
