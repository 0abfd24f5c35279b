import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { actions, formatTime } from '@eddycast/openapi';
import { hasFfmpeg } from '@eddycast/testkit';
import { describe, expect, it } from 'vitest';
import { openapiCore, popCore } from './api-clients.js';
import { actionsOf, byDomain, refusedWith, storedRules } from './api-helpers.js';
import { readPackets, startServer } from './harness.js';
import { around, BUCKET, bucketIn, DOMAIN, formats, readPlaylist, SHOW } from './recording-helpers.js';
import { between, controlsOf, smallClip, startRig } from './recording-rig.js';

const RULE = { ...SHOW, ...BUCKET, ...formats('mp4') };
const PREFIX = '录 像#1/{StreamName}/{StartTime}_{EndTime}';
const SLICES = '录 像#1/s?/{UnixTimestamp}_{Sequence}';
const RANGE = { ...SHOW, ...around(Date.now()) };
const NOTIFY = { ...DOMAIN, OnDemandUrl: 'http://127.0.0.1:9/ask' };
const withPrefix = (Format, field, template) => ({ ...RULE, ...formats({ Format, [field]: template }) });
const later = (days) => formatTime(Date.now() + days * 86_400_000);

/** An action, its parameters, the code of its refusal, and a word of the message. */
const REFUSALS = [
  ['AddLiveAppRecordConfig', { ...SHOW, ...BUCKET }, 'MissingParameter', 'RecordFormat'],
  ['AddLiveAppRecordConfig', { ...RULE, DomainName: 'push.localhost' }, 'IllegalOperation', 'streaming'],
  ['AddLiveAppRecordConfig', { ...RULE, OssBucket: '..' }, 'InvalidOssBucket.Malformed', 'OssBucket'],
  ['AddLiveAppRecordConfig', { ...RULE, ...formats('avi') }, 'InvalidFormat.Malformed', 'RecordFormat.1'],
  ['AddLiveAppRecordConfig', { ...RULE, ...formats('mp4', 'MP4') }, 'InvalidFormat.Malformed', 'RecordFormat.2'],
  ['AddLiveAppRecordConfig', withPrefix('mp4', 'CycleDuration', 4), 'InvalidCycleDuration.Malformed', '5 to'],
  [
    'AddLiveAppRecordConfig',
    withPrefix('mp4', 'OssObjectPrefix', `../${PREFIX}`),
    'InvalidOssObjectPrefix.Malformed',
    'inside',
  ],
  [
    'AddLiveAppRecordConfig',
    withPrefix('m3u8', 'SliceOssObjectPrefix', 'a'),
    'InvalidSliceOssObjectPrefix.Malformed',
    '{Unix',
  ],
  ['AddLiveAppRecordConfig', { ...RULE, OnDemand: 3 }, 'InvalidParameter', 'OnDemand'],
  ['AddLiveAppRecordConfig', { ...RULE, StreamName: '*', StartTime: later(1) }, 'InvalidParameter', 'StreamName'],
  ['AddLiveAppRecordConfig', { ...RULE, StartTime: later(2), EndTime: later(1) }, 'InvalidEndTime.Mismatch', 'EndTime'],
  ['AddLiveAppRecordConfig', { ...RULE, TranscodeRecordFormat: [{ Format: 'mp4' }] }, 'MissingParameter', 'Templates'],
  ['UpdateLiveAppRecordConfig', RULE, 'InvalidConfig.NotFound', 'live/show'],
  ['AddLiveRecordNotifyConfig', DOMAIN, 'MissingParameter', 'NotifyUrl'],
  ['AddLiveRecordNotifyConfig', { ...NOTIFY, NotifyReqAuth: true }, 'MissingParameter', 'NotifyAuthKey'],
  ['DescribeLiveRecordNotifyConfig', DOMAIN, 'InvalidConfig.NotFound', 'localhost'],
  ['RealTimeRecordCommand', { ...SHOW, Command: 'start' }, 'InvalidConfig.NotFound', 'live/show'],
  ['DescribeLiveStreamRecordIndexFiles', { ...RANGE, EndTime: later(4) }, 'InvalidEndTime.Mismatch', '4 days'],
  ['DescribeLiveStreamRecordIndexFile', { ...SHOW, RecordId: 'none' }, 'InvalidRecordId.NotFound', 'RecordId'],
  ['CreateLiveStreamRecordIndexFiles', { ...RANGE, ...BUCKET, OssObject: 'a.m3u8' }, 'NoRecordContent', 'slice'],
  [
    'CreateLiveStreamRecordIndexFiles',
    { ...RANGE, ...BUCKET, OssObject: '../a' },
    'InvalidOssObject.Malformed',
    'inside',
  ],
];

