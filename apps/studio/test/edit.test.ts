import { mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ffmpeg, ffprobe, hasChromium, hasFfmpeg, tempFolder, timecodeClip } from '@eddycast/testkit';
import { describe, expect, test } from 'vitest';
import {
  addFiles,
  clipsOf,
  download,
  dragBy,
  framesOf,
  furthest,
  soundOf,
  swapEncoders,
  timeOf,
  turnClockwise,
  type,
  worstError,
} from './edit-helpers.js';
import { checkLooks, useStudio } from './helpers.js';

const TIMEOUT = { timeout: 240_000 };
const first = () => timecodeClip({ format: 'mp4', seconds: 2, size: '128x72', rate: '25', gop: 25 });
const second = () => timecodeClip({ format: 'ts', seconds: 2, rate: '30', from: 100, sampleRate: 48_000 });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const columns = (hundredths) => Array.from({ length: 16 }, (_, bit) => 255 * ((hundredths >> bit) & 1));
const streamsOf = async (path) => (await ffprobe('-show_streams', path)).streams;

/** The hundredths of a second in the preview's picture. */
const previewed = (page) =>
  page
    .getByRole('img', { name: 'The frame at the playhead' })
    .evaluate((canvas) => {
      const context = new OffscreenCanvas(64, 1).getContext('2d');
      context.drawImage(canvas, 0, 0, 64, 1);
      const { data } = context.getImageData(0, 0, 64, 1);
      return Array.from({ length: 16 }, (_, bit) => data[16 * bit + 8]);
    })
    .then(timeOf);
const expectPreview = (page, hundredths) => expect.poll(() => previewed(page), { timeout: 30_000 }).toBe(hundredths);

