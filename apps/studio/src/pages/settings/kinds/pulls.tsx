import type { ReactNode } from 'react';
import { Badge, formatMoment } from '../../../ui/index.js';
import { choice, labelOf, lines, secret, text, time, toggle, type Choices } from '../form/fields.js';
import { defineKind, type Params } from '../kind.js';
import { APP, AT_ONCE, mono, ONE_STREAM, pathOf, publicPart } from './common.js';

interface Pull {
  SourceUsing: string;
  StartTime?: string;
  EndTime?: string;
  LastError?: string;
}

function statusOf({ SourceUsing, StartTime, EndTime, LastError }: Pull): ReactNode {
  if (SourceUsing) return <Badge tone="success">Pulling</Badge>;
  if (EndTime && Date.parse(EndTime) < Date.now()) return <Badge>Over</Badge>;
  if (StartTime && Date.parse(StartTime) > Date.now()) return <Badge tone="accent">Scheduled</Badge>;
  if (!LastError) return <Badge>Connecting</Badge>;
  return (
    <>
      <Badge tone="danger">Failing</Badge>
      <div className="muted small">{LastError}</div>
    </>
  );
}

export const scheduledPulls = defineKind({
  title: 'Scheduled pulls',
  noun: 'scheduled pull',
  description: "Put another server's stream on the air, for a time or for good.",
  effect: AT_ONCE,
  empty: 'No pull is scheduled.',
  scope: 'main',
  refreshMs: 3000,
  list: async ({ api, domain }) =>
    (await api.call('DescribeLivePullStreamConfig', { DomainName: domain })).LiveAppRecordList.LiveAppRecord,
  add: ({ api, domain }, form: Params<'AddLivePullStreamInfoConfig'>) =>
    api.call('AddLivePullStreamInfoConfig', { ...form, DomainName: domain, OpenEnded: true }),
  edit: ({ api, domain }, form) =>
    api.call('UpdateLivePullStreamInfoConfig', { ...form, DomainName: domain, OpenEnded: true }),
  remove: ({ api }, { DomainName, AppName, StreamName }) =>
    api.call('DeleteLivePullStreamInfoConfig', { DomainName, AppName, StreamName }),
  removal: 'Its stream ends at once.',
  name: pathOf,
  columns: {
    Stream: (pull) => mono(pathOf(pull)),
    Source: ({ SourceUsing, SourceUrl }) => publicPart(SourceUsing || (SourceUrl.split(';')[0] ?? '')),
    When: ({ StartTime, EndTime }) =>
      [StartTime && `From ${formatMoment(StartTime)}`, EndTime && `Until ${formatMoment(EndTime)}`]
        .filter(Boolean)
        .join(' · ') || 'Always',
    Status: (pull) => statusOf(pull),
  },
  fields: {
    ...ONE_STREAM,
    SourceUrl: lines('Sources', ';', {
      hint: 'RTMP, HTTP-FLV, HLS or SRT URLs, one on each line. Those after the first are backups.',
    }),
    StartTime: time('From', { blank: 'Leave empty to start now.' }),
    EndTime: time('Until', { blank: 'Leave empty to go on for good.' }),
  },
});

const PROTOCOLS: Choices = [
  ['rtmp', 'RTMP'],
  ['httpflv', 'HTTP-FLV'],
  ['hls', 'HLS'],
];
const appOf = ({ AppName }: { AppName: string }): string => (AppName === 'ali_all_app' ? '*' : AppName);

export const triggeredPulls = defineKind({
  title: 'Triggered pulls',
  noun: 'triggered pull',
  description: 'Fetch any stream of an app from an origin server, for as long as it has viewers here.',
  effect: "Changes apply from each stream's next connection.",
  empty: 'A stream that is not on the air here is not looked for elsewhere.',
  scope: 'main',
  list: async ({ api, domain }) =>
    (await api.call('DescribeLiveLazyPullStreamConfig', { DomainName: domain })).LiveLazyPullConfigList
      .LiveLazyPullConfig,
  add: ({ api, domain }, form: Params<'SetLiveLazyPullStreamInfoConfig'>) =>
    api.call('SetLiveLazyPullStreamInfoConfig', { ...form, DomainName: domain }),
  remove: ({ api }, { DomainName, AppName }) => api.call('DeleteLiveLazyPullStreamInfoConfig', { DomainName, AppName }),
  removal: 'The streams that it is pulling end at once.',
  name: (pull) => `${appOf(pull)}/*`,
  columns: {
    Streams: (pull) => mono(`${appOf(pull)}/*`),
    Origins: ({ PullDomainName }) => mono(PullDomainName.replaceAll(';', ', ')),
    Protocol: ({ PullProtocol }) => labelOf(PROTOCOLS, PullProtocol),
  },
  fields: {
    AppName: APP,
    PullProtocol: choice('Protocol', PROTOCOLS, { initial: 'rtmp' }),
    PullDomainName: lines('Origins', ';', {
      hint: 'Hosts such as origin.example.com:1935, one on each line. Those after the first are backups.',
    }),
    PullAuthKey: secret("The origin's signing key", {
      blank: 'None',
      hint: 'The server never gives it back. Enter it again at every edit, or the pull goes on without it.',
    }),
    PullAppName: text("The origin's app", { blank: 'The same', more: true }),
    PullArgs: text('Query for the origin', { blank: 'None', more: true }),
    TranscodeLazy: toggle('Viewers of transcoded copies start it too', { words: ['yes', 'no'], more: true }),
  },
  toForm: (pull) => ({ ...pull, AppName: appOf(pull) }),
});
