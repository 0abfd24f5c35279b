import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { decodedFrames, ffmpeg, hasCorpus, hasFfmpeg, makeClip, parsePlaylist } from '@eddycast/testkit';
import { PlaylistChecker, tempFolder, validateMpd, waitFor } from '@eddycast/testkit';
import { describe, expect, it } from 'vitest';
import { configure } from './access-helpers.js';
import { openapiCore, popCore } from './api-clients.js';
import { actionsOf, refusedWith } from './api-helpers.js';
import { GROUP, keyOf, offerGroup, rendition, segmentsOf, transcodersEnd } from './groups-helpers.js';
import { bytesAt, getPlaylist, manualClock, readPackets, startServer } from './harness.js';
import { startReceiver } from './receiver.js';

const LADDER = { Rendition: [rendition(90, 200), rendition(36, 40)], AudioBitrate: 32 };
const clip = async (seconds, size = '160x90') => readPackets(await makeClip({ seconds, size, rate: '10', gop: 5 }));
const between = (packets, from, to) => packets.filter(({ dts }) => dts >= from * 90_000 && dts < to * 90_000);
const later = (packets, seconds) =>
  packets.map((packet) => ({ ...packet, dts: packet.dts + seconds * 90_000, pts: packet.pts + seconds * 90_000 }));
const sizesOf = ({ playlists }) => playlists.map(({ attributes }) => attributes.RESOLUTION.height);
const holders = ({ segments }) => [...new Set(segments.map(({ uri }) => uri.split('/')[0]))];

/** Goes on the air, and waits until the group has taken the first seconds. */
async function start(server, packets, name = 'show') {
  const source = await server.connect(name);
  await waitFor('the transcoder', async () => (await server.metric('eddycast_transcoders')) > 0);
  const rest = [...packets];
  const onAir = () => server.context.streams.find(keyOf(`${name}_abr`));
  // A transcoder starts from the last key frame, so the first GOP must still be the last when it does.
  source.send(rest.splice(0, 5));
  await waitFor('the group', () => (source.send(rest.splice(0, 8)), onAir()));
  source.send(rest);
  return source;
}

async function publish(server, packets) {
  await (await start(server, packets)).end();
  await transcodersEnd(server);
}

/** The query for all that is kept of the group. */
async function everything(server, end = 'lhs_vodend') {
  const segments = await segmentsOf(server, 'show_abr');
  const last = segments.at(-1).wallStart + segments.at(-1).duration / 90;
  server.context.clock.advance(Math.max(0, Math.ceil(last) - server.context.clock.now()));
  return `lhs_start_unix_ms_0=${segments[0].wallStart}&${end}_unix_ms_0=${Math.floor(last)}`;
}

/** The variants of a multivariant playlist, which must keep the rules, and agree in all but their URIs. */
async function variantsAt(url) {
  const top = await getPlaylist(url);
  const variants = await Promise.all(top.playlists.map(({ uri }) => getPlaylist(top.resolve(uri))));
  const checker = new PlaylistChecker();
  const outline = ({ text }) => text.split('\n').filter((line) => line.startsWith('#') && !line.includes('URI='));
  for (const variant of variants) {
    const own = new PlaylistChecker();
    own.check(variant.text);
    checker.breaches.push(...own.breaches);
    if (variant === variants[0]) checker.check(variant.text);
    else checker.compare(variant.text);
    expect(outline(variant)).toEqual(outline(variants[0]));
  }
  expect(checker.breaches).toEqual([]);
  return { top, variants };
}

/** The times and key frames of the pictures behind each URI of a TS playlist, read from the bytes that are served. */
async function timesOf({ segments, resolve }) {
  const file = join(tempFolder(), 'segment.ts');
  const times = [];
  for (const { uri } of segments) {
    await writeFile(file, await bytesAt(resolve(uri)));
    const packets = await readPackets(file);
    times.push(packets.map(({ track, pts, key }) => `${track.kind} ${pts} ${key}`));
  }
  return times;
}

