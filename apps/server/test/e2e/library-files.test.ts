import { hasChromium, hasFfmpeg, timecodeClip } from '@eddycast/testkit';
import { expect, onTestFinished, test } from 'vitest';
import { libraryOf, put } from '../library-helpers.js';
import { SHOW } from '../recording-helpers.js';
import { startRig } from '../recording-rig.js';
import { openStage } from './stage.js';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><script>window.ran = true</script></svg>';

/** In the page: the timecode of the picture at a moment. */
async function pictureAt([url, moment]) {
  const video = Object.assign(document.createElement('video'), { muted: true, crossOrigin: 'anonymous' });
  const next = (event) => new Promise((resolve) => video.addEventListener(event, resolve, { once: true }));
  if (url.includes('.m3u8')) {
    const hls = new window.Hls();
    hls.loadSource(url);
    hls.attachMedia(video);
  } else video.src = url;
  await next('canplay');
  video.currentTime = moment;
  await next('seeked');
  return Math.floor(window.readTimecode(video));
}

test.skipIf(!hasFfmpeg || !hasChromium)(
  'a page of another origin uploads and plays, and an SVG runs no script',
  async () => {
    const mp4 = await timecodeClip({ from: 100, seconds: 3, format: 'mp4' });
    const [rig, stage] = await Promise.all([startRig(null), openStage({ '/clip': mp4 })]);
    onTestFinished(stage.close);
    const { server, listener } = rig;
    const library = libraryOf(server);
    const page = await stage.open();
    await page.addScriptTag({ url: '/hls.js' });

    const { VideoId, UploadURL } = await library.create();
    const upload = async (url) => {
      const body = new Blob([await (await fetch('/clip')).blob()], { type: 'video/mp4' });
      return (await fetch(url, { method: 'PUT', body })).status;
    };
    expect([await page.evaluate(upload, UploadURL), await page.evaluate(upload, UploadURL)]).toEqual([200, 409]);

    await server.invoke('AddLiveRecordVodConfig', SHOW);
    await server.feed('show', await timecodeClip({ from: 100, seconds: 3 }));
    await server.context.events.settled();
    await rig.command('cancel_delay');
    for (const id of [VideoId, (await listener.files(1))[0].video_id]) {
      await library.reaches(id, 'Normal');
      expect(await page.evaluate(pictureAt, [(await library.streams(id))[0].PlayURL, 2.5])).toBe(102);
    }

    const image = await server.invoke('CreateUploadImage', { ImageExt: 'svg' });
    await put(image.UploadURL, SVG);
    const ran = async (url) => (
      await page.goto(url),
      page.evaluate(() => [document.documentElement.localName, window.ran])
    );
    expect(await ran(image.ImageURL)).toEqual(['svg', undefined]);
    expect(await ran(`data:image/svg+xml,${encodeURIComponent(SVG)}`)).toEqual(['svg', true]);
  },
);
