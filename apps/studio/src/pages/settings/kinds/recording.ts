import { count } from '../../../ui/index.js';
import { everyPage } from '../context.js';
import { choice, labelOf, lines, list, number, text, time, toggle, type Choices, type Draft } from '../form/fields.js';
import { defineKind, type Params } from '../kind.js';
import { APP, mono, NEXT_INGEST, pathOf, span, STREAM, STREAMS } from './common.js';
import { groupChoices } from './library.js';

const TRIGGERS: Choices = [
  [0, 'Always'],
  [7, 'When I start it'],
  [2, 'If the ingest URL has record=1'],
  [1, 'If my server says so'],
];
const FORMATS: Choices = [
  ['mp4', 'MP4'],
  ['m3u8', 'HLS, in TS'],
  ['cmaf', 'HLS, in CMAF'],
  ['flv', 'FLV'],
];

const SHARED = {
  scope: 'main',
  effect: NEXT_INGEST,
  merges: true,
  removal: 'A recording that is running goes on until its stream ends. Files that were made stay.',
} as const;
const OnDemand = choice('Records', TRIGGERS, { initial: 0 });
const DelayTime = number('Seconds to wait for a reconnect', {
  initial: 180,
  hint: 'From 15. The recording ends after that.',
});

/** The form has the templates as one text, and the API as a list. */
type WithTemplates<Form> = Omit<Form, 'TranscodeTemplates'> & { TranscodeTemplates?: string };
const templatesOf = (form: { TranscodeTemplates?: string }): { TranscodeTemplates: string[] | undefined } => ({
  TranscodeTemplates: form.TranscodeTemplates?.split(/\s*,\s*/),
});
const TEMPLATES_HINT = 'The names of live templates or multi-bitrate groups, one on each line.';

const isSliced = ({ Format }: Draft): boolean => Format === 'm3u8' || Format === 'cmaf';
const FORMAT = {
  Format: choice('Format', FORMATS, { initial: 'mp4' }),
  CycleDuration: number('Seconds in a file', { blank: 'Default' }),
  SliceDuration: number('Seconds in a slice', { blank: '30', when: isSliced }),
  OssObjectPrefix: text('File names', {
    blank: 'record/{AppName}/{StreamName}/{Sequence}_{EscapedStartTime}_{EscapedEndTime}',
    fixed: true,
    wide: true,
  }),
  SliceOssObjectPrefix: text('Slice names', {
    blank: 'record/{AppName}/{StreamName}/{UnixTimestamp}_{Sequence}',
    fixed: true,
    wide: true,
    when: isSliced,
  }),
};
const namesOneStream = ({ StreamName }: Draft): boolean => StreamName !== '*';

