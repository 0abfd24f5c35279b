import { gzipSync } from 'node:zlib';
import {
  ffmpeg,
  hasChromium,
  hasFfmpeg,
  publishWithFfmpeg,
  readTimecode,
  timecodeClip,
  waitFor,
  WEBRTC_FLAGS,
} from '@eddycast/testkit';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { checkLooks, useStudio } from './helpers.js';

const CLIP = { format: 'flv', rate: '10', gop: 10, extra: ['-bf', '0'] };

/** The time in each picture of a file, as `readTimecode` reads it in a page. */
async function timecodesOf(input) {
  const { stdout } = await ffmpeg(
    '-i',
    input,
    '-vsync',
    'passthrough',
    '-vf',
    'scale=16:1:flags=neighbor',
    '-pix_fmt',
    'gray',
    '-f',
    'rawvideo',
    '-',
  );
  const pictures = Array.from({ length: stdout.length / 16 }, (_, index) => [
    ...stdout.subarray(16 * index, 16 * index + 16),
  ]);
  return pictures.map((bits) => bits.reduce((sum, level, bit) => sum + (level > 128 ? 2 ** bit : 0), 0) / 100);
}

const player = (page) => page.locator('main eddycast-player').first();
const until = (page, condition, value) => waitFor(String(condition), () => player(page).evaluate(condition, value));
const shown = (page) => page.locator('video').first().evaluate(readTimecode);
const button = (page, name) => page.getByRole('button', { name, exact: true });

/** The colour on the screen at a share of the way across the picture. */
async function colourAt(page, share) {
  const { x, y, width, height } = await page.locator('video').first().boundingBox();
  const png = await page.screenshot({ clip: { x: x + share * width, y: y + height / 5, width: 1, height: 1 } });
  return page.evaluate(
    async (bytes) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    },
    [...png],
  );
}

