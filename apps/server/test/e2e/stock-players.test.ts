import { hasChromium, hasFfmpeg, waitFor } from '@eddycast/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { startServer } from '../harness.js';
import { longestFreeze, openStage, played, stretches, watchUntil } from './stage.js';
import { clip, publishAt, settableClock } from './streams.js';

vi.setConfig({ testTimeout: 150_000, hookTimeout: 120_000 });

const RULES = { both: 'HLSDASH_CMAF', lowts: 'LLHLS_TS', lowcmaf: 'LLHLS_CMAF' };
const FORMS = {
  TS: 'both.m3u8',
  CMAF: 'both-cmaf.m3u8',
  'LL-HLS TS': 'lowts-llhls.m3u8',
  'LL-HLS CMAF': 'lowcmaf-llhls.m3u8',
  DASH: 'both.mpd',
};
const WIDE = { size: '128x72' };
const IRREGULAR = "select='not(between(mod(n,47),9,27))*gt(random(1),0.3)'";
const ODD_SOURCES = {
  '2 frames a second': { rate: '2', gop: 2 },
  'a variable frame rate': { rate: '30', gop: 12, filter: IRREGULAR, extra: ['-vsync', 'vfr'] },
  'a GOP of 2.5 segments': { rate: '30000/1001', gop: 75 },
};

/** In the page. Both players have their default settings. */
function startPlayer(url) {
  const video = document.body.appendChild(Object.assign(document.createElement('video'), { muted: true }));
  [window.shots, window.problems] = [window.film(video), []];
  if (url.includes('.mpd')) {
    const player = window.dashjs.MediaPlayer().create();
    player.on('error', ({ error }) => window.problems.push(error.message));
    player.on('playbackEnded', ({ isLast }) => (window.finished ||= isLast && window.shots.length));
    player.initialize(video, url, true);
    // Without this, it would ask a public server for the time if ours failed.
    player.clearDefaultUTCTimingSources();
    return;
  }
  const hls = new window.Hls();
  hls.on('hlsError', (_, { fatal, details }) => fatal && window.problems.push(details));
  hls.loadSource(url);
  hls.attachMedia(video);
  video.autoplay = true;
  video.onended = () => (window.finished = window.shots.length);
}