describe.skipIf(!hasChromium || !hasFfmpeg)('the Edit page, with no server', TIMEOUT, () => {
  const studio = useStudio({ staticHost: true });

  test('exports a trim, a filter and a transition to the frame, with the sound in step', async () => {
    const page = await studio.open('#/edit');
    const fetched = [];
    page.context().on('request', (request) => fetched.push(request.url()));
    await page.getByText('Drop videos here').waitFor();
    await checkLooks(page, 'edit-empty');
    await addFiles(page, { '<b>first</b>': await first(), second: await second() });

    // Frames 10 to 39 of the first clip, then 5 to 49 of the second, overlapping by 10.
    await type(page, 'In', '0.2');
    await clipsOf(page).first().click();
    await type(page, 'In', '00:00:09');
    await type(page, 'Out', '1.6');
    await page.getByRole('slider', { name: 'In point of clip 1' }).press('ArrowRight');
    await expectPreview(page, 40);
    await page.getByRole('button', { name: 'Add a transition' }).click();
    await button(page, 'Fade').click();
    await type(page, 'Length', '0.4');
    await button(page, 'Add filter').click();
    await button(page, 'Adjust').click();
    await type(page, 'From', '00:01:15');
    await type(page, 'To', '00:01:20');
    await page.getByRole('slider', { name: /exposure/i }).press('Home');
    await checkLooks(page, 'edit-filter');
    expect(fetched.filter((url) => url.includes('ffmpeg'))).toEqual([]);

    await button(page, 'Export').click();
    const path = await download(page);
    await checkLooks(page, 'edit-exported');
    expect(await streamsOf(path)).toMatchObject([
      {
        codec_name: 'h264',
        width: 128,
        height: 72,
        r_frame_rate: '25/1',
        start_time: '0.000000',
        duration: '2.600000',
      },
      { codec_name: 'aac', channels: 2, start_time: '0.000000', duration: '2.600000' },
    ]);

    const frames = await framesOf(path);
    expect(frames).toHaveLength(65);
    const fromFirst = (frame) => (10 + frame) * 4;
    // At 25 frames a second, each shows the frame of the 30 that has just begun.
    const fromSecond = (frame) => 10_000 + Math.round((Math.floor(((frame - 15) * 30) / 25 + 0.23) * 100) / 30);
    for (const [frame, levels] of frames.entries()) {
      const share = Math.min(1, Math.max(0, (frame - 20) / 10));
      const [from, to] = [columns(fromFirst(frame)), columns(fromSecond(Math.max(frame, 20)))];
      if (frame >= 40 && frame < 45) {
        expect(timeOf(levels.map((level) => level * 2))).toBe(fromSecond(frame));
        expect(Math.max(...levels)).toBeLessThan(128);
      } else {
        const blend = from.map((level, bit) => level + share * (to[bit] - level));
        expect(furthest(levels, blend), `frame ${frame}`).toBeLessThan(10);
      }
    }

    // In a transport stream, the encoder's 1024 samples come before the first picture.
    const [a, b] = [await soundOf(await first(), 0.4), await soundOf(await second(), 0.2 + 1024 / 48_000)];
    const expected = (i) => {
      const angle = (Math.PI / 2) * Math.min(1, Math.max(0, (i - 38_400) / 19_200));
      return (a[i] ?? 0) * Math.cos(angle) + (b[i - 38_400] ?? 0) * Math.sin(angle);
    };
    expect(worstError(await soundOf(path), 2.6 * 48_000, expected)).toBeLessThan(0.01);
  });

  test('is worked by pointer and keyboard, plays, and does not lose the edit', async () => {
    const page = await studio.open('#/edit');
    await addFiles(page, { first: await first() });
    const names = () => clipsOf(page).evaluateAll((all) => all.map((clip) => clip.ariaLabel.slice(-5)));
    const { width } = await clipsOf(page).boundingBox();

    await dragBy(page, page.getByRole('slider', { name: 'Out point' }), -width / 5);
    await expectPreview(page, 156);
    await page.getByRole('slider', { name: 'Playhead' }).press('Home');
    await page.keyboard.press('Shift+ArrowRight');
    await expectPreview(page, 100);
    await page.keyboard.press('s');
    expect(await names()).toEqual(['01:00', '00:15']);
    await dragBy(page, clipsOf(page).last(), -width / 2);
    expect(await names()).toEqual(['00:15', '01:00']);
    await clipsOf(page).first().press('Alt+ArrowRight');
    expect(await names()).toEqual(['01:00', '00:15']);
    for (let step = 0; step < 4; step++) await page.keyboard.press('Control+z');
    expect(await names()).toEqual(['02:00']);
    await page.keyboard.press('Control+Shift+z');
    expect(await names()).toEqual(['01:15']);

    await page.evaluate(() => {
      const { start } = AudioBufferSourceNode.prototype;
      window.queued = [];
      AudioBufferSourceNode.prototype.start = function (when) {
        window.queued.push(Math.max(...this.buffer.getChannelData(0)));
        start.call(this, when);
      };
    });
    await button(page, 'Play').click();
    await expectPreview(page, 156);
    await button(page, 'Play').waitFor();
    expect(await page.evaluate(() => window.queued[0])).toBeGreaterThan(0.1);

    const dataTransfer = await page.evaluateHandle(() => {
      const dropped = new DataTransfer();
      dropped.items.add(new File(['Hello'], 'notes.mp4', { type: 'video/mp4' }));
      return dropped;
    });
    await page.getByRole('region', { name: 'Timeline' }).dispatchEvent('drop', { dataTransfer });
    await page.getByRole('alert').getByText('notes.mp4 could not be added. It is not a video file').waitFor();
    await page.getByRole('link', { name: 'Settings' }).click();
    await page.getByRole('link', { name: 'Edit' }).click();
    await expectPreview(page, 156);
    const [question] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
    expect(question.type()).toBe('beforeunload');
    await question.accept();
  });

  test('converts what Chromium cannot decode, turns a clip upright, and can be cancelled', async () => {
    const slow = { rate: '5', gop: 5 };
    const avi = await timecodeClip({
      ...slow,
      format: 'avi',
      seconds: 11,
      video: 'mpeg4',
      audio: 'pcm_s16le',
      extra: ['-bf', '0'],
    });
    const hevc = await timecodeClip({ ...slow, format: 'mp4', seconds: 1, video: 'libx265', audio: false, from: 200 });
    const turned = join(tempFolder(), 'turned.mp4');
    const colours = 'color=0xc86432:32x32:5:1[a];color=0x3264c8:32x32:5:1[b];[a][b]hstack';
    await ffmpeg('-f', 'lavfi', '-i', colours, '-colorspace', 'smpte170m', turned);
    await turnClockwise(turned);

    const page = await studio.open('#/edit');
    await addFiles(page, { avi, hevc, turned });
    await button(page, 'Export').click();
    // The export cannot end before it is cancelled, since ffmpeg.wasm does not arrive.
    const stalled = new Promise((resolve) => page.context().route('**/*ffmpeg*.wasm', resolve, { times: 1 }));
    await button(page, 'Start export').click();
    await stalled;
    await button(page, 'Cancel export').click();
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);

    const path = await download(page);
    const times = (await framesOf(path)).map(timeOf);
    const counting = (from, length) => Array.from({ length }, (_, i) => from + 20 * i);
    expect(times).toHaveLength(65);
    expect(times.slice(0, 60)).toEqual([...counting(0, 55), ...counting(20_000, 5)]);
    const grid = (await framesOf(path, { filter: 'format=rgb24,scale=5:2:flags=neighbor', size: 30 })).at(-1);
    const [bar, top, bottom] = [0, 2, 7].map((cell) => grid.slice(3 * cell, 3 * cell + 3));
    expect(furthest([...bar, ...top, ...bottom], [0, 0, 0, 200, 100, 50, 50, 100, 200])).toBeLessThan(8);
    // This crosses from one block of AAC to the next, at 10.2 s.
    const sound = await soundOf(avi);
    expect(worstError(await soundOf(path), 13 * 48_000, (i) => sound[i] ?? 0)).toBeLessThan(0.01);
  });

  test("uses a browser's own AAC with its delay, and ffmpeg.wasm where there is no H.264", async () => {
    const page = await studio.open('#/edit');
    const clip = await timecodeClip({ format: 'mp4', seconds: 2.4, rate: '5', gop: 5, sampleRate: 48_000 });
    await addFiles(page, { clip });
    await type(page, 'Out', '2.2');
    await swapEncoders(page);
    await button(page, 'Export').click();
    await page.getByLabel('Size').selectOption('360');
    const path = await download(page);

    expect(await page.evaluate(() => window.aacRuns)).toBe(2);
    expect(await streamsOf(path)).toMatchObject([
      { width: 640, height: 360, duration: '2.200000' },
      { duration: '2.200000' },
    ]);
    expect((await framesOf(path)).map(timeOf)).toEqual(Array.from({ length: 11 }, (_, i) => 20 * i));
    const sound = await soundOf(clip);
    expect(worstError(await soundOf(path), 2.2 * 48_000, (i) => sound[i])).toBeLessThan(0.01);
  });
});

