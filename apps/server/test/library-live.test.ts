import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodedFrames, hasFfmpeg, makeClip, tempFolder, waitFor } from '@eddycast/testkit';
import { describe, expect, it } from 'vitest';
import { openapiCore, popCore } from './api-clients.js';
import { actionsOf, byDomain, refusedWith, storedRules } from './api-helpers.js';
import { bytesAt, getPlaylist, readPackets, startServer } from './harness.js';
import { AS_IT_IS, libraryOf, tinyClip } from './library-helpers.js';
import { around, BUCKET, DOMAIN, formats, SHOW } from './recording-helpers.js';
import { between, controlsOf, smallClip, startRig } from './recording-rig.js';

const TO_BUCKET = { ...SHOW, ...BUCKET, ...formats('mp4') };
const COMPOSING = { AutoCompose: 'ON', ComposeVodTranscodeGroupId: AS_IT_IS };
const iso = (ms) => new Date(ms).toISOString();

/** Waits until a stream has so many assets that play, and gives them oldest first. */
async function assetsOf(server, count, name = 'show') {
  const Match = `Title='${name}' and MediaSource in ('live') and Status in ('Normal')`;
  const search = async () => (await server.invoke('SearchMedia', { Match, Fields: 'Title,Duration' })).MediaList;
  const found = await waitFor(`${count} assets`, () => search().then((list) => list.length >= count && list), 60_000);
  expect(found).toHaveLength(count);
  return found.map(({ Video }) => Video).sort((a, b) => (a.Title < b.Title ? -1 : 1));
}

const picturesOf = async (server, id) => decodedFrames((await libraryOf(server).streams(id))[0].PlayURL, 'video');

async function startLibraryRig(rule, options) {
  const rig = await startRig(null, options);
  await rig.server.invoke('AddLiveRecordVodConfig', { ...SHOW, ...rule });
  return rig;
}

describe.each([
  ['pop-core', (url) => popCore(url, 'POST')],
  ['openapi-core', openapiCore],
])('%s', (_name, connect) => {
  it('is refused bad rules, which change nothing, and then drives every action', async () => {
    const server = await startServer({ apiRateLimit: 10_000 });
    const [client, driven] = [connect(server.url), new Set()];
    const call = (action, params) => (driven.add(action), client(action, params));
    const refused = (action, params, code, word) =>
      expect(call(action, params)).rejects.toEqual(refusedWith(code, word));
    const before = await storedRules(server);
    for (const [params, code, word] of [
      [{ CycleDuration: 299 }, 'InvalidCycleDuration.Malformed', '300'],
      [{ AutoCompose: 'ON' }, 'MissingParameter', 'ComposeVodTranscodeGroupId'],
      [{ RecordContent: 'transcode' }, 'MissingParameter', 'TranscodeTemplates'],
      [{ VodTranscodeGroupId: 'none' }, 'InvalidTemplateGroupId.NotFound', ''],
      [{ StorageLocation: '..' }, 'InvalidStorageLocation.Malformed', 'StorageLocation'],
      [{ DomainName: 'push.localhost' }, 'IllegalOperation', 'streaming'],
    ]) {
      await refused('AddLiveRecordVodConfig', { ...SHOW, ...params }, code, word);
    }
    await refused('UpdateLiveRecordVodConfig', SHOW, 'InvalidConfig.NotFound', 'live/show');
    expect(await storedRules(server)).toEqual(before);

    await call('AddLiveRecordVodConfig', { ...SHOW, StorageLocation: 'tapes', DelayTime: 20, OnDemand: 7 });
    await refused('AddLiveRecordVodConfig', SHOW, 'ConfigAlreadyExists', 'library');
    await expect(client('AddLiveAppRecordConfig', TO_BUCKET)).rejects.toEqual(
      refusedWith('ConfigAlreadyExists', 'library'),
    );
    const changes = { CycleDuration: 300, ...COMPOSING, RecordContent: 'transcode' };
    await call('UpdateLiveRecordVodConfig', { ...SHOW, ...changes, TranscodeTemplates: ['lsd'] });
    const kept = { StorageLocation: 'tapes', DelayTime: 20, OnDemand: 7, VodTranscodeGroupId: AS_IT_IS };
    expect(await call('DescribeLiveRecordVodConfigs', DOMAIN)).toMatchObject({
      LiveRecordVodConfigs: {
        LiveRecordVodConfig: [{ ...SHOW, ...kept, ...changes, TranscodeTemplates: { Templates: ['lsd'] } }],
      },
      Total: '1',
    });
    await call('DeleteLiveRecordVodConfig', SHOW);
    await client('AddLiveAppRecordConfig', TO_BUCKET);
    await refused('AddLiveRecordVodConfig', SHOW, 'ConfigAlreadyExists', 'bucket');

    const range = { ...SHOW, Title: 'Clip', StartTime: iso(Date.now() - 60_000), EndTime: iso(Date.now() + 60_000) };
    await refused('SaveClipToLibrary', range, 'NoRecordContent', 'never been published');
    await refused('SaveClipToLibrary', { ...range, ...around(Date.now()) }, 'InvalidEndTime.Mismatch', 'EndTime');
    await byDomain(server)
      .publish('live/show')
      .then((source) => source.feed(2));
    expect((await call('SaveClipToLibrary', range)).VideoId).toMatch(/^[\da-f]{32}$/);
    expect(driven).toEqual(actionsOf('Recording to the library'));
  });
});

