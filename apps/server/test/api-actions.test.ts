import { actions, formatTime } from '@eddycast/openapi';
import { describe, expect, it } from 'vitest';
import { openapiCore, popCore } from './api-clients.js';
import { actionsOf, byDomain, functions, refusedWith, storedRules } from './api-helpers.js';
import { startServer } from './harness.js';

const [MAIN, SUB, PUSH] = ['live.example.com', 'sub.example.com', 'push.example.com'];
const AWKWARD = `a b+c*'"<x>&y=%20;--\\ 直播 🎥`;
const SHOW = { AppName: 'live', StreamName: 'show' };
const BAN = { DomainName: PUSH, ...SHOW, LiveStreamType: 'publisher' };
const RULE = { DomainName: MAIN, AppName: 'live', StreamName: '*' };
const NOTIFY = { NotifyUrl: "http://127.0.0.1:9/hook?a=<'1'>&b=%20", NotifyReqAuth: 'yes', NotifyAuthKey: 'k<&>"1' };
const HOUR = { StartTime: formatTime(Date.now() - 1800_000), EndTime: formatTime(Date.now() + 1800_000) };
const anyTime = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/);

const online = (status) => ({ DomainDetail: { DomainStatus: status } });
const mapped = (...pairs) => ({
  LiveDomainModels: { LiveDomainModel: pairs.map(([DomainName, Type]) => ({ DomainName, Type })) },
});

const HEADERS = { DomainName: MAIN, FunctionNames: 'set_resp_header' };

/** Sets two headers, and gives the parameters that name the first. */
async function firstHeader(call) {
  const Functions = functions({ set_resp_header: ['X-A', 'X-B'].map((key) => ({ key, value: '1' })) });
  await call('BatchSetLiveDomainConfigs', { DomainNames: MAIN, Functions });
  const { DomainConfigs } = await call('DescribeLiveDomainConfigs', HEADERS);
  return { DomainName: MAIN, ConfigId: DomainConfigs.DomainConfig[0].ConfigId };
}

