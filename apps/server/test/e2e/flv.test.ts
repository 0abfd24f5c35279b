import { hasChromium, hasFfmpeg, waitFor } from '@eddycast/testkit';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../harness.js';
import { openStage, played, stretches, watchUntil } from './stage.js';
import { clip } from './streams.js';

const LIBRARY = new URL('../../node_modules/mpegts.js/dist/mpegts.js', import.meta.url);

/** In the page. */
function playFlv(url) {
  const { mpegts } = window;
  const video = document.body.appendChild(document.createElement('video'));
  const player = mpegts.createPlayer({ type: 'flv', isLive: true, url });
  Object.assign(window, { shots: window.film(video), problems: [] });
  player.on(mpegts.Events.ERROR, (...details) => window.problems.push(JSON.stringify(details)));
  player.attachMediaElement(video);
  player.load();
  video.play().catch(() => undefined);
}

test.runIf(hasFfmpeg && hasChromium)('mpegts.js plays the FLV URL with sound, first or late', async () => {
  const [server, stage, file] = await Promise.all([startServer(), openStage(), clip(100, 60)]);
  onTestFinished(stage.close);
  const watch = async (url) => {
    const page = await stage.open();
    await page.addScriptTag({ path: LIBRARY.pathname });
    await page.evaluate(playFlv, url);
    return page;
  };
  server.publish('show', file);
  await waitFor('the stream', () => server.context.streams.list()[0]?.packets);

  // The second joins a broadcast that is under way, so its times do not start at 0.
  const starts = [];
  for (let viewer = 0; viewer < 2; viewer++) {
    const page = await watch(server.playUrl('/live/show.flv'));
    const shots = await watchUntil(page, 'two seconds', (seen) => played(seen, 100) >= 2);
    expect(stretches(shots)).toHaveLength(1);
    expect(await page.evaluate(() => document.querySelector('video').webkitAudioDecodedByteCount)).toBeGreaterThan(0);
    expect(await page.evaluate(() => window.problems)).toEqual([]);
    starts.push(shots[0].time);
  }
  expect(starts[1]).toBeGreaterThan(starts[0] + 0.9);

  const refused = await watch(`${server.url}/live/show.flv`);
  expect(await waitFor('an error', () => refused.evaluate(() => window.problems[0]))).toContain('403');
  expect([stage.strangers, stage.pageErrors]).toEqual([[], []]);
});