describe.skipIf(!hasFfmpeg)('recording to the library', () => {
  it('makes an asset of what ffmpeg publishes, under a rule of the config file', async () => {
    const config = join(tempFolder(), 'eddycast.yaml');
    writeFileSync(config, 'domains: { localhost: { library-recording: [{ AppName: live }] } }');
    const server = await startServer({ config });
    const clip = await tinyClip({ format: 'flv' });
    expect(await server.publish('show', clip).exited).toBe(0);
    await waitFor(
      'the stream to end',
      () => !server.context.streams.find({ domain: 'localhost', app: 'live', name: 'show' }),
    );
    await server.context.events.settled();
    await controlsOf(server).command('cancel_delay');

    const [{ VideoId, Duration }] = await assetsOf(server, 1);
    expect(Duration).toBeCloseTo(2, 0);
    const [{ PlayURL, ...stream }] = await libraryOf(server).streams(VideoId);
    expect(stream).toMatchObject({ Format: 'm3u8', Definition: 'OD', StreamType: 'video', Width: 64 });
    for (const kind of ['video', 'audio']) {
      expect(await decodedFrames(PlayURL, kind)).toEqual(await decodedFrames(clip, kind));
    }
  });

  it('makes an asset of each cycle, and one of them all that outlives the others', async () => {
    const { server, clock, listener, finished } = await startLibraryRig({
      CycleDuration: 300,
      DelayTime: 15,
      ...COMPOSING,
    });
    // Sound alone, in long segments, keeps five minutes cheap. Each frame is 128 ms.
    const clip = await makeClip({ seconds: 320, video: false, sampleRate: 8000, extra: ['-b:a', '8k'] });
    await server.addPackaging({ Protocol: 'HLS_CMAF', SegmentDuration: 10 });
    await server.feed('show', clip);
    clock.advance(15_000);
    await finished();

    const [first, whole, second] = await assetsOf(server, 3);
    expect([first.Title, whole.Title]).toEqual(['show 2026-01-10T12:00:00Z', 'show 2026-01-10T12:00:00Z (composed)']);
    expect(first.Duration).toSatisfy((seconds) => seconds > 289 && seconds <= 300);
    expect([whole.Duration, first.Duration + second.Duration]).toEqual(Array(2).fill(expect.closeTo(320, 0)));
    const told = [first, second, whole].map(({ VideoId, Duration }) => ({ video_id: VideoId, duration: Duration }));
    expect(listener.created()).toMatchObject(told);

    await server.invoke('DeleteVideo', { VideoIds: [first.VideoId, second.VideoId] });
    const { objects, streams } = libraryOf(server);
    await waitFor('their objects to go', () => objects('assets').every((path) => path.includes(whole.VideoId)));
    const [{ PlayURL }] = await streams(whole.VideoId, { StreamType: 'audio' });
    expect(await decodedFrames(PlayURL, 'audio')).toEqual(await decodedFrames(clip, 'audio'));
  });

  it('goes on after a reconnect and a restart within DelayTime, and composes no single cycle', async () => {
    const { server: first, clock, listener } = await startLibraryRig({ DelayTime: 60, ...COMPOSING });
    const clip = await tinyClip({ format: 'flv' });
    await first.feed('show', clip);
    await first.close();
    clock.advance(50_000);
    const server = await startServer({ clock, data: first.data });
    await server.feed('show', clip);
    clock.advance(60_000);
    await controlsOf(server).finished();

    const [{ VideoId }] = await assetsOf(server, 1);
    expect([...new Set(listener.created().map(({ video_id }) => video_id))]).toEqual([VideoId]);
    const [{ PlayURL }] = await libraryOf(server).streams(VideoId, { AuthTimeout: 10 });
    const playlist = await getPlaylist(PlayURL);
    expect(playlist.segments.map(({ timeline }) => timeline)).toEqual([0, 1]);
    const once = await decodedFrames(clip, 'video');
    expect(await decodedFrames(PlayURL, 'video')).toEqual([...once, ...once]);
    clock.advance(13_000);
    const statuses = [PlayURL, playlist.resolve(playlist.segments[1].uri)].map(
      async (url) => (await fetch(url)).status,
    );
    expect(await Promise.all(statuses)).toEqual([403, 200]);
  });

  it('follows the most specific rule of either kind, and asks first if that says so', async () => {
    const answer = ({ method, args, response }) =>
      method === 'GET' ? void response.end(JSON.stringify({ NeedRecord: args.stream === 'wanted' })) : 200;
    const rig = await startLibraryRig({ StreamName: '*', OnDemand: 1 }, { answer });
    const { server, clock, listener } = rig;
    await server.invoke('AddLiveAppRecordConfig', { ...TO_BUCKET, ...formats('cmaf') });
    const clip = await tinyClip({ format: 'flv' });
    for (const name of ['show', 'wanted', 'unwanted']) await server.feed(name, clip);
    await waitFor('both recordings', () => listener.events().filter((event) => event === 'record_paused').length === 2);
    clock.advance(180_000);
    await rig.finished();
    expect(
      listener
        .created()
        .map(({ stream, video_id }) => [stream, Boolean(video_id)])
        .sort(),
    ).toEqual([
      ['show', false],
      ['wanted', true],
    ]);
    await assetsOf(server, 1, 'wanted');

    const RegisterMetadatas = [{ FileURL: (await rig.list())[0].RecordUrl, Title: 'From a bucket' }];
    const registered = await server.invoke('RegisterMedia', { RegisterMetadatas, TemplateGroupId: AS_IT_IS });
    const [{ MediaId }] = registered.RegisteredMediaList;
    await libraryOf(server).reaches(MediaId, 'Normal');
    expect(await picturesOf(server, MediaId)).toEqual(await decodedFrames(clip, 'video'));
  });

  it('saves a clip as the MP4 that its URL gives, once the bucket can take it', async () => {
    const { server: first, clock, send } = await startRig(null);
    const [start, source] = [clock.now(), await first.connect('show')];
    await send(source, between(await readPackets(await smallClip()), 0, 12));
    const [from, to] = [start + 2500, start + 6500];
    const served = await bytesAt(
      first.playUrl(`/live/show.mp4?lhs_start_unix_ms_0=${from}&lhs_vodend_unix_ms_0=${to}`),
    );

    const obstacle = join(first.data, 'buckets');
    writeFileSync(obstacle, '');
    const details = { Title: 'Goal', Tags: 'a,b', Description: 'Late' };
    const { VideoId } = await first.invoke('SaveClipToLibrary', {
      ...SHOW,
      ...details,
      StartTime: iso(from),
      EndTime: iso(to),
    });
    await waitFor('the failure', () => first.logs.some(({ kind }) => kind === 'clip'));
    await first.close();
    rmSync(obstacle);

    const server = await startServer({ clock, data: first.data });
    const library = libraryOf(server);
    expect(await library.reaches(VideoId, 'Normal')).toMatchObject({ ...details, Duration: expect.closeTo(4, 0) });
    expect(await bytesAt((await library.streams(VideoId, { Formats: 'mp4' }))[0].PlayURL)).toEqual(served);
  });
});
