import { ApiError } from '@eddycast/openapi';
import { secret, text, toggle } from '../form/fields.js';
import { defineKind, type Params } from '../kind.js';
import { publicPart } from './common.js';

const effect = 'Changes apply from the next event.';

/** The API answers 404 for a domain that has no callbacks. */
function noneIfMissing(error: unknown): [] {
  if (error instanceof ApiError && error.code === 'InvalidConfig.NotFound') return [];
  throw error;
}

const SIGNING = {
  NotifyReqAuth: toggle('Sign the callbacks', {
    hint: 'Your server can check them with verifyCallback, from @eddycast/auth.',
  }),
  NotifyAuthKey: secret('Signing key', { generate: true, when: ({ NotifyReqAuth }) => NotifyReqAuth }),
};

export const ingestCallback = defineKind({
  title: 'When streams start and stop',
  noun: 'ingest callback',
  description: 'A GET to your URL when a stream has been on the air for two seconds, and another when it ends.',
  effect,
  empty: 'Nobody is told.',
  scope: 'ingest',
  single: true,
  list: ({ api, domain }) =>
    api
      .call('DescribeLiveStreamsNotifyUrlConfig', { DomainName: domain })
      .then((answer) => [answer.LiveStreamsNotifyConfig], noneIfMissing),
  add: ({ api, domain }, form: Params<'SetLiveStreamsNotifyUrlConfig'>) =>
    api.call('SetLiveStreamsNotifyUrlConfig', { ...form, DomainName: domain }),
  remove: ({ api }, { DomainName }) => api.call('DeleteLiveStreamsNotifyUrlConfig', { DomainName }),
  removal: 'Your server will no longer be told when streams start and stop.',
  name: ({ DomainName }) => DomainName,
  columns: {
    URL: ({ NotifyUrl }) => publicPart(NotifyUrl),
    Signed: ({ NotifyReqAuth }) => (NotifyReqAuth === 'yes' ? 'Yes' : 'No'),
  },
  fields: {
    NotifyUrl: text('URL', { wide: true, hint: 'Any 2xx answer within five seconds counts as delivered.' }),
    ...SIGNING,
  },
  toForm: (config) => ({ ...config, NotifyReqAuth: config.NotifyReqAuth === 'yes' }),
});

export const recordingCallback = defineKind({
  title: 'When recordings are made',
  noun: 'recording callback',
  description: 'A POST to your URL for each recorded file, and for each failure.',
  effect,
  empty: 'Nobody is told.',
  scope: 'main',
  single: true,
  list: ({ api, domain }) =>
    api
      .call('DescribeLiveRecordNotifyConfig', { DomainName: domain })
      .then((answer) => [answer.LiveRecordNotifyConfig], noneIfMissing),
  add: ({ api, domain }, form: Params<'AddLiveRecordNotifyConfig'>) =>
    api.call('AddLiveRecordNotifyConfig', { ...form, DomainName: domain }),
  edit: ({ api, domain }, form) => api.call('UpdateLiveRecordNotifyConfig', { ...form, DomainName: domain }),
  merges: true,
  remove: ({ api }, { DomainName }) => api.call('DeleteLiveRecordNotifyConfig', { DomainName }),
  removal: 'Your server will no longer be told of recordings, or asked whether to make them.',
  name: ({ DomainName }) => DomainName,
  columns: {
    URL: ({ NotifyUrl }) => (NotifyUrl ? publicPart(NotifyUrl) : 'None'),
    Asks: ({ OnDemandUrl }) => (OnDemandUrl ? publicPart(OnDemandUrl) : 'Nobody'),
    Signed: ({ NotifyReqAuth }) => (NotifyReqAuth ? 'Yes' : 'No'),
  },
  fields: {
    NotifyUrl: text('URL', { wide: true, blank: 'None' }),
    NeedStatusNotify: toggle('Tell of starts and pauses too'),
    OnDemandUrl: text('Where to ask whether to record', {
      wide: true,
      blank: 'Nowhere',
      hint: 'For recording rules that say "If my server says so".',
    }),
    ...SIGNING,
  },
});