describe.each([
  ['pop-core', (url) => popCore(url, 'POST')],
  ['openapi-core', openapiCore],
])('%s', (_name, connect) => {
  it('is refused bad input, which changes nothing, and then drives every recording action', async () => {
    const server = await startServer({ apiRateLimit: 10_000 });
    const client = connect(server.url);
    const before = await storedRules(server);
    for (const [name, params, code, word] of REFUSALS) {
      await expect(client(name, params), `${name} ${word}`).rejects.toEqual(refusedWith(code, word));
    }
    expect(await storedRules(server)).toEqual(before);

    const driven = new Set();
    async function call(name, params) {
      const { RequestId: _id, ...answer } = await client(name, params);
      expect(actions[name].result.parse(answer), name).toEqual(answer);
      driven.add(name);
      return answer;
    }
    const refused = (name, params, code) => expect(client(name, params), name).rejects.toEqual(refusedWith(code));
    const command = (Command) => ['RealTimeRecordCommand', { ...SHOW, Command }];

    const m3u8 = { Format: 'm3u8', OssObjectPrefix: PREFIX, SliceOssObjectPrefix: SLICES };
    const transcoded = { TranscodeRecordFormat: [{ Format: 'flv' }], TranscodeTemplates: ['lld'] };
    await call('AddLiveAppRecordConfig', { ...RULE, ...formats(m3u8, 'mp4'), ...transcoded, DelayTime: 600 });
    await refused('AddLiveAppRecordConfig', RULE, 'ConfigAlreadyExists');
    const period = { StartTime: later(1), EndTime: later(30) };
    await call('AddLiveAppRecordConfig', { ...RULE, StreamName: 'final', ...period });
    await call('UpdateLiveAppRecordConfig', {
      ...RULE,
      ...formats({ Format: 'm3u8', CycleDuration: 900 }),
      OnDemand: 7,
    });
    const { LiveAppRecordList, TotalNum } = await call('DescribeLiveRecordConfig', DOMAIN);
    expect(TotalNum).toBe(2);
    expect(LiveAppRecordList.LiveAppRecord).toMatchObject([
      {
        ...{ ...SHOW, ...BUCKET, DelayTime: 600, OnDemond: 7, TranscodeTemplates: { Templates: ['lld'] } },
        RecordFormatList: { RecordFormat: [{ ...m3u8, CycleDuration: 900, SliceDuration: 30 }] },
        TranscodeRecordFormatList: { RecordFormat: [{ Format: 'flv', CycleDuration: 3600 }] },
      },
      { DelayTime: 180, EndTime: formatTime(Date.parse(period.StartTime) + 7 * 86_400_000) },
    ]);

    await call('AddLiveRecordNotifyConfig', NOTIFY);
    await refused('AddLiveRecordNotifyConfig', NOTIFY, 'ConfigAlreadyExists');
    await call('UpdateLiveRecordNotifyConfig', { ...DOMAIN, NotifyReqAuth: true, NotifyAuthKey: 'k<&>' });
    expect(await call('DescribeLiveRecordNotifyConfig', DOMAIN)).toEqual({
      LiveRecordNotifyConfig: { ...NOTIFY, NeedStatusNotify: false, NotifyReqAuth: true, NotifyAuthKey: 'k<&>' },
    });
    await call('DeleteLiveRecordNotifyConfig', DOMAIN);

    const states = async (filter) => (await call('DescribeLiveRecordStreams', filter)).Streams.Stream;
    const Rule = { Destination: 'bucket', OnDemand: 7 };

    await refused(...command('start'), 'InvalidStream.NotFound');
    expect(await states({})).toEqual([]);
    const source = await byDomain(server).publish('live/show');
    expect(await states({})).toEqual([{ ...SHOW, Online: true, Status: 'idle', Rule }]);
    await refused(...command('stop'), 'TaskNotStarted');
    await call(...command('start'));
    await refused(...command('start'), 'TaskAlreadyStarted');
    await call('DeleteLiveAppRecordConfig', SHOW);
    expect(await states(SHOW)).toEqual([{ ...SHOW, Online: true, Status: 'recording' }]);
    await source.feed(4);
    await call(...command('cancel_delay'));
    await controlsOf(server).finished();

    const [file] = (await call('DescribeLiveStreamRecordIndexFiles', RANGE)).RecordIndexInfoList.RecordIndexInfo;
    expect(file.OssObject).toMatch(/^录 像#1\/show\/[\d:-]+_[\d:-]+\.m3u8$/);
    const { RecordIndexInfo } = await call('DescribeLiveStreamRecordIndexFile', { ...SHOW, RecordId: file.RecordId });
    expect(RecordIndexInfo).toEqual({ ...file, RecordUrl: expect.any(String) });
    const { StartTime, EndTime, Duration } = file;
    expect((await call('DescribeLiveStreamRecordContent', RANGE)).RecordContentInfoList.RecordContentInfo).toEqual([
      { ...BUCKET, OssObjectPrefix: PREFIX, StartTime, EndTime, Duration },
    ]);
    const cut = { ...SHOW, ...BUCKET, StartTime, EndTime, OssObject: 'cuts/all.m3u8' };
    const { RecordInfo } = await call('CreateLiveStreamRecordIndexFiles', cut);
    expect(RecordInfo).toMatchObject({ OssObject: cut.OssObject, Duration });
    await refused('CreateLiveStreamRecordIndexFiles', cut, 'InvalidOssObject.AlreadyExists');
    const bucket = bucketIn(server.data);
    const [{ uri }] = readPlaylist(bucket.path(cut.OssObject)).segments;
    expect(existsSync(new URL(uri, pathToFileURL(bucket.path(cut.OssObject))))).toBe(true);

    const RecordId = [file.RecordId, RecordInfo.RecordId, 'none'];
    const deleted = await call('DeleteLiveStreamRecordIndexFiles', { ...SHOW, RecordId, RemoveFile: true });
    const messages = deleted.RecordDeleteInfoList.RecordDeleteInfo.map(({ Message }) => Message);
    expect(messages).toEqual(['OK', 'OK', expect.stringContaining('no file')]);
    expect(bucket.keys()).toEqual([]);
    expect(driven).toEqual(actionsOf('Recording', 'Recording callbacks', 'Recorded files'));
  });
});

it.skipIf(!hasFfmpeg)('tells how each stream is being recorded, and when it last was', async () => {
  const { server, clock, command, send, finished, list } = await startRig({ ...formats('mp4'), DelayTime: 60 });
  const states = async (filter) => (await server.invoke('DescribeLiveRecordStreams', filter)).Streams.Stream;
  const source = await server.connect('show');
  const packets = await readPackets(await smallClip());
  await send(source, between(packets, 0, 5));
  const Recording = { Destination: 'bucket', StartTime: expect.any(String), Duration: 4 };
  expect(await states({})).toMatchObject([{ Status: 'recording', Rule: { OnDemand: 0 }, Recording }]);

  const CloseTime = formatTime(clock.now() + 60_000);
  await command('stop');
  expect(await states({})).toMatchObject([{ Status: 'stopping' }]);
  await send(source, between(packets, 5, 7));
  expect(await states({})).toMatchObject([{ Status: 'paused', Recording: { Duration: 6, CloseTime } }]);

  await command('cancel_delay');
  await source.end();
  await finished();
  await byDomain(server).publish('talks/zebra');
  const [file] = await list();
  const zebra = { ...DOMAIN, AppName: 'talks', StreamName: 'zebra', Online: true, Status: 'idle' };
  const times = { LastRecordTime: file.EndTime, LastFileTime: file.EndTime };
  const show = { ...SHOW, Online: false, Status: 'idle', Rule: { Destination: 'bucket', OnDemand: 0 }, ...times };
  expect(await states({})).toEqual([zebra, show]);
  expect(await states({ Limit: 1 })).toEqual([zebra]);
  expect(await states({ DomainName: 'push.localhost', AppName: 'live' })).toEqual([show]);
  expect(await states({ StreamName: 'zebra' })).toEqual([zebra]);
});
