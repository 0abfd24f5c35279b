import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatTime } from '@eddycast/openapi';
import { decodedFrames, hasFfmpeg, KEYS, makeClip, tempFolder, waitFor } from '@eddycast/testkit';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { applyConfig } from '../src/config/apply.js';
import { readConfigFile } from '../src/config/file.js';
import { openapiCore, popCore } from './api-clients.js';
import { actionsOf, refusedWith } from './api-helpers.js';
import { between, isVideo, saveFlv, viewerUrl, watch } from './flv-helpers.js';
import { getPlaylist, manualClock, readPackets, startServer } from './harness.js';
import { pullsOf, startSite, streamOf } from './pull-helpers.js';
import { startReceiver } from './receiver.js';
import { BUCKET, formats, startListener } from './recording-helpers.js';

const DOMAIN = { DomainName: 'localhost' };
const clock = manualClock();
let origin, edge, pulls, clip, packets;

const inSeconds = (seconds) => formatTime(clock.now() + seconds * 1000);
const pictures = ({ packets: seen }, count) => waitFor(`${count} pictures`, () => seen.filter(isVideo).length >= count);
const ended = ({ publication }) => waitFor('the stream to end', () => publication.ended);
const hostOf = (server, protocol) => `127.0.0.1:${server.ports[protocol === 'rtmp' ? 'rtmp' : 'http']}`;

/** Sends `edge`'s viewers of `live` to some servers, for this test. */
async function trigger(PullProtocol, servers = [origin], more = {}) {
  const rule = { ...DOMAIN, AppName: 'live' };
  const PullDomainName = servers.map((server) => hostOf(server, PullProtocol)).join(';');
  const params = { ...rule, PullDomainName, PullProtocol, PullAuthKey: KEYS.playKey, ...more };
  await edge.invoke('SetLiveLazyPullStreamInfoConfig', params);
  onTestFinished(() => edge.invoke('DeleteLiveLazyPullStreamInfoConfig', rule).catch(() => undefined));
}

async function onAir(server, name, seconds = 1) {
  const source = await server.connect(name);
  source.send(between(packets, 0, seconds));
  return source;
}

