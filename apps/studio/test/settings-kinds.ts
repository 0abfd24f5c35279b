// One rule of every kind: what to type to add it and to edit it, and what the API must then hold.
const DomainName = 'localhost';
const Domain = 'localhost';
const INGEST = { DomainName: 'push.localhost' };

/** Reads a list from the API, by the path of its items in the answer. */
const listed = (action, params, path) => async (api) =>
  [path.split('.').reduce((part, key) => part[key], await api.call(action, params).catch(notFound))].flat();

function notFound(error) {
  if (error.code !== 'InvalidConfig.NotFound') throw error;
  return { LiveStreamsNotifyConfig: [], LiveRecordNotifyConfig: [] };
}

export const argsOf = (name) => async (api) =>
  (
    await listed('DescribeLiveDomainConfigs', { DomainName, FunctionNames: name }, 'DomainConfigs.DomainConfig')(api)
  ).map(({ FunctionArgs }) =>
    Object.fromEntries(FunctionArgs.FunctionArg.map(({ ArgName, ArgValue }) => [ArgName, ArgValue])),
  );

const templates = listed(
  'DescribeLiveStreamTranscodeInfo',
  { DomainTranscodeName: Domain },
  'DomainTranscodeList.DomainTranscodeInfo',
);

const list = (noun, name, label, argument, [first, second]) => ({
  section: 'lists',
  noun,
  name: 'localhost',
  read: argsOf(name),
  add: [{ [label]: `${first}\n\n ${second} ` }, { [argument]: `${first},${second}` }],
  edit: [{ [label]: second }, { [argument]: second }],
});
const ADDRESSES = ['192.0.2.7', '198.51.100.0/24'];
const SITES = ['example.com', '*.example.org'];

