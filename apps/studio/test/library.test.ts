import { readFile } from 'node:fs/promises';
import {
  hasChromium,
  hasFfmpeg,
  makeClip,
  publishWithFfmpeg,
  readTimecode,
  timecodeClip,
  waitFor,
} from '@eddycast/testkit';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { checkLooks, expectAccessible, useStudio } from './helpers.js';

const CLIP = { rate: '10', gop: 10, extra: ['-bf', '0'] };
const MARKUP = `<img src=x onerror="alert(1)"> it's & <b>bold</b>`;

const button = (page, name) => page.getByRole('button', { name, exact: true });
const link = (page, name) => page.getByRole('link', { name, exact: true });
const field = (page, name) => page.getByLabel(name, { exact: true });
const titles = (page) => page.getByRole('list', { name: 'Assets' }).getByRole('link').allTextContents();
const expectTitles = (page, wanted) => expect.poll(() => titles(page), { timeout: 30_000 }).toEqual(wanted);
const built = (page) => page.getByRole('group', { name: 'The statement' }).locator('code').textContent();
const pick = (page, files) => page.locator('input[type=file]').first().setInputFiles(files);
const fileOf = async (name, path, mimeType = '') => ({ name, mimeType, buffer: await readFile(path) });

/** Plays the video, whose pictures must show a time of `from` or a little more, and then move on. */
async function expectPlays(page, from) {
  const video = page.locator('video');
  await waitFor('a picture', () => video.evaluate(({ readyState }) => readyState >= 2));
  await video.evaluate((element) => Object.assign(element, { muted: true, currentTime: 0 }).play());
  await waitFor('the picture to move on', async () => (await video.evaluate(readTimecode)) >= from + 0.5);
  await video.evaluate((element) => element.pause());
  expect(await video.evaluate(readTimecode)).toBeLessThan(from + 100);
}