async function expectAligned(variants) {
  const [first, ...others] = await Promise.all(variants.map(timesOf));
  for (const times of others) expect(times).toEqual(first);
  return first.flat().filter((line) => line.startsWith('video')).length;
}

describe.skipIf(!hasFfmpeg)('a group', () => {
  it('plays every rendition with one token as TS, CMAF and DASH, also when its rule and its server are gone', async () => {
    const first = await startServer({ clock: manualClock() });
    // The source is too small for 180p.
    const Rendition = [...LADDER.Rendition, rendition(180, 400)];
    await offerGroup(first, 'show', { Protocol: 'HLSDASH_CMAF' }, { ...LADDER, Rendition });
    await publish(first, await clip(6));
    const live = await variantsAt(first.playUrl('/live/show_abr.m3u8'));
    expect(live.variants.map(holders)).toEqual([['show_abr-36p'], ['show_abr-90p']]);
    expect(live.top.playlists[1].attributes.BANDWIDTH).toBeGreaterThan(232_000);
    await first.invoke('DeleteLiveMultiBitrateGroup', GROUP);
    await first.close();

    const server = await startServer({ data: first.data, clock: manualClock(first.context.clock.now() + 600_000) });
    const query = await everything(server);
    const url = (file, more = '') => server.playUrl(`/live/${file}?${query}${more}`);
    const [ts, cmaf] = [
      await variantsAt(url('show_abr.m3u8')),
      await variantsAt(url('show_abr.m3u8', '&aliyunols=on')),
    ];
    const count = await expectAligned(ts.variants);
    expect(Math.abs(count - 60)).toBeLessThanOrEqual(2);
    const mpd = String(await bytesAt(url('show_abr.mpd')));
    if (hasCorpus) expect(await validateMpd(mpd)).toEqual([]);
    expect(mpd.match(/<AdaptationSet/g)).toHaveLength(2);
    expect(mpd).toMatch(/id="video-36p".*width="64" height="36" frameRate="10"[^]*id="video-90p".*width="160"/);

    const audio = await getPlaylist(cmaf.top.resolve(cmaf.top.mediaGroups.AUDIO.audio.Audio.uri));
    const sizes = ({ segments, resolve }) =>
      Promise.all(segments.map(async ({ uri }) => (await bytesAt(resolve(uri))).length));
    for (const [i, name] of ['36p', '90p'].entries()) {
      const frames = await decodedFrames(url(`show_abr-${name}.m3u8`), 'video');
      expect(frames).toHaveLength(count);
      expect(await decodedFrames(ts.variants[i].url, 'video')).toEqual(frames);
      expect(await decodedFrames(cmaf.variants[i].url, 'video')).toEqual(frames);
      const dash = await ffmpeg('-i', url('show_abr.mpd'), '-map', `0:v:${i}`, '-vsync', '0', '-f', 'framemd5', '-');
      expect(
        String(dash.stdout)
          .match(/\b[0-9a-f]{32}$/gm)
          .slice(-count),
      ).toEqual(frames);

      const [{ tracks }] = await segmentsOf(server, `show_abr-${name}`);
      for (const { top, variants } of [ts, cmaf]) {
        const { attributes } = top.playlists[i];
        expect(attributes).toMatchObject({ CODECS: `${tracks.video.codecString},mp4a.40.2`, 'FRAME-RATE': 10 });
        const sound = top === cmaf.top ? await sizes(audio) : [];
        const bits = (await sizes(variants[i])).map((size, n) => 8 * (size + (sound[n] ?? 0)));
        const seconds = variants[i].segments.map(({ duration }) => duration);
        const sum = (list) => list.reduce((a, b) => a + b);
        const peak = Math.max(...bits.map((each, n) => each / Math.max(0.5, seconds[n])));
        // Apple's authoring rules allow a tenth either way.
        const shares = [peak / attributes.BANDWIDTH, sum(bits) / sum(seconds) / attributes['AVERAGE-BANDWIDTH']];
        for (const share of shares)
          expect.soft(Math.abs(share - 1), `${name} ${variants[i].url} ${shares}`).toBeLessThan(0.1);
      }
    }
    expect(sizesOf(ts.top)).toEqual([36, 90]);

    const sliding = await variantsAt(server.playUrl(`/live/show_abr-cmaf.m3u8?${await everything(server, 'lhs_end')}`));
    expect(sliding.variants.map(holders)).toEqual([['show_abr-36p'], ['show_abr-90p']]);
    const token = new URL(url('show_abr.m3u8')).searchParams.get('auth_key');
    const timeline = await bytesAt(
      `${server.url}/openapi/timeline/query?app=live&stream=show_abr&${query.split('&')[0]}&auth_key=${token}`,
    );
    expect(JSON.parse(timeline).content.timeline).toHaveLength(1);
    const [, large] = ts.variants;
    const status = async (address) => (await fetch(address)).status;
    expect(await status(large.resolve(large.segments[0].uri.split('?')[0]))).toBe(403);
    expect(await status(large.url.replace(/auth_key=[^&]*/, ''))).toBe(403);
    expect(await status(large.url.replace('=90p', '=180p'))).toBe(404);

    // The disk limit takes the first two segments of one rendition.
    const { segments: log, clock } = server.context;
    for (const name of ['show_abr', 'show_abr-36p']) await log.hold(name, keyOf(name), 0);
    await log.hold('rest', keyOf('show_abr-90p'), 2);
    clock.advance(5000);
    await log.sweep({ now: clock.now(), maxBytes: 0 });
    const worn = await variantsAt(url('show_abr.m3u8'));
    expect(sizesOf(worn.top)).toEqual([36, 90]);
    expect(holders(worn.variants[1])).toEqual(['show_abr', 'show_abr-90p']);
    expect(await expectAligned(worn.variants)).toBe(count);
    expect(String(await bytesAt(url('show_abr.mpd'))).match(/video-\d+p/g)).toEqual(['video-36p']);
  });

  it('stays aligned through a crash, a change of tracks, a republish and a change of its renditions', async () => {
    const server = await startServer({ clock: manualClock() });
    const ladder = { ...LADDER, Rendition: [rendition(36, 40), rendition(120, 200)] };
    await offerGroup(server, 'show', { Protocol: 'HLSDASH_CMAF' }, ladder);
    const packets = await clip(12);
    const source = await start(server, between(packets, 0, 4.3));
    const group = server.context.streams.find(keyOf('show_abr'));
    await waitFor('two segments', async () => (await segmentsOf(server, 'show_abr')).length >= 2);
    const rows = execFileSync('ps', ['-o', 'pid=,args=', '--ppid', String(process.pid)], { encoding: 'utf8' });
    const children = rows.split('\n').filter((row) => row.includes('split=2'));
    expect(children).toHaveLength(1);
    source.send(between(packets, 4.3, 6));
    process.kill(parseInt(children[0]), 'SIGKILL');
    await waitFor('the failure', async () => (await server.metric('eddycast_transcoder_failures_total')) === 1);
    const before = group.packets;
    const trickle = (what, list, done) =>
      waitFor(what, () => (source.send(list.splice(0, 6)), list.length === 0 && done()));
    await trickle("the next ffmpeg's output", between(packets, 6, 12), () => group.packets > before + 20);
    // 36p stays as it is, and 120p grows.
    const large = server.context.streams.find(keyOf('show_abr-120p'));
    await trickle('the new size', later(await clip(5, '320x180'), 12), () => large.tracks.video.height === 120);
    expect(group.ended).toBe(false);
    await source.end();
    await transcodersEnd(server);

    const watched = await variantsAt(server.playUrl('/live/show_abr.m3u8'));
    const checker = new PlaylistChecker();
    checker.check(watched.variants[1].text);
    await server.invoke('UpdateLiveMultiBitrateGroup', {
      ...GROUP,
      Rendition: [rendition(36, 40), rendition(72, 100)],
    });
    await publish(server, await clip(3));
    const followed = await getPlaylist(watched.variants[1].url);
    checker.check(followed.text);
    expect(checker.breaches).toEqual([]);
    expect(holders(followed)).toEqual(['show_abr-120p', 'show_abr-72p']);
    const live = await variantsAt(server.playUrl('/live/show_abr.m3u8'));
    expect(sizesOf(live.top)).toEqual([36, 72]);
    expect(holders(live.variants[1])).toEqual(['show_abr-36p', 'show_abr-72p']);
    await expectAligned(live.variants);

    // 120p comes back behind the others in its own numbers and media times.
    await server.invoke('UpdateLiveMultiBitrateGroup', { ...GROUP, ...ladder });
    await publish(server, await clip(3));
    const query = await everything(server);
    const { variants } = await variantsAt(server.playUrl(`/live/show_abr.m3u8?${query}`));
    expect(variants.map(holders)).toEqual([['show_abr-36p'], ['show_abr-120p', 'show_abr-72p']]);
    expect(variants[0].discontinuityStarts.length).toBeGreaterThanOrEqual(3);
    await expectAligned(variants);
    await variantsAt(server.playUrl(`/live/show_abr-cmaf.m3u8?${query}`));
    const mpd = String(await bytesAt(server.playUrl(`/live/show_abr.mpd?${query}`)));
    if (hasCorpus) expect(await validateMpd(mpd)).toEqual([]);
    const periods = mpd.split('<Period').slice(1);
    const heights = periods.map((period) => period.match(/(?<=height=")\d+/g).join());
    expect(heights.filter((each, i) => each !== heights[i - 1])).toEqual(['36,90', '36,120', '36,72', '36,90']);
  });

  it('that is lazy starts at a viewer, and its LL-HLS renditions report each other, behind remote auth', async () => {
    const server = await startServer({ clock: manualClock() });
    await offerGroup(server, 'show', { Protocol: 'LLHLS_CMAF', PartDuration: 300 }, { ...LADDER, Lazy: 'yes' });
    // A rule of its own must not cut a rendition otherwise.
    await server.addPackaging({ Protocol: 'HLS_CMAF', SegmentDuration: 4 }, 'show_abr-90p');
    const auth = await startReceiver(({ args }) => (args.token === 'good' ? 200 : 403));
    await configure(server, 'localhost', 'aliauth', { auth_type: 'no_auth' });
    await configure(server, 'localhost', 'remote_auth', {
      url: `${auth.url}/?name=\${stream_name}&token=\${arg_token}`,
      timeout: 30,
    });
    const packets = await clip(12);
    const source = await server.connect('show');
    source.send(between(packets, 0, 0.3));
    expect((await fetch(`${server.url}/live/show_abr.m3u8?token=bad`)).status).toBe(403);
    expect(await server.metric('eddycast_transcoders')).toBe(0);

    let own;
    const asked = getPlaylist(`${server.url}/live/show_abr-90p.m3u8?token=good`).then((found) => (own = found));
    const rest = between(packets, 0.3, 8);
    await waitFor('the transcoder', async () => (await server.metric('eddycast_transcoders')) === 1);
    await waitFor("a rendition's playlist", () => (source.send(rest.splice(0, 8)), own));
    expect((await asked).targetDuration).toBe(1);
    source.send(rest);
    await waitFor('six segments', async () => (await segmentsOf(server, 'show_abr')).length >= 6);

    auth.calls.length = 0;
    const top = await getPlaylist(`${server.url}/live/show_abr-llhls.m3u8?aliyunols=on&token=good`);
    const [small, large] = top.playlists.map(({ uri }) => uri);
    const checker = new PlaylistChecker();
    const { hints, reports, segments } = checker.check((await getPlaylist(top.resolve(large))).text);
    expect(reports.map(({ URI }) => URI)).toEqual([small, top.mediaGroups.AUDIO.audio.Audio.uri]);
    expect(hints[0].URI).toMatch(/^show_abr-90p\//);
    const hinted = bytesAt(top.resolve(hints[0].URI));
    const blocked = getPlaylist(top.resolve(`${small}&_HLS_msn=${segments.at(-1).sequence + 1}`));
    source.send(between(packets, 8, 12));
    const { text } = await blocked;
    checker.compare(text);
    const parts = parsePlaylist(text).segments.flatMap((segment) => segment.parts);
    for (const { uri } of parts.slice(-4)) expect(String(await bytesAt(top.resolve(uri)))).toContain('moof');
    expect(String(await hinted)).toContain('moof');
    checker.check((await getPlaylist(top.resolve(large))).text);
    expect(checker.breaches).toEqual([]);
    expect(new Set(auth.calls.map(({ args }) => args.name))).toEqual(new Set(['show_abr']));
  });

  it('goes on without a rendition whose name a publisher has', async () => {
    const server = await startServer({ clock: manualClock() });
    await server.connect('show_abr-90p');
    await offerGroup(server, 'show', { Protocol: 'HLS_CMAF' }, { ...LADDER, Lazy: 'yes' });
    const [source, packets] = [await server.connect('show'), await clip(12)];
    source.send(packets.splice(0, 5));
    let top;
    const asked = getPlaylist(server.playUrl('/live/show_abr.m3u8')).then((found) => (top = found));
    await waitFor('the playlist', () => (source.send(packets.splice(0, 6)), top));
    expect(sizesOf(await asked)).toEqual([36]);
  });

  it.each([
    ['pop-core', popCore],
    ['openapi-core', openapiCore],
  ])('is managed through %s', async (_name, connect) => {
    const server = await startServer();
    const client = connect(server.url);
    const driven = new Set();
    const call = (name, params) => (driven.add(name), client(name, params));
    const refused = (params, code, word, name = 'AddLiveMultiBitrateGroup') =>
      expect(client(name, { ...GROUP, ...params })).rejects.toEqual(refusedWith(code, word));
    const list = async () => (await call('DescribeLiveMultiBitrateGroups', { Domain: 'localhost' })).Groups.Group;
    const names = async () => (await list())[0].Renditions.Rendition.map(({ Name }) => Name);

    await call('AddLiveMultiBitrateGroup', GROUP);
    expect(await names()).toEqual(['360p', '480p', '720p', '1080p']);
    const tiny = { 'Rendition.1.Height': 144, 'Rendition.1.VideoBitrate': 100 };
    await call('UpdateLiveMultiBitrateGroup', { ...GROUP, Templates: 'lhd,lld', ...tiny, Lazy: 'yes' });
    expect(await names()).toEqual(['144p', 'lld', 'lhd']);
    expect(await list()).toMatchObject([{ App: 'live', GroupId: 'abr', MaxFPS: 30, AudioBitrate: 128, IsLazy: true }]);
    await server.invoke('AddLiveStreamTranscode', { Domain: 'localhost', App: '*', Template: 'lsd' });
    for (const GroupId of ['abr', 'abr-lld', 'lsd']) await refused({ GroupId }, 'ConfigAlreadyExists');
    await refused({ GroupId: 'a_b' }, 'InvalidParameter', 'GroupId');
    await refused({ Templates: 'lld,lld' }, 'InvalidParameter', 'two renditions');
    await refused({ ...tiny, 'Rendition.1.Name': 'cmaf' }, 'InvalidParameter', 'Name');
    await refused({ GroupId: 'other' }, 'InvalidConfig.NotFound', undefined, 'UpdateLiveMultiBitrateGroup');
    await call('DeleteLiveMultiBitrateGroup', GROUP);
    expect(await list()).toEqual([]);
    expect(driven).toEqual(actionsOf('Multi-bitrate groups'));
  });

  it('is declared in the config file', async () => {
    const config = join(tempFolder(), 'eddycast.yaml');
    const mobile =
      '{ group-id: mobile, templates: [lld], rendition: [{ height: 240, video-bitrate: 250 }], max-fps: 25 }';
    await writeFile(config, `domains: { localhost: { multi-bitrate: [abr, ${mobile}] } }`);
    const { Groups } = await (
      await startServer({ config })
    ).invoke('DescribeLiveMultiBitrateGroups', { Domain: 'localhost' });
    expect(Groups.Group).toMatchObject([
      { App: '*', GroupId: 'abr' },
      { GroupId: 'mobile', MaxFPS: 25, Renditions: { Rendition: [{ Name: '240p' }, { Name: 'lld', Height: 360 }] } },
    ]);
  });
});