export const KINDS = [
  list('IP allow list', 'ip_allow_list_set', 'Addresses', 'ip_list', ADDRESSES),
  list('IP block list', 'ip_black_list_set', 'Addresses', 'ip_list', ADDRESSES),
  list('referer allow list', 'referer_white_list_set', 'Sites', 'refer_domain_allow_list', SITES),
  list('referer block list', 'referer_black_list_set', 'Sites', 'refer_domain_deny_list', SITES),
  {
    section: 'remote-auth',
    noun: 'auth server',
    name: 'localhost',
    read: argsOf('remote_auth'),
    add: [
      { URL: 'http://127.0.0.1:1/auth?s=${stream_name}', Retries: '2' },
      { url: 'http://127.0.0.1:1/auth?s=${stream_name}', retries: '2', async: 'off' },
    ],
    edit: [{ 'With no answer': 'Let in' }, { on_timeout: 'allow', retries: '2' }],
  },
  {
    section: 'delivery',
    noun: 'header',
    name: 'X-Show',
    read: argsOf('set_resp_header'),
    add: [
      { Header: 'X-Show', Value: 'one' },
      { key: 'X-Show', value: 'one' },
    ],
    edit: [{ Value: 'two' }, { key: 'X-Show', value: 'two' }],
  },
  {
    section: 'delivery',
    noun: 'packaging rule',
    name: 'live/*',
    read: listed('DescribeLivePackageConfig', { DomainName }, 'LivePackageConfigList.LivePackageConfig'),
    add: [{}, { Protocol: 'LLHLS_CMAF', PartDuration: 350, IgnoreTranscode: true }],
    edit: [
      { Format: 'DASH', 'Seconds in a segment': '4' },
      { Protocol: 'DASH_CMAF', SegmentDuration: 4 },
    ],
  },
  {
    section: 'callbacks',
    noun: 'ingest callback',
    name: 'push.localhost',
    read: listed('DescribeLiveStreamsNotifyUrlConfig', INGEST, 'LiveStreamsNotifyConfig'),
    add: [
      { URL: 'http://127.0.0.1:1/a', 'Sign the callbacks': true, 'Signing key': 'k1' },
      { NotifyReqAuth: 'yes', NotifyAuthKey: 'k1' },
    ],
    edit: [
      { URL: 'http://127.0.0.1:1/b' },
      { NotifyUrl: 'http://127.0.0.1:1/b', NotifyReqAuth: 'yes', NotifyAuthKey: 'k1' },
    ],
  },
  {
    section: 'callbacks',
    noun: 'recording callback',
    name: 'localhost',
    read: listed('DescribeLiveRecordNotifyConfig', { DomainName }, 'LiveRecordNotifyConfig'),
    add: [{ URL: 'http://127.0.0.1:1/a' }, { NotifyUrl: 'http://127.0.0.1:1/a', NeedStatusNotify: false }],
    edit: [{ 'Tell of starts and pauses too': true }, { NeedStatusNotify: true }],
  },
  {
    section: 'time-shift',
    noun: 'time-shift rule',
    name: 'news/*',
    read: async (api) =>
      (await listed('DescribeLiveShiftConfigs', { DomainName }, 'Content.Config')(api)).filter(
        ({ AppName }) => AppName === 'news',
      ),
    add: [
      { App: 'news', 'Seconds in a segment': '4' },
      { Vision: 7, Duration: 4 },
    ],
    edit: [
      { 'Days to keep': '30', 'Leave out transcoded streams': false },
      { Vision: 30, Duration: 4, IgnoreTranscode: false },
    ],
  },
  {
    section: 'time-shift',
    noun: 'delay rule',
    name: 'live/*',
    read: listed('ListLiveDelayConfig', { Domain }, 'DelayConfigList.DelayConfig'),
    add: [{}, { DelayTime: '60' }],
    edit: [{ 'Seconds of delay': '90' }, { DelayTime: '90' }],
  },
  {
    section: 'recording',
    noun: 'bucket rule',
    name: 'live/show',
    read: listed('DescribeLiveRecordConfig', { DomainName }, 'LiveAppRecordList.LiveAppRecord'),
    add: [
      { Stream: 'show', Bucket: 'tapes', Records: 'When I start it' },
      { OssBucket: 'tapes', OnDemond: 7 },
    ],
    edit: [
      { Format: 'HLS, in TS', 'Seconds in a slice': '10' },
      { OnDemond: 7, RecordFormatList: { RecordFormat: [{ Format: 'm3u8', SliceDuration: 10 }] } },
    ],
  },
  {
    section: 'recording',
    noun: 'library rule',
    name: 'live/*',
    read: listed('DescribeLiveRecordVodConfigs', { DomainName }, 'LiveRecordVodConfigs.LiveRecordVodConfig'),
    add: [{}, { VodTranscodeGroupId: 'VOD_NO_TRANSCODE', AutoCompose: 'OFF', RecordContent: 'raw' }],
    edit: [{ 'Seconds in a video': '600' }, { CycleDuration: 600 }],
  },
  {
    section: 'transcoding',
    noun: 'standard template',
    name: 'live/*_lsd',
    read: templates,
    add: [{}, { TranscodeTemplate: 'lsd', IsLazy: false }],
    edit: [{ 'Run only while someone watches': true }, { IsLazy: true }],
  },
  {
    section: 'transcoding',
    noun: 'custom template',
    name: 'live/*_small',
    read: templates,
    add: [
      { Name: 'small', 'H.264 profile': 'Main' },
      { CustomTranscodeParameters: { Width: 1280, FPS: 30, VideoProfile: 'main' } },
    ],
    edit: [
      { "Keep the source's shape": true, 'To pixels': '360' },
      { CustomTranscodeParameters: { ResWithSource: { Type: 'short', Value: 360 }, VideoProfile: 'main' } },
    ],
  },
  {
    section: 'transcoding',
    noun: 'group',
    name: 'live/*_abr',
    read: listed('DescribeLiveMultiBitrateGroups', { Domain }, 'Groups.Group'),
    add: [{}, { Renditions: { Rendition: [{ Name: '360p' }, { Name: '720p' }, { Name: '1080p' }] } }],
    edit: [
      { Height: '240' },
      { Renditions: { Rendition: [{ Name: '240p', Height: 240 }, { Name: '720p' }, { Name: '1080p' }] } },
    ],
  },
  {
    section: 'subtitles',
    noun: 'subtitle template',
    name: 'en',
    read: listed('DescribeLiveAISubtitle', {}, 'SubtitleConfigs.SubtitleConfig'),
    add: [
      { 'Text comes from': 'Text that I send' },
      { TextSource: 'api', BgColor: '0x000000A0', PositionNormalized: { Position: [0.1, 0.06] } },
    ],
    edit: [{ 'Words on a line': '7' }, { WordPerline: 7, TextSource: 'api' }],
  },
  {
    section: 'subtitles',
    noun: 'subtitle rule',
    name: 'live/*_cues',
    before: (api) =>
      api.call('AddLiveAISubtitle', {
        SubtitleName: 'cues',
        TextSource: 'api',
        SrcLanguage: 'en',
        FontSizeNormalized: 0.05,
        PositionNormalized: [0, 0],
        WordPerLine: 9,
      }),
    read: listed('DescribeLiveAIProduceRules', { Domain }, 'RuleInfoList.RuleInfo'),
    add: [{ Template: 'cues' }, { SuffixName: 'cues', LiveTemplate: 'lp_hd' }],
    edit: [{ Size: '360p, upright' }, { LiveTemplate: 'lp_ld_v' }],
  },
  {
    section: 'pulls',
    noun: 'scheduled pull',
    name: 'live/lobby',
    read: listed('DescribeLivePullStreamConfig', { DomainName }, 'LiveAppRecordList.LiveAppRecord'),
    // The browser is nine hours ahead of UTC.
    add: [
      { Stream: 'lobby', Sources: 'rtmp://127.0.0.1:1/a/b\nrtmp://127.0.0.1:1/a/c', From: '2099-01-01T09:00' },
      { SourceUrl: 'rtmp://127.0.0.1:1/a/b;rtmp://127.0.0.1:1/a/c', StartTime: '2099-01-01T00:00:00Z' },
    ],
    edit: [{ Until: '2099-02-01T09:00' }, { StartTime: '2099-01-01T00:00:00Z', EndTime: '2099-02-01T00:00:00Z' }],
  },
  {
    section: 'pulls',
    noun: 'triggered pull',
    name: '*/*',
    read: listed('DescribeLiveLazyPullStreamConfig', { DomainName }, 'LiveLazyPullConfigList.LiveLazyPullConfig'),
    add: [
      { App: '*', Origins: '127.0.0.1:1' },
      { PullDomainName: '127.0.0.1:1', PullProtocol: 'rtmp' },
    ],
    edit: [{ Protocol: 'HLS' }, { PullProtocol: 'hls' }],
  },
  {
    section: 'limits',
    noun: 'limit',
    name: 'push.localhost',
    read: async (api) =>
      (await listed('DescribeLiveDomainLimit', INGEST, 'LiveDomainLimitList.LiveDomainLimit')(api)).filter(
        ({ LimitNum }) => LimitNum,
      ),
    add: [{}, { LimitNum: 10 }],
    edit: [{ 'Most streams at once': '3' }, { LimitNum: 3 }],
  },
  {
    // The API does not say when a ban ends.
    section: 'limits',
    noun: 'ban',
    name: 'live/pirate',
    read: async (api) =>
      (await listed('DescribeLiveStreamsBlockList', INGEST, 'StreamUrls.StreamUrl')(api)).map((url) => ({ url })),
    add: [{ Stream: 'pirate' }, { url: 'push.localhost/live/pirate' }],
    edit: [{ Until: '2099-01-01T09:00' }, { url: 'push.localhost/live/pirate' }],
  },
  {
    section: 'templates',
    noun: 'template group',
    name: 'Web',
    read: async (api) =>
      Promise.all(
        (await listed('ListTranscodeTemplateGroup', {}, 'TranscodeTemplateGroupList')(api))
          .slice(2)
          .map(
            async ({ TranscodeTemplateGroupId }) =>
              (await api.call('GetTranscodeTemplateGroup', { TranscodeTemplateGroupId })).TranscodeTemplateGroup,
          ),
      ),
    add: [{ Name: 'Web' }, { Name: 'Web', TranscodeTemplateList: [{ Definition: 'HD', Video: '{"Width":"1280"}' }] }],
    edit: [
      { Width: '960', 'Add output': 'click' },
      { TranscodeTemplateList: [{ Video: '{"Width":"960"}' }, { Definition: 'HD' }] },
    ],
  },
  {
    section: 'categories',
    noun: 'category',
    name: '<b>News</b>',
    renamed: '体育',
    read: listed('GetCategories', {}, 'SubCategories.Category'),
    add: [{ Name: '<b>News</b>' }, { CateName: '<b>News</b>' }],
    edit: [{ Name: '体育' }, { CateName: '体育' }],
  },
];