describe.skipIf(!hasChromium || !hasFfmpeg)('Watch', { timeout: 120_000 }, () => {
  const studio = useStudio({ flags: WEBRTC_FLAGS });
  const urlsOf = (StreamName) => studio.api.call('DescribeLiveStreamUrls', { AppName: 'live', StreamName });
  const keptOf = async (StreamName) =>
    (await studio.api.call('DescribeLiveShiftStreams', { StreamName })).Streams.Stream[0];
  const publishers = [];

  beforeAll(async () => {
    const rule = { DomainName: 'localhost', AppName: 'live', SegmentNum: 3, SegmentDuration: 1 };
    await studio.api.call('AddLivePackageConfig', { ...rule, StreamName: 'show', Protocol: 'HLSDASH_CMAF' });
    const clips = {
      show: await timecodeClip({ ...CLIP, seconds: 200 }),
      // Its highest bit is always set.
      ended: await timecodeClip({ ...CLIP, seconds: 6, from: 400 }),
    };
    for (const [name, clip] of Object.entries(clips))
      publishers.push(publishWithFfmpeg(clip, (await urlsOf(name)).Ingest.Rtmp));
    await publishers[1].exited;
    await waitFor('the stream to end', async () => (await keptOf('ended'))?.Online === false);
  }, 120_000);
  afterAll(() => Promise.all(publishers.map((publisher) => publisher.kill())));

  test('lists streams with pictures and health, and plays one in under 350 kB of script', async () => {
    const page = await studio.open('#/watch');
    const onAir = page.getByRole('list', { name: 'On the air' });
    await onAir.getByText('H.264 64×36, 10 fps · AAC').waitFor();
    await onAir.getByText('Healthy').waitFor();
    const offAir = page.getByRole('list', { name: 'Off the air' });
    await waitFor('the last key frame', async () => (await offAir.locator('canvas').evaluate(readTimecode)) === 405);
    expect(await onAir.locator('canvas').evaluate(readTimecode)).toBeLessThan(200);
    await checkLooks(page, 'watch-list');

    await page.getByRole('link', { name: 'live/show' }).press('Enter');
    await until(page, ({ state, live }) => state === 'playing' && live);
    await page.getByRole('region', { name: 'Health' }).getByText('Every 1 s').waitFor();
    const scripts = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .filter((name) => /\.(js|wasm)$/.test(name)),
    );
    const sizes = await Promise.all(
      scripts.map(async (url) => gzipSync(await (await fetch(url)).arrayBuffer()).length),
    );
    const total = sizes.reduce((sum, size) => sum + size, 0);
    // hls.js alone is over 150 kB, so less would mean that something was not counted.
    expect(total).toBeGreaterThan(150_000);
    expect(total).toBeLessThan(350_000);
  });

  test('rewinds to a time, and the clip between two marks has those very frames', async () => {
    const page = await studio.open('#/watch/live/show', {
      timezoneId: 'Asia/Kolkata',
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await until(page, ({ state }) => state === 'playing');
    await player(page).evaluate((element) => element.pause());
    const { StartTime, EndTime } = await keptOf('show');
    const range = `lhs_start_unix_ms_0=${Date.parse(StartTime)}&lhs_vodend_unix_ms_0=${Date.parse(EndTime)}`;
    const playlist = await (await fetch(`${(await urlsOf('show')).Play.Hls}&${range}`)).text();
    const zero = Date.parse(/PROGRAM-DATE-TIME:(.*)/.exec(playlist)[1]);
    const goTo = async (moment) => {
      await page
        .getByLabel('Date and time to go to')
        .fill(new Date(moment + 5.5 * 3_600_000).toISOString().slice(0, 19).replace(/:00$/, ''));
      await button(page, 'Go to').click();
    };
    const pictureAt = async (moment) => {
      await goTo(moment);
      await until(
        page,
        ({ currentDate, video, state }, at) => state === 'paused' && !video.seeking && Math.abs(currentDate - at) < 150,
        moment,
      );
      return shown(page);
    };

    await goTo(zero - 3_600_000);
    await page.getByRole('alert').getByText('What is kept runs from').waitFor();
    const start = Math.ceil(zero / 1000) * 1000 + 1000;
    const first = await pictureAt(start);
    expect(Math.abs(first - (start - zero) / 1000)).toBeLessThan(0.25);
    await page.keyboard.press('i');
    const last = await pictureAt(start + 3000);
    expect(Math.abs(last - first - 3)).toBeLessThan(0.25);
    await button(page, 'Mark out').click();
    await page.getByText('0:03 long').waitFor();
    await checkLooks(page, 'watch-clip');

    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
    expect(download.suggestedFilename()).toMatch(/^show-.*\.mp4$/);
    const frames = await timecodesOf(await download.path());
    expect(Math.abs(frames[0] - first)).toBeLessThan(0.15);
    expect(Math.abs(frames.at(-1) - last)).toBeLessThan(0.25);

    await button(page, 'Copy link').click();
    await page.getByRole('status').getByText('Copied').waitFor({ state: 'attached' });
    expect(await timecodesOf(await page.evaluate(() => navigator.clipboard.readText()))).toEqual(frames);

    await button(page, 'Save to library').click();
    await page.getByRole('textbox', { name: 'Title' }).fill('The <b>goal</b>');
    const [answer] = await Promise.all([
      page.waitForResponse((response) => response.request().headers()['x-acs-action'] === 'SaveClipToLibrary'),
      page.keyboard.press('Enter'),
    ]);
    await page.getByText('on its way to the library').waitFor();
    const { VideoId } = await answer.json();
    await waitFor(
      'the file',
      async () => (await studio.api.call('GetVideoInfo', { VideoId })).Video.Status !== 'Uploading',
    );
    const { Mezzanine } = await studio.api.call('GetMezzanineInfo', { VideoId });
    expect(await timecodesOf(Mezzanine.FileURL)).toEqual(frames);
  });

  test('plays in each protocol that is offered, and keeps its place from HLS to CMAF', async () => {
    const page = await studio.open('#/watch/live/show');
    await until(page, ({ state }) => state === 'playing');
    const choices = page.getByRole('radiogroup', { name: 'Protocol' });
    expect(await choices.locator('label').allTextContents()).toEqual(['HLS', 'CMAF', 'DASH', 'FLV', 'WebRTC']);
    const choose = async (name, url) => {
      await Promise.all([
        page.waitForResponse((response) => url.test(response.url()) && response.ok()),
        choices.getByLabel(name).check(),
      ]);
    };

    await player(page).evaluate((element) => element.seekTo(element.timeline[0].start));
    await until(page, ({ live, state }) => state === 'playing' && !live);
    await choose('CMAF', /show-cmaf\.m3u8.*lhs_start/);
    await until(page, ({ live, state }) => state === 'playing' && !live);
    const rewound = await shown(page);

    for (const [name, url] of [
      ['DASH', /show\.mpd/],
      ['FLV', /show\.flv/],
      ['WebRTC', /show\.whep/],
    ]) {
      await choose(name, url);
      const from = await waitFor(`a picture by ${name}`, () => shown(page));
      await waitFor(`${name} to move on`, async () => (await shown(page)) > Math.max(from, rewound) + 0.3);
    }
  });

  test('plays a stream that has ended, through a filter that follows its controls', async () => {
    const page = await studio.open('#/watch/live/ended');
    await until(page, ({ state }) => state === 'playing');
    await player(page).evaluate((element) => element.pause());
    expect(await shown(page)).toBeGreaterThanOrEqual(400);
    await page.getByText('Off the air').first().waitFor();
    const white = 15.5 / 16;
    expect(Math.min(...(await colourAt(page, white)))).toBeGreaterThan(240);

    await page.getByRole('switch', { name: 'Use a filter' }).check();
    await page.getByLabel('Look').selectOption('Mono');
    await page.getByLabel('Tint x').fill('0');
    await page.getByLabel('Tint y').fill('0.5');
    await waitFor('the tint', async () => {
      const [red, green, blue] = await colourAt(page, white);
      return red < 10 && Math.abs(green - 128) < 10 && blue > 240;
    });
    await page.getByRole('switch', { name: 'Use a filter' }).uncheck();
    await waitFor('the plain picture', async () => Math.min(...(await colourAt(page, white))) > 240);
  });

  test('says why a clip cannot be made, and where a stream of another domain plays', async () => {
    const page = await studio.open('#/watch/live/ended', { allow: [/status of 404.*\.mp4/] });
    await page.getByLabel('Start of the clip').fill('2020-01-01T10:00:05');
    await page.getByLabel('End of the clip').fill('2020-01-01T10:00:01');
    await page.getByText('The end must come after the start').waitFor();
    await page.getByLabel('End of the clip').fill('2020-01-01T10:00:09');
    await button(page, 'Download').click();
    await page.getByRole('region', { name: 'Clip' }).getByRole('alert').getByText('no media in that range').waitFor();

    await studio.api.call('AddLiveDomain', { DomainName: 'tv.example', LiveDomainType: 'liveVideo', Region: 'local' });
    await page.goto(`${studio.server.url}/studio/#/watch/live/news?domain=tv.example`);
    const link = await page.getByRole('link', { name: 'Watch it there' }).getAttribute('href');
    expect(link).toMatch(/^http:\/\/tv\.example:\d+\/studio\/#src=\/live\/news\.m3u8\?auth_key=/);
  });

  test('a shared link plays to a visitor who is not signed in', async () => {
    const owner = await studio.open('#/watch/live/show');
    await player(owner).evaluate((element) => element.pause());
    await button(owner, 'Share').click();
    const link = await owner.getByLabel('Link', { exact: true }).inputValue();
    await checkLooks(owner, 'watch-share');
    await owner.keyboard.press('Escape');
    expect(await owner.evaluate(() => document.activeElement.textContent)).toBe('Share');
    await owner.close();

    const visitor = await studio.open(new URL(link).hash, { signedIn: false });
    await until(visitor, ({ state, live }) => state === 'playing' && live);
    await player(visitor).evaluate((element) => element.pause());
    await checkLooks(visitor, 'watch-shared');
  });
});
