import { count } from '../../../ui/index.js';
import { everyPage } from '../context.js';
import { number, time } from '../form/fields.js';
import { defineKind, type Params } from '../kind.js';
import { mono, ONE_STREAM, pathOf } from './common.js';

export const streamLimit = defineKind({
  title: 'Stream limit',
  noun: 'limit',
  description: 'How many streams may be published at once. Transcoded and delayed copies do not count.',
  effect: 'Changes apply to the next publisher. Those on the air stay.',
  empty: 'There is no limit.',
  scope: 'ingest',
  single: true,
  list: async ({ api, domain }) =>
    (await api.call('DescribeLiveDomainLimit', { DomainName: domain })).LiveDomainLimitList.LiveDomainLimit.filter(
      ({ LimitNum }) => LimitNum > 0,
    ),
  add: ({ api, domain }, { LimitNum }: Params<'SetLiveDomainLimit'>) =>
    api.call('SetLiveDomainLimit', { DomainName: domain, LimitNum }),
  remove: ({ api, domain }) => api.call('SetLiveDomainLimit', { DomainName: domain, LimitNum: 0 }),
  removal: 'Any number of streams may then be published.',
  name: ({ DomainName }) => DomainName,
  columns: { Limit: ({ LimitNum }) => count(LimitNum, 'stream'), 'On the air': ({ CurrentNum }) => CurrentNum },
  fields: { LimitNum: number('Most streams at once', { initial: 10 }) },
});

const LiveStreamType = 'publisher';

export const bans = defineKind({
  title: 'Banned streams',
  noun: 'ban',
  description: 'A banned name cannot be published, even with a signed URL.',
  effect: 'A ban disconnects the publisher at once.',
  empty: 'No stream is banned.',
  scope: 'ingest',
  list: async ({ api, domain }) => {
    const urls = await everyPage(
      1000,
      async (PageNum, PageSize) =>
        (await api.call('DescribeLiveStreamsBlockList', { DomainName: domain, PageNum, PageSize })).StreamUrls
          .StreamUrl,
    );
    return urls
      .map((url) => url.split('/'))
      .map(([DomainName = '', AppName = '', StreamName = '']) => ({ DomainName, AppName, StreamName }));
  },
  add: ({ api, domain }, form: Params<'ForbidLiveStream'>) =>
    api.call('ForbidLiveStream', { ...form, DomainName: domain, LiveStreamType }),
  remove: ({ api }, stream) => api.call('ResumeLiveStream', { ...stream, LiveStreamType }),
  removal: 'The stream can be published again at once.',
  name: pathOf,
  columns: { Stream: (ban) => mono(pathOf(ban)) },
  fields: { ...ONE_STREAM, ResumeTime: time('Until', { blank: 'Leave empty for six months from now.' }) },
});
