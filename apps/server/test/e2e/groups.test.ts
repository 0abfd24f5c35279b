import { join } from 'node:path';
import { hasChromium, hasFfmpeg, waitFor } from '@eddycast/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { GROUP, keyOf, offerGroup, rendition } from '../groups-helpers.js';
import { startServer } from '../harness.js';
import { openPlayer } from './element.js';
import { longestFreeze, openStage, stretches, watchUntil } from './stage.js';
import { clip } from './streams.js';

vi.setConfig({ testTimeout: 150_000, hookTimeout: 120_000 });

const RULES = { both: 'HLSDASH_CMAF', low: 'LLHLS_CMAF' };

/** In the page. `choose` takes a rendition's index, and changes to it without dropping what is about to be shown. */
function startPlayer(url) {
  const video = document.body.appendChild(Object.assign(document.createElement('video'), { muted: true }));
  [window.shots, window.problems] = [window.film(video), []];
  if (url.includes('.mpd')) {
    const player = window.dashjs.MediaPlayer().create();
    player.on('error', ({ error }) => window.problems.push(error.message));
    player.updateSettings({
      streaming: { abr: { autoSwitchBitrate: { video: false }, initialBitrate: { video: 1 } } },
    });
    player.initialize(video, url, true);
    player.clearDefaultUTCTimingSources();
    window.choose = (index) => player.setRepresentationForTypeByIndex('video', index);
    return;
  }
  const hls = new window.Hls({ startLevel: 0 });
  hls.on('hlsError', (_, { fatal, details }) => fatal && window.problems.push(details));
  hls.on('hlsManifestParsed', () => (hls.loadLevel = 0));
  hls.loadSource(url);
  hls.attachMedia(video);
  video.autoplay = true;
  window.choose = (index) => (hls.nextLevel = index);
}

describe.skipIf(!hasFfmpeg || !hasChromium)('a multi-bitrate group in Chromium', () => {
  let server, stage, began;

  beforeAll(async () => {
    const file = await clip(100, 240, { size: '128x72' });
    [server, stage] = await Promise.all([startServer(), openStage()]);
    await server.invoke('AddLiveMultiBitrateGroup', { ...GROUP, Rendition: [rendition(36, 40), rendition(72, 120)] });
    for (const [name, Protocol] of Object.entries(RULES)) {
      await offerGroup(server, name, { Protocol });
      server.publish(name, file);
    }
    const windowOf = (name) => server.context.streams.edge(keyOf(`${name}_abr`))?.window ?? [];
    await waitFor('the groups', () => Object.keys(RULES).every((name) => windowOf(name).length >= 4), 60_000);
    began = windowOf('both')[0].info.wallStart;
  });
  afterEach(() => stage.closePages());
  afterAll(async () => {
    await stage.close();
    expect([...stage.strangers, ...stage.pageErrors]).toEqual([]);
  });

  /** Waits until a page has shown half a second at a width, last of all. */
  const showsWidth = (page, width) =>
    watchUntil(page, `a picture ${width} wide`, (shots) => {
      const run = shots.slice(shots.findLastIndex((shot) => shot.width !== width) + 1);
      return run.length > 0 && run.at(-1).time - run[0].time >= 0.5;
    });

  test.each([
    ['live', ['both_abr.m3u8?', 'both_abr-cmaf.m3u8?', 'low_abr-llhls.m3u8?', 'both_abr.mpd?']],
    ['rewound', ['both_abr.m3u8?lhs_start_unix_ms_0=', 'both_abr.m3u8?aliyunols=on&lhs_start_unix_ms_0=']],
  ])('players change up and down with no stall and no jump, %s', async (mode, files) => {
    const watch = async (file) => {
      const page = await stage.open();
      await page.addScriptTag({ url: file.includes('.mpd') ? '/dash.js' : '/hls.js' });
      await page.evaluate(startPlayer, server.playUrl(`/live/${file}${mode === 'live' ? '' : began + 500}`));
      const opening = await showsWidth(page, 64);
      if (mode === 'rewound') expect(opening[0].time).toBeLessThan(103);
      await page.evaluate(() => (window.shots.splice(0, window.shots.length - 1), window.choose(1)));
      await showsWidth(page, 128);
      await page.evaluate(() => window.choose(0));
      const shots = await showsWidth(page, 64);
      expect(stretches(shots), JSON.stringify(stretches(shots))).toHaveLength(1);
      expect(longestFreeze(shots)).toBeLessThan(1);
      expect(await page.evaluate(() => window.problems)).toEqual([]);
    };
    const results = await Promise.allSettled(files.map(watch));
    const failures = results.flatMap(({ reason }, i) => (reason ? `${files[i]} ${reason.message}` : []));
    expect(failures, failures.join('\n')).toEqual([]);
  });

  test('<eddycast-player> offers its qualities, and keeps to the one chosen when it rewinds', async () => {
    const player = await openPlayer(stage, server.playUrl('/live/both_abr.m3u8'));
    await player.shows(100, 340);
    expect((await player.read('qualities')).map(({ label }) => label)).toEqual(['72p', '36p']);
    await player.choose('Quality', '36p');
    expect(await player.read('quality')).toMatch(/^36p/);
    await showsWidth(player.page, 64);
    await player.forget();
    await player.bar.press('Home');
    await player.shows(100, 106);
    await showsWidth(player.page, 64);
    if (!process.env.EDDYCAST_SCREENSHOTS) return;
    await player.button('Quality').press('Enter');
    await player.page.screenshot({ path: join(process.env.EDDYCAST_SCREENSHOTS, 'group.png') });
  });
});