export const bucketRecording = defineKind({
  ...SHARED,
  title: 'Recording to a bucket',
  noun: 'bucket rule',
  description:
    'Write plain files to a folder or an S3 bucket. A stream goes to a bucket or to the library, never both.',
  empty: 'Nothing is recorded to a bucket.',
  list: ({ api, domain }) =>
    everyPage(
      30,
      async (PageNum, PageSize) =>
        (await api.call('DescribeLiveRecordConfig', { DomainName: domain, PageNum, PageSize })).LiveAppRecordList
          .LiveAppRecord,
    ),
  add: ({ api, domain }, form: WithTemplates<Params<'AddLiveAppRecordConfig'>>) =>
    api.call('AddLiveAppRecordConfig', { ...form, ...templatesOf(form), DomainName: domain, OssEndpoint: 'local' }),
  edit: ({ api, domain }, form) =>
    api.call('UpdateLiveAppRecordConfig', { ...form, ...templatesOf(form), DomainName: domain }),
  remove: ({ api }, { DomainName, AppName, StreamName }) =>
    api.call('DeleteLiveAppRecordConfig', { DomainName, AppName, StreamName }),
  name: pathOf,
  columns: {
    ...STREAMS,
    Bucket: ({ OssBucket }) => mono(OssBucket),
    Formats: ({ RecordFormatList }) =>
      RecordFormatList.RecordFormat.map(({ Format }) => labelOf(FORMATS, Format)).join(' · ') || 'Transcoded only',
    Records: ({ OnDemond }) => labelOf(TRIGGERS, OnDemond),
    Kept: ({ ExpireDays }) => (ExpireDays ? count(ExpireDays, 'day') : 'For ever'),
  },
  fields: {
    AppName: APP,
    StreamName: STREAM,
    OssBucket: text('Bucket', {
      fixed: true,
      initial: 'recordings',
      hint: 'A folder under buckets/ in the data folder, or a bucket of your S3 store.',
    }),
    OnDemand,
    RecordFormat: list('Files', 'format', FORMAT, { initial: [{ Format: 'mp4' }], blank: '' }),
    ExpireDays: number('Days to keep', { initial: 0, hint: '0 keeps recordings for ever.' }),
    DelayTime,
    StartTime: time('Only from', { blank: 'Leave empty for any time.', more: true, when: namesOneStream }),
    EndTime: time('Only until', { blank: 'Up to 7 days later.', more: true, when: namesOneStream }),
    TranscodeRecordFormat: list('Files of transcoded streams', 'transcoded format', FORMAT, { blank: '', more: true }),
    TranscodeTemplates: lines('Templates to record', ',', {
      hint: TEMPLATES_HINT,
      more: true,
      when: (draft) => (draft.TranscodeRecordFormat as Draft[]).length,
    }),
  },
  toForm: ({ OnDemond, RecordFormatList, TranscodeRecordFormatList, TranscodeTemplates, ...rule }) => ({
    ...rule,
    OnDemand: OnDemond,
    RecordFormat: RecordFormatList.RecordFormat,
    TranscodeRecordFormat: TranscodeRecordFormatList.RecordFormat,
    TranscodeTemplates: TranscodeTemplates.Templates.join(),
  }),
});

export const libraryRecording = defineKind({
  ...SHARED,
  title: 'Recording to the library',
  noun: 'library rule',
  description: 'Each broadcast becomes a video that you can search, play and edit.',
  empty: 'Nothing is recorded to the library.',
  list: ({ api, domain }) =>
    everyPage(
      100,
      async (PageNum, PageSize) =>
        (await api.call('DescribeLiveRecordVodConfigs', { DomainName: domain, PageNum, PageSize })).LiveRecordVodConfigs
          .LiveRecordVodConfig,
    ),
  add: ({ api, domain }, form: WithTemplates<Params<'AddLiveRecordVodConfig'>>) =>
    api.call('AddLiveRecordVodConfig', { ...form, ...templatesOf(form), DomainName: domain }),
  edit: ({ api, domain }, form) =>
    api.call('UpdateLiveRecordVodConfig', { ...form, ...templatesOf(form), DomainName: domain }),
  remove: ({ api }, { DomainName, AppName, StreamName }) =>
    api.call('DeleteLiveRecordVodConfig', { DomainName, AppName, StreamName }),
  name: pathOf,
  columns: {
    ...STREAMS,
    Records: (rule) => labelOf(TRIGGERS, rule.OnDemand),
    'Longest video': ({ CycleDuration, AutoCompose }) =>
      span(CycleDuration) + (AutoCompose === 'ON' ? ', joined afterwards' : ''),
  },
  fields: {
    AppName: APP,
    StreamName: STREAM,
    OnDemand,
    VodTranscodeGroupId: choice('Template group', groupChoices, { initial: 'VOD_NO_TRANSCODE' }),
    CycleDuration: number('Seconds in a video', {
      initial: 3600,
      hint: 'From 300 to 21600. A longer broadcast makes several.',
    }),
    DelayTime,
    AutoCompose: toggle('Also join them into one video', { words: ['ON', 'OFF'] }),
    ComposeVodTranscodeGroupId: choice('Group of the joined video', groupChoices, {
      initial: 'VOD_NO_TRANSCODE',
      when: ({ AutoCompose }) => AutoCompose,
    }),
    RecordContent: toggle('Record transcoded streams in place of the source', {
      words: ['transcode', 'raw'],
      more: true,
    }),
    TranscodeTemplates: lines('Templates to record', ',', {
      hint: TEMPLATES_HINT,
      more: true,
      when: ({ RecordContent }) => RecordContent,
    }),
    StorageLocation: text('Bucket', { blank: "The library's", fixed: true, more: true }),
  },
  toForm: (rule) => ({ ...rule, TranscodeTemplates: rule.TranscodeTemplates.Templates.join() }),
});