describe.skipIf(!hasFfmpeg || !hasChromium)('hls.js and dash.js in Chromium', () => {
  const past = Math.floor(Date.now() / 1000) * 1000 - 600_000;
  let server, stage;

  beforeAll(async () => {
    const clock = settableClock();
    [server, stage] = await Promise.all([startServer({ clock }), openStage()]);
    for (const [name, Protocol] of Object.entries(RULES)) {
      await server.addPackaging({ Protocol, SegmentDuration: 1, SegmentNum: 6 }, name);
      await publishAt(server, name, past, clip(100, 8));
      await publishAt(server, name, past + 60_000, clip(200, 3), clip(300, 5, WIDE));
    }
    await server.addPackaging({ Protocol: 'HLSDASH_CMAF', SegmentDuration: 1 }, 'long');
    await publishAt(server, 'long', past, clip(100, 20, { gop: 50 }));
    clock.release();
  });
  // The pages of a case that failed would play on, and starve the next.
  afterEach(() => stage.closePages());
  afterAll(async () => {
    await stage.close();
    expect([...stage.strangers, ...stage.pageErrors]).toEqual([]);
  });

  /** Opens pages first, which is slow, and then starts a player in each. */
  async function playAll(files, query, whenOpen) {
    const pages = await Promise.all(files.map(() => stage.open()));
    await Promise.all(
      pages.map((page, i) => page.addScriptTag({ url: /mpd/.test(files[i]) ? '/dash.js' : '/hls.js' })),
    );
    await whenOpen?.();
    await Promise.all(pages.map((page, i) => page.evaluate(startPlayer, server.playUrl(`/live/${files[i]}?${query}`))));
    return pages;
  }
  /** Runs a check on every page, so that a failure names all the forms that have it. */
  async function each(pages, names, check) {
    const results = await Promise.allSettled(pages.map((page, i) => check(page, names[i])));
    expect(results.flatMap(({ reason }, i) => (reason ? `${names[i]}: ${reason.message}` : []))).toEqual([]);
  }
  async function finish(page) {
    expect(await page.evaluate(() => window.problems)).toEqual([]);
    await page.context().close();
  }
  /** Until the playlists hold nothing older than this publisher. */
  const onAir = (names, since, count) =>
    waitFor('the streams to be on the air', () =>
      names.every((name) => {
        const edge = server.context.streams.edge({ domain: 'localhost', app: 'live', name });
        return edge?.window.filter(({ info }) => info.wallStart >= since).length >= count;
      }),
    );
  const [names, files] = [Object.keys(FORMS), Object.values(FORMS)];

  test.each([
    ['live mode', `lhs_end_unix_ms_0=${past + 66_000}`],
    ['VOD mode', `lhs_vodend_unix_ms_0=${past + 66_000}`],
  ])('%s starts at the moment, crosses an outage and a change of size, and ends', async (mode, end) => {
    let askedAt;
    const pages = await playAll(files, `lhs_start_unix_ms_0=${past + 4700}&${end}`, () => (askedAt = Date.now()));
    await each(pages, names, async (page, form) => {
      await watchUntil(page, 'the third clip', (shots) => played(shots, 300) > 1);
      await page.waitForFunction(() => window.finished, null, { polling: 200 });
      const shots = await page.evaluate(() => window.shots.slice(0, window.finished));
      expect(shots.at(-1).time).toBeGreaterThan(302.5);
      const shown = stretches(shots);
      const [seen, clips] = [JSON.stringify(shown), shown.map(([from]) => Math.floor(from / 100))];
      expect(clips, seen).toEqual([1, 2, 3].slice(clips[0] - 1));
      // How far from the moment it began. Dates are of decoding, which is two frames before showing.
      const late = shots[0].time - [104.5, 200 - 3.5, 300 - 6.5][clips[0] - 1];
      // DASH starts at the key frame, or by a clock that runs on while the player gets ready.
      const byClock = mode === 'live mode' ? (shots[0].at - askedAt) / 1000 : 0;
      const [least, most] = form === 'DASH' ? [-0.6, byClock + 1] : [-0.15, 1];
      expect(late, seen).toBeGreaterThan(least);
      expect(late, seen).toBeLessThan(most);
      expect(longestFreeze(shots), seen).toBeLessThan(2.5);
      expect(shots.at(-1).width).toBe(128);
      await finish(page);
    });
  });

  test('a start deep inside a GOP of five segments shows that moment in TS, and else its key frame', async () => {
    const forms = ['long.m3u8', 'long-cmaf.m3u8', 'long.mpd'];
    await each(await playAll(forms, `lhs_start_unix_ms_0=${past + 7700}`), forms, async (page, form) => {
      const shots = await watchUntil(page, 'two seconds', (shots) => played(shots, 100) > 2);
      expect(shots[0].time).toBeGreaterThanOrEqual(form === 'long.m3u8' ? 107.4 : 105);
      expect(shots[0].time).toBeLessThan(108.5);
      await finish(page);
    });
  });

  test('live play from ffmpeg crosses a republish and a change of size', async () => {
    const [first, second, third] = await Promise.all([clip(400, 90), clip(500, 5), clip(600, 50, WIDE)]);
    // Streams with no past, so that the first picture is of this publisher.
    const prefix = `at${Date.now()}`;
    const streams = Object.keys(RULES).map((name) => prefix + name);
    for (const [name, Protocol] of Object.entries(RULES)) {
      await server.addPackaging({ Protocol, SegmentDuration: 1, SegmentNum: 6 }, prefix + name);
    }
    let publishers;
    const pages = await playAll(
      files.map((file) => prefix + file),
      '',
      () => {
        publishers = streams.map((name) => server.publish(name, first));
        return onAir(streams, Date.now(), 4);
      },
    );
    await each(pages, names, (page) => watchUntil(page, 'the first clip', (shots) => played(shots, 400) > 2));

    await Promise.all(publishers.map((publisher) => publisher.kill()));
    for (const name of streams) server.publish(name, `concat:${second}|${third}`);
    await each(pages, names, async (page) => {
      const shots = await watchUntil(page, 'the third clip', (shots) => played(shots, 600) > 3);
      const seen = JSON.stringify(stretches(shots));
      expect(played(shots, 500), seen).toBeGreaterThan(2);
      expect(stretches(shots).flat(), seen).toEqual(stretches(shots).flat().toSorted());
      expect(shots.at(-1).width).toBe(128);
      await finish(page);
    });
  });

  test('LL-HLS plays at a low or variable frame rate, and with a GOP that does not fit', async () => {
    const cases = [];
    for (const [source, options] of Object.entries(ODD_SOURCES)) {
      for (const Protocol of ['LLHLS_TS', 'LLHLS_CMAF']) {
        const name = `odd${Date.now()}-${cases.length}`;
        await server.addPackaging({ Protocol, SegmentDuration: 1, SegmentNum: 6 }, name);
        cases.push({ name, title: `${Protocol}, ${source}`, file: await clip(100, 90, { ...options, format: 'flv' }) });
      }
    }
    const [streams, titles] = [cases.map(({ name }) => name), cases.map(({ title }) => title)];
    const pages = await playAll(
      streams.map((name) => `${name}-llhls.m3u8`),
      '',
      () => {
        for (const { name, file } of cases) server.publish(name, file);
        return onAir(streams, 0, 3);
      },
    );
    await each(pages, titles, async (page) => {
      await watchUntil(page, 'eight seconds', (shots) => played(shots, 100) > 8);
      await finish(page);
    });
  });
});
