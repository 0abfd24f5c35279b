// The delay from Chromium's fake camera taking a picture to the player showing it, with sound alongside.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { signUrl } from '@eddycast/auth';
import { createServer } from '@eddycast/server';
import { KEYS, launchChromium, readTimecode, tempFolder, timecodeClip, WEBRTC_FLAGS } from '@eddycast/testkit';
import { figure, median, type Suite } from '../measure.js';
import { publishCamera, watch } from '../webrtc-page.js';

/** Pictures count once the browser has lined them up with the sound, which adds to their delay. */
const [SETTLE_MS, MEASURE_MS] = [8000, 12_000];
const FRAME_RATE = 30;
/** The camera starts again at the end of its clip, so that must outlast any delay. */
const CLIP_SECONDS = 60;
const PLAYER = createRequire(import.meta.resolve('@eddycast/server')).resolve('@eddycast/player/eddycast-player.js');

function delayOf(delays: number[]): number {
  if (delays.length < (MEASURE_MS / 1000) * (FRAME_RATE / 4))
    throw new Error(`Only ${delays.length} pictures came through`);
  if (!delays.every((delay) => delay > 0)) throw new Error('A picture was shown before it was taken');
  return median(delays);
}

export const run: Suite = async () => {
  const clip = await timecodeClip({
    ...{ format: 'mjpeg', video: 'mjpeg', audio: false, size: '640x360', seconds: CLIP_SECONDS, from: 1 },
    extra: ['-bf', '0', '-pix_fmt', 'yuvj420p'],
  });
  const ports = { httpPort: 0, rtmpPort: 0, rtmpsPort: 0, srtPort: 0, rtcPort: 0 };
  const server = await createServer({ ...ports, data: tempFolder(), secrets: KEYS, logLevel: 'error' });
  const sign = (url: string, key: string): string => signUrl(url, { key, timestamp: Math.floor(Date.now() / 1000) });
  const artc = `artc://127.0.0.1:${server.ports.http}/live/camera`;
  const browser = await launchChromium(['--disable-gpu', ...WEBRTC_FLAGS, `--use-file-for-fake-video-capture=${clip}`]);
  try {
    const page = await browser.newPage();
    const script = { body: await readFile(PLAYER), contentType: 'text/javascript' };
    await page.route('**/player.js', (route) => route.fulfill(script));
    await page.goto(`${server.url}/healthz`);
    const helpers = `{ readTimecode: ${String(readTimecode)} }`;
    await page.evaluate(`import('/player.js').then((player) => void Object.assign(window, player, ${helpers}))`);
    await page.evaluate(publishCamera, sign(artc, KEYS.ingestKey));
    const delayAt = async (url: string): Promise<number> =>
      delayOf(await page.evaluate(watch, { src: sign(url, KEYS.playKey), settleMs: SETTLE_MS, measureMs: MEASURE_MS }));
    const [ours, theirs] = [await delayAt(artc), await delayAt(`${server.url}/live/camera.m3u8`)];
    return [
      {
        path: 'WHIP to WHEP in Chromium: camera to picture',
        peer: 'plain HLS of the same stream',
        ...{ ours: figure(ours, 'ms'), theirs: figure(theirs, 'ms'), value: ours, unit: 'ms' },
        target: { atMost: 500 },
      },
    ];
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
};
