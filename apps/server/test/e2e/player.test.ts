import { readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { signUrl } from '@eddycast/auth';
import { corpusPath, ffmpeg, hasChromium, hasCorpus, hasFfmpeg, KEYS, tempFolder } from '@eddycast/testkit';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { startServer } from '../harness.js';
import { openPlayer } from './element.js';
import { openStage } from './stage.js';
import { clip, publishAt, settableClock } from './streams.js';

vi.setConfig({ testTimeout: 150_000, hookTimeout: 120_000 });

const DAY = 86_400_000;
const HOSTILE = '<img src=x onerror=alert(1)>';

/** HLS files that ffmpeg wrote, in two sizes that can be told apart, with subtitles. */
async function writeFilm() {
  const folder = tempFolder();
  const hls = ['-c', 'copy', '-hls_time', '1', '-hls_playlist_type', 'vod'];
  await ffmpeg('-i', await clip(100, 90), ...hls, join(folder, 'small.m3u8'));
  await ffmpeg('-i', await clip(100, 90, { size: '128x72' }), ...hls, join(folder, 'large.m3u8'));
  const texts = {
    'words.vtt': ['WEBVTT', '', '00:00.000 --> 01:40.000', 'Bonjour'],
    'words.m3u8': ['#EXTM3U', '#EXT-X-TARGETDURATION:90', '#EXTINF:90,', 'words.vtt', '#EXT-X-ENDLIST'],
    'index.m3u8': [
      '#EXTM3U',
      `#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="s",NAME="${HOSTILE}",LANGUAGE="fr",URI="words.m3u8"`,
      ...['#EXT-X-STREAM-INF:BANDWIDTH=150000,RESOLUTION=64x36,SUBTITLES="s"', 'small.m3u8'],
      ...['#EXT-X-STREAM-INF:BANDWIDTH=200000,RESOLUTION=128x72,SUBTITLES="s"', 'large.m3u8'],
    ],
  };
  for (const [name, lines] of Object.entries(texts)) await writeFile(join(folder, name), `${lines.join('\n')}\n`);
  return Object.fromEntries((await readdir(folder)).map((name) => [`/film/${name}`, join(folder, name)]));
}

const showsWords = (pattern) =>
  [...window.player.video.textTracks].some(
    ({ mode, activeCues }) => mode === 'showing' && [...(activeCues ?? [])].some(({ text }) => text.match(pattern)),
  );

describe.skipIf(!hasFfmpeg || !hasChromium).concurrent('<eddycast-player>', () => {
  const now = Math.floor(Date.now() / 1000) * 1000;
  const [monthAgo, recent] = [now - 29 * DAY, now - 120_000];
  let server, stage;
  const open = (path, options) => openPlayer(stage, server.playUrl(`/live/${path}`), options);

  beforeAll(async () => {
    const clock = settableClock();
    [server, stage] = await Promise.all([startServer({ clock }), writeFilm().then(openStage)]);
    await server.invoke('OpenLiveShift', { DomainName: 'localhost', AppName: '*', StreamName: '*', Vision: 30 });
    await server.addPackaging({ Protocol: 'LLHLS_CMAF', SegmentDuration: 1, SegmentNum: 6 });
    await publishAt(server, 'show', monthAgo, clip(100, 30));
    await publishAt(server, 'show', recent, clip(200, 60));
    if (hasCorpus) await publishAt(server, 'captions', recent, corpusPath('media/mux.js/sintel-captions.ts'));
    await publishAt(server, 'long', recent, clip(100, 30, { gop: 100 }));
    clock.release();
    server.publish('show', await clip(400, 200));
  });
  afterAll(async () => {
    await stage.close();
    expect([...stage.strangers, ...stage.pageErrors]).toEqual([]);
  });

  test("it rewinds over a month by the server's clock, with pointer and keys, and goes live again", async () => {
    const queries = [];
    const prepare = async (page) => {
      page.on('request', (request) => request.url().includes('/timeline/') && queries.push(request.url()));
      await page.addInitScript('{ const { now } = Date; Date.now = () => now() - 3600000; }');
    };
    const { page, bar, read, until, shows, forget, button, choose } = await open('show-llhls.m3u8?user=a%20b', {
      prepare,
    });
    await shows(400, 600);
    await until(() => window.player.timeline.length === 3);
    expect(queries[0]).toMatch(/\?app=live&stream=show&.*user=a%20b&auth_key=/);
    expect((await read('timeline'))[0].start).toBe(monthAgo);
    // A busy machine falls behind, and this is what a viewer would do about it.
    await until(() => (window.player.live ? window.player.latency < 10 : window.player.goLive()));
    expect(await read('latency')).toBeGreaterThan(0.2);

    await bar.press('Home');
    expect(await shows(100, 130)).toBeLessThan(101);
    expect(await read('live')).toBe(false);
    expect(await page.locator('.delay').innerText()).toMatch(/^(29 d|28 d 23 h) behind$/);

    await forget();
    await bar.press('End');
    await shows(400, 600);
    await choose('Timeline range', '10 minutes');
    expect(await page.locator('.outages span').count()).toBe(2);
    const { width } = await bar.boundingBox();
    const end = (await read('timeline')).at(-1).end;
    const at = (moment) => ({ position: { x: width * (1 - (end - moment) / 600_000), y: 25 } });
    await bar.hover(at(recent - 100_000));
    expect(await page.locator('.tip').innerText()).toMatch(/\d:\d\d:\d\d · off the air$/);
    await bar.click(at(recent + 20_000));
    await shows(215, 250);

    await forget();
    await button('Timeline range').click();
    await page
      .getByLabel('Date and time')
      .evaluate((input, value) => (input.value = value), new Date(monthAgo + 20_000).toISOString().slice(0, 19));
    await button('Go').click();
    expect((await shows(100, 130)) - 120).toBeCloseTo(0.2, 0);

    await forget();
    await bar.hover();
    await button('Go live').click();
    await shows(400, 600);
    await page.context().close();
  });

  test('it starts where its src says, seeks in the buffer, and keeps its place through a long pause', async () => {
    const { page, bar, read, until, shows, forget, reaches, playlists } = await open(
      `show.m3u8?lhs_start_unix_ms_0=${recent + 5500}`,
    );
    expect((await shows(200, 260)) - 205.5).toBeCloseTo(0.2, 0);
    await until((start) => window.player.currentDate > start + 7500, recent);
    await page.evaluate((start) => (window.player.pause(), window.player.seekTo(start + 6000)), recent);
    await until(() => Math.abs(window.shots.at(-1).time - 205.8) < 0.15);
    expect(playlists).toHaveLength(1);

    // As if the pause had lasted a minute: the server slides the playlist by the time since it was asked for.
    const earlier = (url) => url.replace(/(ec_pin=\d+-\d+-\d+-)(\d+)/, (_, head, askedAt) => head + (askedAt - 60));
    await reaches('paused');
    await page.route(/ec_pin=/, (route) => route.continue({ url: earlier(route.request().url()) }));
    await until(() => window.player.video.duration > 45);
    await page.unrouteAll({ behavior: 'wait' });
    await forget();
    await bar.press(' ');
    expect(await shows(200, 260)).toBeLessThan(206.8);
    expect([await read('state'), playlists.length]).toEqual(['playing', 2]);
    await page.context().close();
  });

  test('a range plays to its end, across an outage, and has no live', async () => {
    const range = `lhs_start_unix_ms_0=${monthAgo + 27_000}&lhs_vodend_unix_ms_0=${recent + 3000}`;
    const { page, read, shows, reaches, forget, button } = await open(`show-cmaf.m3u8?${range}`);
    await shows(126, 130);
    await shows(200, 204);
    await reaches('ended');
    expect((await read('timeline')).map(({ start }) => start)).toEqual([monthAgo + 27_000, recent]);
    expect([await read('latency'), await page.locator('.live').isVisible()]).toEqual([undefined, false]);
    await forget();
    await button('Play').click();
    await shows(126, 130);
    await page.context().close();
  });

  test('it finds the very moment in CMAF whose key frames are ten segments apart', async () => {
    const { page, shows, until, forget } = await open(`long-cmaf.m3u8?lhs_start_unix_ms_0=${recent}`);
    await shows(100, 110);
    await page.evaluate((start) => (window.player.pause(), window.player.seekTo(start + 27_000)), recent);
    await forget();
    await until(() => Math.abs(window.shots.at(-1)?.time - 126.8) < 0.15);
    await page.context().close();
  });

  test('a file has a plain bar, qualities, subtitles and volume, and waits for a click', async () => {
    const { page, bar, read, until, shows, reaches, button, choose } = await openPlayer(stage, '/film/index.m3u8', {
      attributes: [],
    });
    await reaches('paused');
    expect(await page.locator('.time').innerText()).toBe('0:00 / 1:30');
    await button('Play').click();
    for (const [entry, width] of [
      ['36p', 64],
      ['72p', 128],
    ]) {
      await choose('Quality', entry);
      await until((width) => window.shots.at(-1)?.width === width, width);
    }
    await choose('Subtitles', HOSTILE);
    await until(showsWords, 'Bonjour');
    await button('Subtitles').press('Enter');
    for (const key of ['ArrowDown', 'Enter', 'ArrowDown', 'm']) await page.keyboard.press(key);
    expect(
      await page.evaluate(() => [window.player.subtitle, window.player.video.volume, window.player.muted]),
    ).toEqual([undefined, 0.9, true]);
    await bar.press('Home');
    await page.evaluate(() => void (window.shots.length = 0));
    for (const key of ['ArrowRight', 'ArrowRight', 'f']) await bar.press(key);
    await shows(119.5, 150);
    await button('Exit full screen').waitFor();
    expect([await read('currentDate'), await read('timeline')]).toEqual([undefined, []]);
    await page.evaluate(() => window.player.remove());
    await reaches('idle');
    await page.context().close();
  });

  test.skipIf(!hasCorpus)('CEA-608 captions are offered, and stay on after a seek', async () => {
    const { page, until, choose } = await open(`captions.m3u8?lhs_start_unix_ms_0=${recent}`);
    await until(() => window.player.subtitles.length > 0);
    await choose('Subtitles', 'Captions');
    await page.evaluate(() => (window.player.src = window.player.src.replace('?', '?again=1&')));
    await page.evaluate((start) => window.player.seekTo(start), recent);
    await until(showsWords, 'ASUKA');
    await page.context().close();
  });

  test('it says what is wrong with a link, and a new token carries on from the same moment', async () => {
    const url = `${server.url}/live/show.m3u8?lhs_start_unix_ms_0=${recent}`;
    const signed = (timestamp, key = KEYS.playKey) => signUrl(url, { key, timestamp });
    const { page, until, shows, forget, says } = await openPlayer(stage, signed(now / 1000));
    const setSource = (src) => page.evaluate((src) => (window.player.src = src), src);
    const fails = (code) => until((code) => window.player.error?.code === code, code);
    await shows(200, 260);
    await page.evaluate((start) => window.player.seekTo(new Date(start + 30_000)), recent);
    await shows(229, 260);
    await setSource(signed(1));
    await fails('TOKEN_EXPIRED');
    await says(/link has expired/);
    await forget();
    await setSource(signed(now / 1000 + 1));
    expect(await shows(200, 260)).toBeGreaterThan(229);

    for (const [src, code] of [
      [signed(now / 1000, 'wrongkey'), 'ACCESS_DENIED'],
      ['javascript:alert(1)', 'INVALID_SOURCE'],
      [server.playUrl('/live/show.m3u8?lhs_start_unix_s_0=5&lhs_vodend_unix_s_0=9'), 'NOT_FOUND'],
      ['/a-page.m3u8', 'INVALID_SOURCE'],
    ]) {
      await setSource(src);
      await fails(code);
    }
    await page.context().close();
  });

  test("without Media Source Extensions it uses the browser's own HLS", async () => {
    const prepare = (page) => page.addInitScript('delete window.MediaSource; delete window.ManagedMediaSource;');
    const { page, until, shows } = await open('show.m3u8', { prepare });
    await shows(400, 600);
    expect(await page.evaluate(() => window.player.video.src)).toMatch(/^http:.*m3u8/);
    await until(() => window.player.timeline.length === 3);
    await page.evaluate((start) => window.player.seekTo(start + 10_000), recent);
    await shows(208, 225);
    await until((start) => Math.abs(window.player.currentDate - start - 15_000) < 15_000, recent);
    await page.context().close();
  });
});