describe.skipIf(!hasChromium || !hasFfmpeg)('Library', { timeout: 120_000 }, () => {
  const studio = useStudio();
  const search = (params) => studio.api.call('SearchMedia', { Fields: 'Title,Status', ...params });
  // The server calls itself 127.0.0.1, so every URL that it gives has to be moved.
  const open = (route, options) =>
    studio.open(route, { origin: studio.server.url.replace('127.0.0.1', 'localhost'), ...options });
  let clip;

  async function add(Title, details) {
    const params = { Title, FileName: 'a.mp4', TemplateGroupId: 'VOD_NO_TRANSCODE', ...details };
    const { VideoId, UploadURL } = await studio.api.call('CreateUploadVideo', params);
    await fetch(UploadURL, { method: 'PUT', body: await readFile(clip) });
    await waitFor(Title, async () => (await studio.api.call('GetVideoInfo', { VideoId })).Video.CoverURL, 90_000);
    return VideoId;
  }

  beforeAll(async () => {
    clip = await timecodeClip({ ...CLIP, format: 'mp4', seconds: 4, from: 100 });
  }, 60_000);

  test('a first upload is transcoded, plays, is edited and downloaded, and is deleted', async () => {
    // The refusal of a tag that is too long.
    const page = await open('#/library', { allow: [/status of 400/] });
    await page.getByText('No videos yet').waitFor();
    await checkLooks(page, 'library-empty');
    await pick(page, [await fileOf('Cafe\u0301 night.mp4', clip)]);
    await link(page, 'Café night').press('Enter');
    await page.getByRole('radio', { name: 'HD MP4' }).waitFor();
    await expectPlays(page, 100);
    await page.getByRole('button', { name: 'Snapshot 1 of' }).press('Enter');
    await waitFor('the snapshot', () => page.locator('dialog img').evaluate(({ naturalWidth }) => naturalWidth === 64));
    await page.keyboard.press('Escape');
    const [download] = await Promise.all([page.waitForEvent('download'), link(page, 'Download').click()]);
    expect((await readFile(await download.path())).equals(await readFile(clip))).toBe(true);

    await button(page, 'Edit').press('Enter');
    await field(page, 'Title').fill(MARKUP);
    await field(page, 'Description').fill('<script>alert(2)</script>');
    await field(page, 'Tags').fill('x'.repeat(33));
    await field(page, 'Category').selectOption('A new category…');
    await field(page, 'Name of the new category').fill('<i>Music</i>');
    await page.getByRole('switch', { name: 'Allow downloads' }).press('Space');
    await button(page, 'Save').click();
    await page.getByRole('alert').getByText('up to 32 characters').waitFor();
    await expectAccessible(page);
    await field(page, 'Tags').fill('jazz, <u>live</u>');
    await field(page, 'Tags').press('Enter');
    await page.getByRole('heading', { name: MARKUP }).waitFor();
    const VideoId = page.url().split('/').at(-1);
    const stored = async () => (await studio.api.call('GetVideoInfo', { VideoId })).Video;
    expect(await stored()).toMatchObject({ Title: MARKUP, Tags: 'jazz,<u>live</u>', CateName: '<i>Music</i>' });
    expect((await studio.api.call('GetCategories')).SubTotal).toBe(1);
    expect(await page.locator('main :is(b, i, u, script, img[src=x], a[download])').count()).toBe(0);
    await checkLooks(page, 'library-asset');

    await button(page, 'Edit').click();
    await field(page, 'Description').clear();
    await field(page, 'Tags').clear();
    await field(page, 'Category').selectOption('None');
    await button(page, 'Save').click();
    await page.getByText('No description').waitFor();
    expect(await stored()).toMatchObject({ Title: MARKUP, Description: '', Tags: '' });
    expect(await stored()).not.toHaveProperty('CateId');

    await button(page, 'Delete').click();
    await button(page, 'Cancel').click();
    await stored();
    await button(page, 'Delete').click();
    await button(page.getByRole('dialog'), 'Delete').click();
    await page.getByText('No videos yet').waitFor();
    await page.goto(`${page.url()}/${VideoId}`);
    await page.getByText('This is not in the library').waitFor();
  });

  test('finds by the box, by filters and by a typed statement, and keeps the search in the address', async () => {
    const category = async (params) => (await studio.api.call('AddCategory', params)).Category.CateId;
    const sport = await category({ CateName: 'Sport' });
    const sailing = await category({ CateName: 'Sailing', ParentId: sport });
    await add('Harbour cup', { CateId: sailing, Tags: 'boats,final' });
    await add("It's the cup", { MediaSource: 'editing', Description: 'From the harbour wall' });
    for (let n = 1; n <= 24; n++)
      await studio.api.call('CreateUploadVideo', { Title: `Draft ${n}`, FileName: 'a.mp4' });

    const page = await open('#/library?status=mistyped&page=x', { timezoneId: 'Asia/Kolkata' });
    await page.getByText('26 videos').waitFor();
    await button(page, 'Next').press('Enter');
    await expectTitles(page, ["It's the cup", 'Harbour cup']);
    await field(page, 'Search').pressSequentially("it's HARBOUR");
    await expectTitles(page, ["It's the cup"]);
    expect(await built(page)).toContain("(Title = 'it\\'s' or Tags = 'it\\'s' or Description = 'it\\'s') and (");

    await field(page, 'Search').clear();
    await button(page, 'Filters').press('Enter');
    await field(page, 'Status').selectOption('Ready');
    await field(page, 'Source').selectOption('Upload');
    await field(page, 'Category').selectOption('Sport');
    await field(page, 'Length').selectOption('Under 1 min');
    await field(page, 'Added from').fill('2020-01-31');
    await field(page, 'Added until').fill('2200-01-31');
    await field(page, 'Tags').fill('final');
    const statement =
      `Status = 'Normal' and MediaSource = 'general' and CateId in (${sport},${sailing}) and Duration = (0,60) and ` +
      "CreationTime = ['2020-01-30T18:30:00Z','2200-01-31T18:30:00Z') and Tags = 'final'";
    await page.waitForURL(/tags=final/);
    await page.reload();
    await expectTitles(page, ['Harbour cup']);
    expect(await built(page)).toBe(statement);
    await waitFor('the cover', () => page.locator('main img').evaluate(({ naturalWidth }) => naturalWidth === 64));
    await checkLooks(page, 'library-filters');
    await link(page, 'Harbour cup').click();
    await link(page.locator('main'), 'Library').click();
    await expectTitles(page, ['Harbour cup']);

    await button(page, 'Type a statement').press('Enter');
    await page.keyboard.type(" or Titel = 'the cup'");
    expect(await page.locator('mark').textContent()).toBe('Titel');
    await page.getByText(`At character ${statement.length + 5}: video has no field "Titel"`).waitFor();
    await checkLooks(page, 'library-statement');
    await field(page, 'Match statement').fill(`${statement} or Title = 'the cup'`);
    await expectTitles(page, ["It's the cup", 'Harbour cup']);
    await field(page, 'Order').selectOption('Oldest first');
    await expectTitles(page, ['Harbour cup', "It's the cup"]);
    await field(page, 'Match statement').fill('Duration = [60,)');
    await page.getByText('No video matches').waitFor();
    await button(page, 'Clear the search').click();
    await page.getByText('26 videos').waitFor();
  });

  test('transcodes by a group, and fetches hls.js only to play its HLS', async () => {
    const TranscodeTemplateList = [
      { Definition: 'SD', Container: { Format: 'm3u8' } },
      { Definition: 'LD', Container: { Format: 'flv' } },
      { Definition: 'HD', Video: { Width: 1920 }, TransConfig: { IsCheckResoFail: true } },
    ];
    await studio.api.call('AddTranscodeTemplateGroup', { Name: 'Web', TranscodeTemplateList });
    const page = await open(`#/library/${await add('Keynote')}`);
    const hasHls = () =>
      page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => /assets\/hls/.test(name)));
    await expectPlays(page, 100);
    await button(page, 'Transcode').click();
    await field(page, 'Template group').selectOption('Web');
    await button(page, 'Start').click();
    await page.getByRole('alert').getByText('HD could not be made').waitFor();
    expect(await hasHls()).toBe(false);
    for (const name of ['SD HLS', 'LD FLV']) {
      const last = await page.locator('video').evaluate(({ currentSrc }) => currentSrc);
      await page.getByRole('radio', { name }).check();
      const isNew = ({ currentSrc }, old) => currentSrc.startsWith('blob:') && currentSrc !== old;
      await waitFor(name, () => page.locator('video').evaluate(isNew, last));
      await expectPlays(page, 100);
    }
    expect(await hasHls()).toBe(true);
  });

  test('takes sound, pictures and subtitles, says why a file failed, and cancels', async () => {
    const page = await open('#/library');
    const text = (name, content) => ({ name, mimeType: '', buffer: Buffer.from(content) });
    const sound = await fileOf('tune.m4a', await makeClip({ format: 'm4a', video: false, seconds: 4 }), 'audio/mp4');
    await button(page, 'Upload').waitFor();
    await pick(page, [sound, text('talk.vtt', 'WEBVTT\n'), text('notes.mp4', 'no video'), text('none.mp4', '')]);
    const dataTransfer = await page.evaluateHandle(async () => {
      const { canvas } = new OffscreenCanvas(48, 27).getContext('2d');
      const data = new DataTransfer();
      data.items.add(new File([await canvas.convertToBlob()], 'logo.png'));
      return data;
    });
    await page.dispatchEvent('h1', 'dragenter', { dataTransfer });
    await page.getByText('Drop to upload').waitFor();
    await page.dispatchEvent('h1', 'drop', { dataTransfer });
    await page.getByText('4 of 5 uploaded').waitFor();
    await page.getByRole('alert').getByText('The file is empty').waitFor();

    await page.route(/source\.mov/, () => undefined);
    await pick(page, [text('slow.mov', 'never arrives')]);
    await link(page, 'slow').waitFor();
    await page.getByRole('progressbar', { name: 'Uploading slow.mov' }).waitFor();
    await checkLooks(page, 'library-uploads');
    await button(page, 'Cancel slow.mov').press('Enter');
    await waitFor('it to be deleted', async () => (await search({ Match: "Title = 'slow'" })).Total === 0);

    await link(page, 'notes.mp4').click();
    await page.getByRole('alert').getByText('The upload failed').waitFor();
    const { FailureReason } = (await search({ Match: "Title = 'notes'", Fields: 'FailureReason' })).MediaList[0].Video;
    expect(await page.getByRole('alert').textContent()).toContain(FailureReason);
    await page.goBack();
    await link(page, 'tune.m4a').click();
    await page.locator('audio').evaluate((audio) => Object.assign(audio, { muted: true, autoplay: true }).load());
    await waitFor('the sound', () => page.locator('audio').evaluate(({ currentTime }) => currentTime > 0.3));
    await page.goBack();
    await page.getByRole('radio', { name: 'Images' }).check();
    await link(page, 'logo').click();
    await waitFor('the picture', () => page.getByAltText('logo').evaluate(({ naturalWidth }) => naturalWidth === 48));
    await page.goBack();

    await studio.api.call('AddCategory', { CateName: 'Brand' });
    for (const [name, SearchType] of [
      ['logo.png', 'image'],
      ['talk.vtt', 'attached'],
    ]) {
      await link(page, name).click();
      await button(page, 'Edit').click();
      await field(page, 'Title').fill('Renamed');
      await field(page, 'Category').selectOption('Brand');
      await button(page, 'Save').click();
      await page.getByRole('heading', { name: 'Renamed' }).waitFor();
      await page.getByRole('list', { name: 'Category and tags' }).waitFor();
      await button(page, 'Delete').click();
      await button(page.getByRole('dialog'), 'Delete').click();
      await page.getByRole('search').waitFor();
      expect((await search({ SearchType })).Total).toBe(0);
    }
  });

  test('records streams that have no rule, to the library and to a bucket, and plays the recordings', async () => {
    const page = await open('#/library/recordings');
    await page.getByText('Nothing is on the air to record').waitFor();
    const show = await timecodeClip({ ...CLIP, format: 'flv', seconds: 100, from: 300 });
    for (const StreamName of ['show', 'taped']) {
      const { Ingest } = await studio.api.call('DescribeLiveStreamUrls', { AppName: 'live', StreamName });
      const publisher = publishWithFfmpeg(show, Ingest.Rtmp);
      onTestFinished(() => publisher.kill());
    }
    await button(page, 'Record live/show').press('Enter');
    await button(page, 'Start recording').press('Enter');
    await button(page, 'Stop live/show').waitFor();
    await button(page, 'Record live/taped').click();
    await page.getByRole('radio', { name: 'An MP4 in a bucket' }).check();
    await expectAccessible(page);
    await button(page, 'Start recording').click();
    await page.getByText('To a bucket, since').waitFor();
    await checkLooks(page, 'library-recordings');
    await button(page, 'Stop live/taped').click();
    await button(page, 'Stop live/show').click();
    await page.getByText('Records to the library when you start it').waitFor();

    await link(page, 'live/show').click();
    await page.getByRole('list', { name: 'In the library' }).getByRole('link').click();
    await page.getByRole('radio', { name: 'Original HLS' }).waitFor();
    await expectPlays(page, 300);
    await page.goto(page.url().replace(/#.*/, '#/library?source=live'));
    await expectTitles(page, [expect.stringMatching(/^show /)]);

    await link(page, 'Recordings').click();
    await link(page, 'live/taped').click();
    await page.getByRole('button', { name: 'Play the MP4' }).waitFor();
    await checkLooks(page, 'library-files');
    await page.getByRole('button', { name: 'Play the MP4' }).click();
    await expectPlays(page, 300);
    await page.keyboard.press('Escape');
    await button(page, 'Earlier days').click();
    await page.getByText('No file was recorded on these days').waitFor();
    await button(page, 'Later days').click();
    await page.getByRole('button', { name: 'Delete the MP4' }).click();
    await button(page.getByRole('dialog'), 'Delete').click();
    await page.getByText('No recordings of this stream yet').waitFor();
  });

  test('says that it is loading, and then that the server is away, and tries again', async () => {
    const page = await open('#/library/recordings', { allow: [/ERR_CONNECTION_REFUSED/] });
    const calls = [];
    await page.route(
      ({ pathname }) => pathname === '/',
      (route) => void calls.push(route),
    );
    await link(page, 'Media').click();
    await page.getByRole('search').waitFor();
    await page.getByText('Loading…').waitFor();
    await waitFor('the search', () => calls.some((call) => call.request().postData()?.includes('SearchType')));
    await Promise.all(calls.map((call) => call.abort('connectionrefused')));
    await page.getByRole('alert').getByText('This could not be loaded').waitFor();
    await expectAccessible(page);
    await page.unrouteAll();
    await button(page, 'Try again').click();
    await page.getByRole('region', { name: 'Results' }).waitFor();
  });
});
