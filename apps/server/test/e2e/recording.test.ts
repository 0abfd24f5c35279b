import { hasChromium, hasFfmpeg } from '@eddycast/testkit';
import { expect, onTestFinished, test } from 'vitest';
import { openStage } from './stage.js';
import { clip } from './streams.js';
import { formats } from '../recording-helpers.js';
import { startRig } from '../recording-rig.js';

/** In the page: plays a URL, and gives the pictures at some moments and how it ended. */
async function watch(url) {
  const video = document.body.appendChild(Object.assign(document.createElement('video'), { muted: true }));
  const next = (event) =>
    new Promise((resolve, reject) => {
      video.addEventListener(event, resolve, { once: true });
      video.onerror = () => reject(new Error(video.error.message));
    });
  video.crossOrigin = 'anonymous';
  if (url.includes('.m3u8')) {
    const hls = new window.Hls();
    hls.loadSource(url);
    hls.attachMedia(video);
  } else video.src = url;
  await next('canplay');

  const pictures = [];
  for (const moment of [7.5, 1.5, 4.5]) {
    video.currentTime = moment;
    await next('seeked');
    pictures.push([Math.floor(window.readTimecode(video)), video.videoWidth]);
  }
  video.playbackRate = 4;
  await Promise.all([video.play(), next('ended')]);
  return { pictures, duration: Math.round(video.duration), sound: video.webkitAudioDecodedByteCount > 0 };
}

test.skipIf(!hasFfmpeg || !hasChromium)(
  'Chromium seeks in a RecordUrl, and plays it across a reconnect with another picture size',
  async () => {
    const [rig, stage] = await Promise.all([startRig(formats('m3u8', 'cmaf', 'mp4')), openStage()]);
    onTestFinished(stage.close);
    await rig.server.feed('show', await clip(100, 6, { size: '96x54' }));
    await rig.server.feed('show', await clip(200, 3, { size: '128x72' }));
    await rig.command('cancel_delay');
    await rig.finished();

    const files = await rig.list();
    expect(files).toHaveLength(3);
    const page = await stage.open();
    await page.addScriptTag({ url: '/hls.js' });
    const pictures = [
      [201, 128],
      [101, 96],
      [104, 96],
    ];
    for (const { Format, RecordUrl } of files) {
      expect(await page.evaluate(watch, RecordUrl), Format).toEqual({ pictures, duration: 9, sound: true });
    }
  },
  150_000,
);
