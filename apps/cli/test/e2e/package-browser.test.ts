import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { corpusPath, hasChromium, hasCorpus, hasFfmpeg, launchChromium, makeClip } from '@eddycast/testkit';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { runPackage } from '../package-helpers.js';

/** Runs in the page: plays to the end, with the first subtitles if there are any. */
async function play() {
  const video = document.querySelector('video');
  const hls = new globalThis.Hls();
  hls.loadSource('index.m3u8');
  hls.attachMedia(video);
  await video.play();
  hls.subtitleTrack = 0;
  const subtitles = [...video.textTracks].find(({ kind }) => kind === 'subtitles');
  if (subtitles) await new Promise((resolve) => hls.once('hlsSubtitleFragProcessed', resolve));
  video.playbackRate = 4;
  if (!video.ended) await new Promise((resolve) => (video.onended = resolve));
  const firstCues = [...video.textTracks].map(({ kind, cues }) => [kind, cues[0].startTime]);
  return { ranges: video.buffered.length, width: video.videoWidth, cues: Object.fromEntries(firstCues) };
}

describe.skipIf(!hasChromium || !hasFfmpeg)('hls.js in Chromium', () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  async function playPackage(input, args) {
    const { out } = await runPackage(input, args);
    const page = await browser.newPage();
    await page.route('**', (route) => {
      const name = basename(new URL(route.request().url()).pathname);
      return route.fulfill(name ? { path: join(out, name) } : { contentType: 'text/html', body: '<video muted>' });
    });
    await page.goto('http://localhost/');
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('hls.js/dist/hls.min.js') });
    return page.evaluate(play);
  }

  it('plays CMAF with B-frames across a change of size, with no hole', async () => {
    const clips = await Promise.all(
      [{ seconds: 4 }, { seconds: 2, size: '160x90' }].map((options) => makeClip({ format: 'ts', ...options })),
    );
    const joined = Buffer.concat(clips.map((clip) => readFileSync(clip)));
    expect(await playPackage(joined, ['--format', 'cmaf'])).toMatchObject({ ranges: 1, width: 160 });
  });

  it.skipIf(!hasCorpus)('shows extracted captions when it shows those in the video', async () => {
    const { cues } = await playPackage(corpusPath('media/mux.js/sintel-captions.ts'), ['--captions']);
    expect(cues.subtitles).toBeCloseTo(cues.captions, 2);
  });
});