/** A domain's life: an action, its parameters, and a part of its answer or the code of its refusal. */
const STORY = [
  ['AddLiveDomain', { DomainName: MAIN, LiveDomainType: 'liveVideo', Region: AWKWARD, Scope: 'overseas' }],
  ['AddLiveDomain', { DomainName: SUB, LiveDomainType: 'liveVideo', Region: 'cn-shanghai' }],
  ['AddLiveDomain', { DomainName: PUSH, LiveDomainType: 'liveEdge', Region: 'cn-shanghai' }],
  [
    'DescribeLiveUserDomains',
    { DomainName: 'EXAMPLE', LiveDomainType: 'liveVideo', PageSize: 1, PageNumber: 2 },
    { TotalCount: 2, Domains: { PageData: [{ DomainName: SUB, LiveDomainStatus: 'online', GmtCreated: anyTime }] } },
  ],
  ['DescribeLiveUserDomains', { DomainName: 'push.', DomainSearchType: 'pre_match' }, { TotalCount: 2 }],
  ['DescribeLiveUserDomains', { DomainName: 'localhost', DomainSearchType: 'full_match' }, { TotalCount: 1 }],
  ['DescribeLiveUserDomains', { RegionName: AWKWARD }, { Domains: { PageData: [{ DomainName: MAIN }] } }],
  ['DescribeLiveDomainDetail', { DomainName: MAIN }, { DomainDetail: { Region: AWKWARD, Scope: 'overseas' } }],
  ['StopLiveDomain', { DomainName: MAIN }],
  ['DescribeLiveDomainDetail', { DomainName: MAIN }, online('offline')],
  ['DescribeLiveUserDomains', { DomainStatus: 'offline' }, { TotalCount: 1 }],
  ['StartLiveDomain', { DomainName: MAIN }],
  ['DescribeLiveDomainDetail', { DomainName: MAIN }, online('online')],

  ['AddLiveDomainMapping', { PushDomain: PUSH, PullDomain: MAIN }],
  ['AddLiveDomainPlayMapping', { PlayDomain: SUB, PullDomain: MAIN }],
  ['DescribeLiveDomainMapping', { DomainName: PUSH }, mapped([MAIN, 'vhost'], [SUB, 'play'], [PUSH, 'publish'])],

  [
    'BatchSetLiveDomainConfigs',
    { DomainNames: `${MAIN},${PUSH}`, Functions: functions({ aliauth: { auth_key1: AWKWARD, ali_auth_delta: 60 } }) },
  ],
  [
    'DescribeLiveDomainConfigs',
    { DomainName: PUSH, FunctionNames: 'aliauth,https_force' },
    {
      DomainConfigs: {
        DomainConfig: [
          { FunctionArgs: { FunctionArg: expect.arrayContaining([{ ArgName: 'auth_key1', ArgValue: AWKWARD }]) } },
        ],
      },
    },
  ],
  ['DeleteLiveSpecificConfig', { DomainName: MAIN, ConfigId: '1' }, 'InvalidConfig.NotFound'],
  ['DeleteLiveSpecificConfig', firstHeader],
  [
    'DescribeLiveDomainConfigs',
    HEADERS,
    { DomainConfigs: { DomainConfig: [{ FunctionArgs: { FunctionArg: [{ ArgValue: 'X-B' }, {}] } }] } },
  ],
  ['BatchDeleteLiveDomainConfigs', { DomainNames: PUSH, FunctionNames: 'aliauth' }],
  [
    'DescribeLiveDomainConfigs',
    { DomainName: PUSH, FunctionNames: 'aliauth' },
    { DomainConfigs: { DomainConfig: [] } },
  ],

  ['OpenLiveShift', { ...RULE, Vision: 3, Duration: 4 }],
  ['DescribeLiveShiftConfigs', { DomainName: MAIN }, { Content: { Config: [{ ...RULE, Vision: 3, Duration: 4 }] } }],
  ['AddLivePackageConfig', { ...RULE, Protocol: 'HLS_CMAF' }],
  ['UpdateLivePackageConfig', { ...RULE, Protocol: 'DASH_CMAF', SegmentNum: 4, SegmentDuration: 2 }],
  [
    'DescribeLivePackageConfig',
    { DomainName: MAIN },
    { LivePackageConfigList: { LivePackageConfig: [{ Protocol: 'DASH_CMAF', SegmentNum: 4 }] } },
  ],
  ['SetLiveDomainLimit', { DomainName: PUSH, LimitNum: 5 }],

  async ({ publish }, state) => (state.source = await publish('live/show', { host: PUSH, key: '' })).send(5),
  [
    'DescribeLiveDomainLimit',
    { DomainName: MAIN },
    { LiveDomainLimitList: { LiveDomainLimit: [{ LimitNum: 5, CurrentNum: 1 }] } },
  ],
  ['DescribeLiveStreamState', { DomainName: SUB, ...SHOW }, { StreamState: 'online', Type: 'push' }],
  [
    'DescribeLiveStreamsOnlineList',
    { DomainName: MAIN },
    { TotalNum: 1, OnlineInfo: { LiveStreamOnlineInfo: [{ ...SHOW, PublishUrl: `rtmp://${PUSH}/live/show` }] } },
  ],
  ['ForbidLiveStream', BAN],
  (_, { source }) => source.publication.finished,
  ['DescribeLiveStreamState', { DomainName: PUSH, ...SHOW }, { StreamState: 'offline' }],
  ['DescribeLiveStreamsBlockList', { DomainName: MAIN }, { StreamUrls: { StreamUrl: [`${PUSH}/live/show`] } }],
  ['ResumeLiveStream', BAN],
  ['DescribeLiveStreamsBlockList', { DomainName: PUSH }, { TotalNum: 0 }],
  [
    'DescribeLiveStreamsPublishList',
    { DomainName: PUSH, ...HOUR },
    { PublishInfo: { LiveStreamPublishInfo: [{ DomainName: MAIN, ...SHOW, StopTime: anyTime }] } },
  ],
  ['DescribeLiveStreamsPublishList', { DomainName: PUSH, ...HOUR, StreamName: `' or '%'='%` }, { TotalNum: 0 }],
  ['DescribeLiveDomainTimeShiftData', { DomainName: MAIN }, { StreamData: { StreamModule: [SHOW] } }],

  ['SetLiveStreamsNotifyUrlConfig', { DomainName: PUSH, ...NOTIFY }],
  ['DescribeLiveStreamsNotifyUrlConfig', { DomainName: PUSH }, { LiveStreamsNotifyConfig: NOTIFY }],
  ['DeleteLiveStreamsNotifyUrlConfig', { DomainName: PUSH }],
  ['DescribeLiveStreamsNotifyUrlConfig', { DomainName: PUSH }, 'InvalidConfig.NotFound'],
  ['DeleteLivePackageConfig', RULE],
  ['DescribeLivePackageConfig', { DomainName: MAIN }, { TotalNum: 0 }],
  ['CloseLiveShift', RULE],
  ['DescribeLiveShiftConfigs', { DomainName: MAIN }, { Content: { Config: [] } }],
  ['DeleteLiveDomainPlayMapping', { PlayDomain: SUB, PullDomain: MAIN }],
  ['DeleteLiveDomainMapping', { PushDomain: PUSH, PullDomain: MAIN }],
  ['DescribeLiveDomainMapping', { DomainName: MAIN }, mapped([MAIN, 'vhost'])],
  ['DeleteLiveDomain', { DomainName: MAIN }],
  ['DescribeLiveDomainDetail', { DomainName: MAIN }, 'InvalidDomain.NotFound'],
];

