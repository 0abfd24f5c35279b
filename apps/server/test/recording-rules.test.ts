import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatTime } from '@eddycast/openapi';
import { decodedFrames, hasFfmpeg, makeClip, tempFolder, waitFor } from '@eddycast/testkit';
import { describe, expect, test } from 'vitest';
import { manualClock, readPackets, startServer } from './harness.js';
import { around, BUCKET, DOMAIN, formats, picturesOf, SHOW } from './recording-helpers.js';
import { between, controlsOf, smallClip, startRig } from './recording-rig.js';

const summary = (files) => files.map(({ Format, Duration }) => `${Format} ${Math.round(Duration)}`).sort();

describe.skipIf(!hasFfmpeg)('a recording rule', () => {
  test('with cycles of 900 s and 1500 s gives two playlists and one MP4 of 20 minutes, without time shift', async () => {
    const clip = await makeClip({ seconds: 1200, size: '64x36', rate: '2', gop: 4, audio: false });
    const rule = formats({ Format: 'm3u8', CycleDuration: 900 }, { Format: 'mp4', CycleDuration: 1500 });
    const { server, clock, bucket, send, idle, finished, list, listener } = await startRig(rule);
    const { segments } = server.context;
    await server.invoke('CloseLiveShift', DOMAIN);
    const live = await server.connect('show');
    await send(live, []);
    await send(live, await readPackets(clip));
    await live.end();
    clock.advance(179_000);
    await idle();
    await segments.sweep({ now: clock.now() });
    expect(summary(await list())).toEqual(['m3u8 900']);
    clock.advance(1000);
    await finished();

    const files = await list();
    expect(summary(files)).toEqual(['m3u8 300', 'm3u8 900', 'mp4 1200']);
    expect(
      listener
        .created()
        .map(({ uri }) => uri)
        .sort(),
    ).toEqual([
      'record/live/show/0_2026-01-10-20-00-00_2026-01-10-20-15-00.m3u8',
      'record/live/show/0_2026-01-10-20-00-00_2026-01-10-20-20-00.mp4',
      'record/live/show/1_2026-01-10-20-15-00_2026-01-10-20-20-00.m3u8',
    ]);
    const source = await decodedFrames(clip, 'video');
    for (const format of ['m3u8', 'mp4']) {
      const paths = files.filter(({ Format }) => Format === format).map(({ OssObject }) => bucket.path(OssObject));
      expect(await picturesOf(...paths), format).toEqual(source);
    }
    const content = await server.invoke('DescribeLiveStreamRecordContent', { ...SHOW, ...around(clock.now()) });
    expect(content.RecordContentInfoList.RecordContentInfo).toMatchObject([{ Duration: 1200 }]);
    expect(await server.metric('eddycast_recording_files_total{format="m3u8"}')).toBe(2);
    expect((await segments.sweep({ now: clock.now() + 300_000 })).stored).toBe(0);
  });

  test('of a stream beats that of an app, which beats that of the domain, until its period is over', async () => {
    const { server, clock, finished, list } = await startRig(null);
    const add = (AppName, StreamName, rule) =>
      server.invoke('AddLiveAppRecordConfig', { ...DOMAIN, ...BUCKET, AppName, StreamName, ...rule });
    async function record() {
      const StartTime = formatTime(clock.now());
      await server.feed('show', await smallClip());
      clock.advance(200_000);
      await finished();
      return summary(await list({ StartTime }));
    }
    await add('*', '*', formats('flv'));
    await add('other', '*', formats('cmaf'));
    expect(await record()).toEqual(['flv 20']);
    await add('live', '*', formats('mp4'));
    expect(await record()).toEqual(['mp4 20']);
    const period = { StartTime: formatTime(clock.now() + 5000), EndTime: formatTime(clock.now() + 11_000) };
    await add('live', 'show', { ...formats('m3u8'), ...period });
    expect(await record()).toEqual(['m3u8 8']);
    expect(await record()).toEqual(['mp4 20']);
  });

  test.each([
    [200, { NeedRecord: true, Interval: { Mp4: 8 }, Format: ['mp4', 'm3u8'] }, ['mp4 4', 'mp4 8', 'mp4 8']],
    [200, { NeedRecord: false }, []],
    [500, { NeedRecord: true }, []],
  ])('on demand takes HTTP %d with %j', async (status, body, files) => {
    // The answer comes after the whole stream, and still costs none of it.
    const answer = ({ method }) => (method === 'GET' ? undefined : 200);
    const { server, clock, finished, list, listener } = await startRig(
      { ...formats('mp4', 'flv'), OnDemand: 1 },
      { answer },
    );
    await server.feed('show', await smallClip());
    const { path, args, response } = await listener.call(1);
    const question = { tenant: 'a', domain: 'localhost', app: 'live', stream: 'show', codec: 'h264' };
    expect([path, args]).toEqual(['/ask', { ...question, vbitrate: expect.stringMatching(/^[1-9]\d*$/) }]);
    response.writeHead(status).end(JSON.stringify(body));
    clock.advance(180_000);
    await finished();
    expect(summary(await list())).toEqual(files);
  });

  test('by ingest argument records what the URL asks for', async () => {
    const { server, clock, finished, list } = await startRig({
      ...formats('mp4', 'flv'),
      StreamName: '*',
      OnDemand: 2,
    });
    const clip = await smallClip();
    const publishers = ['plain', 'show?record=flv'].map((name) => server.publish(name, clip, { speed: Infinity }));
    await Promise.all(publishers.map(({ exited }) => exited));
    await waitFor('both ends', () => server.logs.filter(({ msg }) => msg === 'Publishing ended').length === 2);
    clock.advance(180_000);
    await finished();
    expect([summary(await list()), await list({ StreamName: 'plain' })]).toEqual([['flv 20'], []]);
  });

  test('that is newer than the stream can be started by hand, and restarted', async () => {
    const packets = await readPackets(await smallClip());
    const { server, clock, send, command, idle, finished, list } = await startRig(null);
    const live = await server.connect('show');
    await send(live, between(packets, 0, 5));
    await server.invoke('AddLiveAppRecordConfig', { ...SHOW, ...BUCKET, ...formats('mp4') });
    await command('start');
    await send(live, between(packets, 5, 11));
    await command('restart');
    await idle();
    expect(summary(await list())).toEqual(['mp4 6']);
    await send(live, between(packets, 11));
    await live.end();
    clock.advance(180_000);
    await finished();
    expect(summary(await list())).toEqual(['mp4 10', 'mp4 6']);
  });

  test('can come from the config file', async () => {
    const config = join(tempFolder(), 'eddycast.yaml');
    const recording = [{ 'oss-bucket': BUCKET.OssBucket, 'delay-time': 15, 'record-format': [{ format: 'flv' }] }];
    writeFileSync(config, JSON.stringify({ domains: { localhost: { recording } } }));
    const { server, clock, finished, list } = controlsOf(await startServer({ config, clock: manualClock() }));
    await server.feed('show', await smallClip());
    clock.advance(15_000);
    await finished();
    expect(summary(await list())).toEqual(['flv 20']);
  });
});