describe.skipIf(!hasChromium || !hasFfmpeg)('the Edit page, with a library', TIMEOUT, () => {
  const studio = useStudio();

  /** Puts two seconds in the library as a playlist of TS, as a recording would be. */
  async function addPlaylist(Title, name, options) {
    const folder = join(studio.data, 'buckets', 'tapes');
    mkdirSync(folder, { recursive: true });
    const clip = await timecodeClip({ format: 'ts', seconds: 2, rate: '10', gop: 10, ...options });
    await ffmpeg('-i', clip, '-c', 'copy', '-hls_time', '1', join(folder, name));
    const RegisterMetadatas = [{ FileURL: `oss://tapes/${name}`, Title }];
    await studio.api.call('RegisterMedia', { RegisterMetadatas, TemplateGroupId: 'VOD_NO_TRANSCODE' });
  }

  test('joins recordings, saves the export, and opens that again', async () => {
    await addPlaylist("Monday's <match>", 'a.m3u8', {});
    await addPlaylist('Tuesday', 'b.m3u8', { video: 'libx265', from: 50 });
    const page = await studio.open('#/edit');
    const choice = (name) => page.getByRole('dialog').getByRole('button', { name });
    await button(page, 'From library').click();
    await choice('Tuesday').waitFor();
    await page.getByLabel('Search titles').fill("day's <");
    await choice('Monday').click();
    expect(await choice('Tuesday').count()).toBe(0);
    await page.getByLabel('Search titles').fill('');
    await choice('Tuesday').click();
    await checkLooks(page, 'edit-library');
    await button(page, 'Add 2 videos').click();
    await clipsOf(page).nth(1).waitFor({ timeout: 90_000 });

    await button(page, 'Export').click();
    const path = await download(page);
    const times = Array.from({ length: 40 }, (_, i) => 10 * i + (i < 20 ? 0 : 4800));
    expect((await framesOf(path)).map(timeOf)).toEqual(times);

    await page.getByLabel('Title').fill('Best of 本周');
    await button(page, 'Save to library').click();
    await page.getByRole('link', { name: 'Open it in the library' }).waitFor();
    const { MediaList } = await studio.api.call('SearchMedia', {
      Match: "MediaSource = 'editing'",
      Fields: 'Title,Size',
    });
    expect(MediaList).toMatchObject([{ Video: { Title: 'Best of 本周', Size: statSync(path).size } }]);

    await page.keyboard.press('Escape');
    await button(page, 'From library').click();
    await choice('Best of').click();
    await button(page, 'Add 1 video').click();
    await clipsOf(page).nth(2).click();
    await page.keyboard.press('Shift+ArrowRight');
    await expectPreview(page, 100);
  });
});