const PAIR = { PushDomain: 'push.localhost', PullDomain: 'localhost' };
const setAuth = (DomainNames, aliauth) => [
  'BatchSetLiveDomainConfigs',
  { DomainNames, Functions: functions({ aliauth }) },
];
const LOCAL_BAN = { ...BAN, DomainName: 'push.localhost' };

/** An action, its parameters, the code of its refusal, and a word of the message. */
const REFUSALS = [
  [
    'AddLiveDomain',
    { DomainName: 'LOCALHOST', LiveDomainType: 'liveEdge', Region: 'x' },
    'DomainAlreadyExist',
    'localhost',
  ],
  [
    'AddLiveDomain',
    { DomainName: "a'; drop table rules", LiveDomainType: 'liveEdge', Region: 'x' },
    'InvalidParameter',
    'DomainName',
  ],
  ['AddLiveDomain', { DomainName: MAIN, Region: 'x' }, 'MissingParameter', 'LiveDomainType'],
  ['DeleteLiveDomain', { DomainName: MAIN }, 'InvalidDomain.NotFound', MAIN],
  ['StopLiveDomain', { DomainName: MAIN }, 'InvalidDomain.NotFound', MAIN],
  ['AddLiveDomainMapping', { PushDomain: 'localhost', PullDomain: 'push.localhost' }, 'IllegalOperation', 'ingest'],
  ['DeleteLiveDomainMapping', { ...PAIR, PullDomain: MAIN }, 'InvalidConfig.NotFound', MAIN],
  ['AddLiveDomainPlayMapping', { PlayDomain: 'localhost', PullDomain: 'localhost' }, 'IllegalOperation', 'own'],
  [...setAuth(`localhost,${MAIN}`, { auth_type: 'no_auth' }), 'InvalidDomain.NotFound', MAIN],
  [...setAuth('localhost', [{ auth_key1: 'new' }, { ali_auth_delta: 'soon' }]), 'InvalidParameter', 'ali_auth_delta'],
  [...setAuth('localhost', { auth_key1: 'new', configId: 5 }), 'InvalidConfig.NotFound', 'configId'],
  ['BatchSetLiveDomainConfigs', { DomainNames: 'localhost', Functions: '[{' }, 'InvalidParameter', 'Functions'],
  [
    'BatchSetLiveDomainConfigs',
    { DomainNames: 'localhost', Functions: functions({ gzip: {} }) },
    'InvalidParameter',
    'aliauth, ',
  ],
  [
    'BatchSetLiveDomainConfigs',
    { DomainNames: 'localhost', Functions: functions({ remote_auth: { url: 'x' } }) },
    'InvalidParameter',
    'url',
  ],
  [
    'BatchDeleteLiveDomainConfigs',
    { DomainNames: 'localhost', FunctionNames: 'aliauth,gzip' },
    'InvalidParameter',
    'gzip',
  ],
  [
    'BatchDeleteLiveDomainConfigs',
    { DomainNames: `localhost,${MAIN}`, FunctionNames: 'aliauth' },
    'InvalidDomain.NotFound',
    MAIN,
  ],
  ['OpenLiveShift', { DomainName: 'localhost', Vision: 31 }, 'InvalidParameter', 'Vision'],
  ['OpenLiveShift', { DomainName: 'push.localhost' }, 'IllegalOperation', 'streaming'],
  ['CloseLiveShift', { DomainName: 'localhost', AppName: 'live' }, 'InvalidConfig.NotFound', 'live/*'],
  ['DescribeLiveDomainTimeShiftData', { StartTime: '2020-01-01T00:00:00Z' }, 'InvalidEndTime.Mismatch', '31 days'],
  ['SetLiveDomainLimit', { DomainName: 'localhost', LimitNum: 1 }, 'IllegalOperation', 'ingest'],
  ['ForbidLiveStream', { ...LOCAL_BAN, ResumeTime: '2020-01-01T00:00:00Z' }, 'InvalidParameter', 'ResumeTime'],
  ['ForbidLiveStream', { ...LOCAL_BAN, StreamName: '*' }, 'InvalidParameter', 'StreamName'],
];