describe.runIf(hasFfmpeg)('pulling', () => {
  beforeAll(async () => {
    clip = await makeClip({ seconds: 4, size: '160x90', rate: '10', gop: 10 });
    [origin, edge, packets] = await Promise.all([startServer({ clock }), startServer({ clock }), readPackets(clip)]);
    pulls = pullsOf(edge);
  });

  test('a schedule starts and ends by the clock, is announced and recorded, and outlives a restart', async () => {
    const first = await startServer({ clock });
    const [receiver, recordings] = await Promise.all([startReceiver(), startListener()]);
    const source = await onAir(origin, 'talk');
    const SourceUrl = viewerUrl(origin, 'rtmp', 'talk');
    const times = { StartTime: inSeconds(60), EndTime: inSeconds(120) };
    await first.invoke('AddLivePullStreamInfoConfig', { ...streamOf('copy'), SourceUrl, ...times });
    await first.invoke('SetLiveStreamsNotifyUrlConfig', { DomainName: 'push.localhost', NotifyUrl: receiver.url });
    await first.invoke('AddLiveRecordNotifyConfig', { ...DOMAIN, NotifyUrl: recordings.url });
    await first.invoke('AddLiveAppRecordConfig', { ...streamOf('copy'), ...BUCKET, ...formats('mp4') });
    await first.close();
    expect(first.logs.map(({ msg }) => msg)).not.toContain('Pulling started');

    const server = await startServer({ clock, data: first.data });
    const own = pullsOf(server);
    const state = () => server.invoke('DescribeLiveStreamState', streamOf('copy'));
    expect(await state()).toEqual({ StreamState: 'offline' });
    clock.advance(60_000);
    const spell = await own.spell('copy');
    source.send(between(packets, 1));
    await pictures(spell, 40);
    expect(await state()).toEqual({ StreamState: 'online', Type: 'pull' });
    expect(await own.describe('copy')).toMatchObject({ SourceUsing: SourceUrl, ...times });
    const told = { id: 'copy', app: 'push.localhost', ip: '127.0.0.1' };
    expect((await receiver.call(1)).args).toMatchObject({ action: 'publish', ...told });

    clock.advance(60_000);
    expect((await receiver.call(2)).args).toMatchObject({ action: 'publish_done', ...told });
    await waitFor('the origin to be left', () => source.publication.viewers === 0);
    clock.advance(200_000);
    const { uri } = await waitFor('the recording', () => recordings.created()[0]);
    const file = join(server.data, 'buckets', BUCKET.OssBucket, uri);
    expect(await decodedFrames(file, 'video')).toEqual(await decodedFrames(clip, 'video'));
    expect(JSON.stringify(server.logs)).not.toContain('auth_key');
  });

  test('a viewer rides out a change to the backup and back, and the stream ends when both stay away', async () => {
    const [main, backup] = [await onAir(origin, 'main'), await onAir(origin, 'backup', 3)];
    const urls = [viewerUrl(origin, 'flv', 'main'), viewerUrl(origin, 'rtmp', 'backup')];
    await pulls.schedule('safe', ...urls);
    const spell = await pulls.spell('safe');
    const viewer = watch(viewerUrl(edge, 'flv', 'safe'));
    await pictures(viewer, 10);
    await main.end();
    await pictures(viewer, 20);
    expect((await pulls.describe('safe')).SourceUsing).toBe(urls[1]);
    const again = await onAir(origin, 'main', 2);
    await backup.end();
    await pictures(viewer, 30);
    const frames = await decodedFrames(clip, 'video');
    const expected = [0, 20, 10].flatMap((from) => frames.slice(from, from + 10));
    expect(await decodedFrames(saveFlv(viewer.packets), 'video')).toEqual(expected);
    expect(viewer.packets.findLast(isVideo).dts).toBeLessThan(3.2 * 90_000);

    await again.end();
    await pulls.problem('safe', /not on the air|404/);
    expect(spell.publication.ended).toBe(false);
    clock.advance(16_000);
    expect(await waitFor('the end', () => viewer.over)).toBe('ended');
    await onAir(origin, 'backup');
    await pulls.spell('safe', 1);
    await pulls.unschedule('safe');
  });

  test('a publisher displaces a pull, which comes back after it, and a ban keeps it off the air', async () => {
    await onAir(origin, 'filler');
    await pulls.schedule('shared', viewerUrl(origin, 'flv', 'filler'));
    await pulls.spell('shared');
    const publisher = await edge.connect('shared');
    await pulls.problem('shared', /A publisher has the stream/);
    await publisher.end();
    const back = await pulls.spell('shared', 2);
    const ban = { ...streamOf('shared'), DomainName: 'push.localhost', LiveStreamType: 'publisher' };
    await edge.invoke('ForbidLiveStream', ban);
    await ended(back);
    await pulls.problem('shared', /forbidden/);
    await edge.invoke('ResumeLiveStream', ban);
    await pulls.spell('shared', 3);
    await pulls.unschedule('shared');
  });

  test.each(['rtmp', 'httpflv'])('viewers share one pull by %s, which ends after the last', async (protocol) => {
    const source = await onAir(origin, protocol);
    await trigger(protocol);
    const stranger = watch(`${edge.url}/live/${protocol}.flv`);
    expect((await waitFor('a refusal', () => stranger.over)).message).toMatch(/^403/);
    expect(pulls.spells(protocol)).toEqual([]);

    const viewers = ['flv', 'rtmp'].map((by) => watch(viewerUrl(edge, by, protocol)));
    const spell = await pulls.spell(protocol);
    await waitFor('both', () => spell.publication.viewers === 2);
    clock.advance(60_000);
    source.send(between(packets, 1));
    for (const viewer of viewers) {
      await pictures(viewer, 40);
      expect(await decodedFrames(saveFlv(viewer.packets), 'video')).toEqual(await decodedFrames(clip, 'video'));
      expect(source.publication.viewers).toBe(1);
      viewer.close();
    }
    await waitFor('no viewers', () => spell.publication.viewers === 0);
    clock.advance(17_000);
    await ended(spell);
    await waitFor('the origin to be left', () => source.publication.viewers === 0);
  });

  test('an HLS viewer starts a pull of HLS, from another app', async () => {
    await origin.feed('far', clip);
    const rule = { ...DOMAIN, AppName: 'ali_all_app' };
    const from = { PullDomainName: origin.url, PullProtocol: 'hls', PullAppName: 'live', PullAuthKey: KEYS.playKey };
    await edge.invoke('SetLiveLazyPullStreamInfoConfig', { ...rule, ...from });
    const { segments, resolve } = await getPlaylist(edge.playUrl('/other/far.m3u8'));
    const frames = await decodedFrames(resolve(segments[0].uri), 'video');
    expect(frames).toEqual((await decodedFrames(clip, 'video')).slice(0, 20));
    await edge.invoke('DeleteLiveLazyPullStreamInfoConfig', rule);
    await ended(await pulls.spell('far'));
  });

  test('a derived stream starts its source if TranscodeLazy says so, and counts as no publisher', async () => {
    const server = await startServer({ clock });
    const { streams } = server.context;
    const receiver = await startReceiver();
    await onAir(origin, 'base');
    const ingest = { DomainName: 'push.localhost' };
    await server.invoke('SetLiveStreamsNotifyUrlConfig', { ...ingest, NotifyUrl: receiver.url });
    await server.invoke('SetLiveDomainLimit', { ...ingest, LimitNum: 1 });
    await server.invoke('AddLiveStreamTranscode', { Domain: 'localhost', App: 'live', Template: 'lld' });
    const rule = { ...DOMAIN, AppName: 'live', PullDomainName: origin.url, PullProtocol: 'httpflv' };
    const ask = async (TranscodeLazy) => {
      await server.invoke('SetLiveLazyPullStreamInfoConfig', { ...rule, PullAuthKey: KEYS.playKey, TranscodeLazy });
      return (await fetch(server.playUrl('/live/base_lld.flv'), { method: 'HEAD' })).status;
    };
    expect(await ask('no')).toBe(404);
    expect(streams.list()).toEqual([]);
    expect(await ask('yes')).toBe(200);

    const span = { StartTime: inSeconds(-60), EndTime: inSeconds(60) };
    for (const [StreamType, StreamName, Transcoded] of [
      ['raw', 'base', 'no'],
      ['trans', 'base_lld', 'yes'],
    ]) {
      const { OnlineInfo } = await server.invoke('DescribeLiveStreamsOnlineList', { ...DOMAIN, StreamType });
      const { PublishInfo } = await server.invoke('DescribeLiveStreamsPublishList', { ...DOMAIN, ...span, StreamType });
      expect(OnlineInfo.LiveStreamOnlineInfo).toMatchObject([{ StreamName, Transcoded }]);
      expect(PublishInfo.LiveStreamPublishInfo).toMatchObject([{ StreamName, Transcoded }]);
    }
    // Callbacks come in the order of starting, so one for the derived stream would be sent before this one.
    await server.invoke('SetLiveDomainLimit', { ...ingest, LimitNum: 2 });
    await server.connect('next');
    await receiver.call(2);
    expect(receiver.calls.map(({ args }) => args.id).sort()).toEqual(['base', 'next']);
  });

  test('a viewer gets 404 for what the origin lacks, and 502 if it refuses', async () => {
    const status = async (name) => (await fetch(edge.playUrl(`/live/${name}.flv`))).status;
    await trigger('rtmp');
    expect(await status('absent')).toBe(404);
    await trigger('httpflv', [origin], { PullAuthKey: 'wrongkey1234567890' });
    expect(await status('absent')).toBe(502);
    expect(edge.logs.at(-1).reason).toMatch(/403.*md5hash$/);
  });

  test.each(['rtmp', 'httpflv', 'hls'])('a server that is its own origin by %s says so', async (protocol) => {
    await trigger(protocol, [edge]);
    expect((await fetch(edge.playUrl(`/live/self-${protocol}.flv`))).status).toBe(502);
    const reasons = edge.logs.filter(({ stream }) => stream?.name === `self-${protocol}`).map(({ reason }) => reason);
    expect(reasons).toContain('The stream would be pulled from itself');
  });

  test('a stream does not fall back on a copy of itself on another server', async () => {
    const source = await onAir(origin, 'root');
    const far = pullsOf(origin);
    await pulls.schedule('ring', viewerUrl(origin, 'rtmp', 'root'), viewerUrl(origin, 'flv', 'mirror'));
    const spell = await pulls.spell('ring');
    await far.schedule('mirror', viewerUrl(edge, 'rtmp', 'ring'));
    await far.spell('mirror');
    await source.end();
    await pulls.problem('ring', /from itself|not on the air/);
    await waitFor('the refusal', () => edge.logs.some(({ reason }) => /403.*from itself/.test(reason)));
    expect(spell.packets.filter(isVideo)).toHaveLength(10);
    await Promise.all([pulls.unschedule('ring'), far.unschedule('mirror')]);
  });

  test('a redirect and a playlist entry are guarded as the first URL is', async () => {
    const [site, barred] = await Promise.all([startSite(), startSite()]);
    onTestFinished(() => [site, barred].forEach((each) => each.close()));
    const server = await startServer({ clock });
    const { outbound } = server.context;
    outbound.hostRefusal = ({ origin: to }) => (to === barred.url ? 'it is barred' : undefined);
    site.routes['/moved'] = (response) => response.writeHead(307, { location: barred.url }).end();
    site.routes['/list'] = (response) => response.end(`#EXTM3U\n#EXTINF:1,\n${barred.url}/0.ts\n`);
    site.routes['/round'] = (response) => response.writeHead(302, { location: '/round' }).end();
    const own = pullsOf(server);
    for (const [name, problem] of Object.entries({ moved: /barred/, list: /barred/, round: /over 5 redirects/ })) {
      await own.schedule(name, `${site.url}/${name}`);
      await own.problem(name, problem);
    }
    expect(barred.requests).toEqual([]);
  });

  test('private sources are refused where they are forbidden, also those stored earlier', async () => {
    const first = await startServer({ clock });
    await pullsOf(first).schedule('old', viewerUrl(origin, 'rtmp', 'old'));
    await first.close();
    const own = pullsOf(await startServer({ clock, data: first.data, forbidPrivateAddresses: true }));
    await own.problem('old', /private address/);
    const { rtmp, http } = origin.ports;
    for (const url of [`rtmp://LOCALHOST:${rtmp}/a/b`, `srt://[::1]:${rtmp}`, `http://127.1:${http}/a.flv`]) {
      await expect(own.schedule('new', url)).rejects.toEqual(refusedWith('InvalidSourceUrl.Unsafe', 'private'));
    }
    // Only a look-up shows what this form means in an RTMP URL.
    await own.schedule('hidden', `rtmp://127.1:${rtmp}/a/b`);
    await own.problem('hidden', /leads to a private address/);
  });

  test.each([
    ['pop-core', popCore],
    ['openapi-core', openapiCore],
  ])('every action works through %s', async (_, client) => {
    const used = new Set();
    // Their signatures carry the real time.
    const server = await startServer();
    const send = (action, params) => (used.add(action), client(server.url)(action, params));
    const day = (days) => formatTime(Date.now() + days * 86_400_000);
    const SourceUrl = `rtmp://127.0.0.1:${origin.ports.rtmp}/a/b?k=1&l=2;${origin.url}/a/b.m3u8`;
    const schedule = { ...streamOf('later'), SourceUrl, StartTime: day(1), EndTime: day(2) };
    for (const [change, code] of [
      [{ StartTime: undefined }, 'MissingParameter'],
      [{ EndTime: day(9) }, 'InvalidEndTime.Mismatch'],
      [{ StartTime: day(-2), EndTime: day(-1) }, 'InvalidEndTime.Mismatch'],
      [{ SourceUrl: 'rtsp://127.0.0.1/a/b' }, 'InvalidSourceUrl.Malformed'],
      [{ SourceUrl: 'rtmp://127.0.0.1/a' }, 'InvalidSourceUrl.Malformed'],
      [{ SourceUrl: 'srt://127.0.0.1:9?mode=listener' }, 'InvalidSourceUrl.Malformed'],
      [{ DomainName: 'push.localhost' }, 'IllegalOperation'],
    ]) {
      const params = JSON.parse(JSON.stringify({ ...schedule, ...change }));
      await expect(send('AddLivePullStreamInfoConfig', params), code).rejects.toMatchObject({ code });
    }
    const missing = { code: 'InvalidConfig.NotFound' };
    await expect(send('UpdateLivePullStreamInfoConfig', schedule)).rejects.toMatchObject(missing);
    await send('AddLivePullStreamInfoConfig', schedule);
    await expect(send('AddLivePullStreamInfoConfig', schedule)).rejects.toMatchObject({ code: 'ConfigAlreadyExists' });
    const updated = { ...schedule, EndTime: day(3) };
    await send('UpdateLivePullStreamInfoConfig', updated);
    const scheduled = async () => (await send('DescribeLivePullStreamConfig', DOMAIN)).LiveAppRecordList.LiveAppRecord;
    expect(await scheduled()).toEqual([{ ...updated, SourceUsing: '' }]);
    await send('DeleteLivePullStreamInfoConfig', streamOf('later'));
    expect(await scheduled()).toEqual([]);

    const all = { ...DOMAIN, AppName: 'ali_all_app' };
    const lazy = { ...all, PullDomainName: `${hostOf(origin, 'http')};${edge.url}`, PullProtocol: 'httpflv' };
    await expect(send('SetLiveLazyPullStreamInfoConfig', { ...lazy, PullProtocol: 'rtmp' })).rejects.toMatchObject({
      code: 'InvalidPullDomainName.Malformed',
    });
    await send('SetLiveLazyPullStreamInfoConfig', { ...lazy, PullArgs: 'a=b' });
    const { LiveLazyPullConfigList } = await send('DescribeLiveLazyPullStreamConfig', DOMAIN);
    const described = { ...lazy, PullAppName: '', PullArgs: 'a=b', TranscodeLazy: 'no' };
    expect(LiveLazyPullConfigList.LiveLazyPullConfig).toEqual([described]);
    await send('DeleteLiveLazyPullStreamInfoConfig', all);
    await expect(send('DeleteLiveLazyPullStreamInfoConfig', all)).rejects.toMatchObject(missing);
    expect(used).toEqual(actionsOf('Pulling'));
  });

  test('the config file declares both kinds', async () => {
    await Promise.all([onAir(origin, 'camera'), onAir(origin, 'asked')]);
    const file = join(tempFolder(), 'eddycast.yaml');
    writeFileSync(
      file,
      `domains:
        localhost:
          scheduled-pull:
            - app-name: live
              stream-name: declared
              source-url: ${viewerUrl(origin, 'rtmp', 'camera')}
          triggered-pull:
            - pull-domain-name: ${hostOf(origin, 'http')}
              pull-protocol: httpflv
              pull-args: ${new URL(viewerUrl(origin, 'flv', 'asked')).search.slice(1)}`,
    );
    await applyConfig(edge.context, await readConfigFile(file));
    await pulls.spell('declared');
    await pictures(watch(viewerUrl(edge, 'flv', 'asked')), 10);
  });
});