it('has a story that drives every declared action', () => {
  const driven = STORY.filter((step) => Array.isArray(step) && typeof step[2] !== 'string').map(([name]) => name);
  // The tests of the other topics make the same demand of theirs.
  expect(new Set(driven)).toEqual(
    actionsOf('Domains', 'Domain settings', 'Streams', 'Ingest callbacks', 'Time shift', 'Packaging'),
  );
});

describe.each([
  ['pop-core by GET', (url) => popCore(url, 'GET')],
  ['pop-core by POST', (url) => popCore(url, 'POST')],
  ['openapi-core', openapiCore],
])('%s', (_name, connect) => {
  it('is refused bad input, which changes nothing, and then drives every action', async () => {
    const server = await startServer({ apiRateLimit: 10_000 });
    const call = connect(server.url);
    const before = await storedRules(server);
    for (const [name, params, code, word] of REFUSALS) {
      await expect(call(name, params), `${name} ${word}`).rejects.toEqual(refusedWith(code, word));
    }
    expect(await storedRules(server)).toEqual(before);
    expect(server.context.domains.list().map(({ value }) => value)).toEqual(
      before.filter(({ kind }) => kind === 'domain').map(({ value }) => JSON.parse(value)),
    );

    const state = {};
    for (const step of STORY) {
      if (!Array.isArray(step)) {
        await step(byDomain(server), state);
        continue;
      }
      const [name, given, expected = {}] = step;
      const params = typeof given === 'function' ? await given(call) : given;
      if (typeof expected === 'string') {
        await expect(call(name, params), name).rejects.toEqual(refusedWith(expected));
        continue;
      }
      const { RequestId, ...answer } = await call(name, params);
      expect(RequestId, name).toMatch(/^[\dA-F-]{36}$/);
      // Parsing drops what is not declared, so the answer is the declared one exactly.
      expect(actions[name].result.parse(answer), name).toEqual(answer);
      expect(answer, name).toMatchObject(expected);
    }
    expect(JSON.stringify(server.logs)).not.toContain('直播');
  });
});
