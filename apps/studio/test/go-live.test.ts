import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { ffmpeg, hasChromium, hasFfmpeg, makeClip, publishWithFfmpeg, waitFor, WEBRTC_FLAGS } from '@eddycast/testkit';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { checkLooks, useStudio } from './helpers.js';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const says = (page, text) => page.getByText(text).first().waitFor();
const tally = (page, text) => page.getByRole('status').getByText(text, { exact: true }).waitFor();

// Chromium's fake camera is green.
const isGreen = ([red, green, blue]) => green > red + 60 && green > blue + 60;
const isGrey = (rgb) => Math.max(...rgb) - Math.min(...rgb) < 6 && rgb[0] > 40;
const isWarm = ([red, green, blue]) => red > blue + 12 && red >= green;

async function addFilter(page, name) {
  await button(page, 'Add a filter').click();
  await button(page.getByRole('dialog'), name).click();
  await page.getByRole('switch', { name }).waitFor();
}

describe.skipIf(!hasChromium || !hasFfmpeg)('Go live', { timeout: 120_000 }, () => {
  const studio = useStudio({
    flags: [...WEBRTC_FLAGS, '--disable-accelerated-2d-canvas', '--host-resolver-rules=MAP studio.test 127.0.0.1'],
  });
  const urlsOf = (StreamName) => studio.api.call('DescribeLiveStreamUrls', { AppName: 'live', StreamName });
  const healthOf = async (StreamName) =>
    (await studio.api.call('DescribeLiveStreamsHealth', { StreamName })).Streams.Stream[0];

  beforeAll(() =>
    studio.api.call('OpenLiveShift', { DomainName: 'localhost', AppName: 'live', StreamName: '*', Duration: 1 }),
  );

  /** Opens the page with small pictures, after `before` has run in it. It keeps each track that the browser gives. */
  async function open(name, { before = () => {}, ...options } = {}) {
    const page = await studio.open('#/none', options);
    await page.evaluate(() => localStorage.setItem('eddycast.go-live.quality', '360p'));
    await page.addInitScript(() => {
      window.tracks = [];
      for (const method of navigator.mediaDevices ? ['getUserMedia', 'getDisplayMedia'] : []) {
        const ask = navigator.mediaDevices[method].bind(navigator.mediaDevices);
        navigator.mediaDevices[method] = async (wanted) => {
          if (window.refuse?.[wanted.video ? 'video' : 'audio'])
            throw new DOMException('', window.refuse[wanted.video ? 'video' : 'audio']);
          const stream = await ask(wanted);
          window.tracks.push(...stream.getTracks());
          return stream;
        };
      }
    });
    await page.addInitScript(before);
    await page.goto(new URL('?again#/go-live', page.url()).href);
    await page.getByLabel('App and stream').fill(`live/${name}`);
    return page;
  }
  const openTracks = (page) => page.evaluate(() => window.tracks.filter((each) => each.readyState === 'live').length);

  /** Waits for a new segment of a stream's HLS in which ffmpeg finds what `holds` looks for. */
  async function untilHls(name, holds) {
    const { Hls } = (await urlsOf(name)).Play;
    const newest = async () => (await (await fetch(Hls)).text()).match(/^[^#\n].*\.ts.*$/gm)?.at(-1);
    let last = await newest();
    await waitFor(`HLS in which ${holds}`, async () => {
      const segment = await newest();
      if (!segment || segment === last) return false;
      last = segment;
      const input = ['-i', new URL(segment, Hls).href];
      const { stdout } = await ffmpeg(
        ...input,
        '-frames:v',
        '1',
        '-s',
        '1x1',
        '-pix_fmt',
        'rgb24',
        '-f',
        'rawvideo',
        '-',
      );
      const loudest = async () => {
        const sound = (await ffmpeg(...input, '-ac', '1', '-f', 'u8', '-')).stdout;
        expect(sound.length).toBeGreaterThan(0);
        return Math.max(...new Set(sound)) - 128;
      };
      return stdout.length === 3 && holds([...stdout], loudest);
    });
  }

  test('a filter shows in the HLS, and the chain and the microphone can be changed on the air', async () => {
    const page = await open('show');
    await says(page, 'Choose what to send');
    expect(await button(page, 'Go live').isDisabled()).toBe(true);
    await checkLooks(page, 'go-live-empty');
    await button(page, 'Use the camera').press('Enter');
    await addFilter(page, 'Mono');
    await button(page, 'Go live').press('Enter');
    await tally(page, 'On air');
    await untilHls('show', async (colour, loudest) => isGrey(colour) && (await loudest()) > 4);
    await waitFor('the meter', async () => Number(await page.getByRole('meter').getAttribute('aria-valuenow')) > -40);
    await says(page, /^[1-9][\d.]* [kM]bit\/s$/);
    await says(page, /^640×360, [1-9]\d* fps$/);
    const { PublishTime } = await healthOf('show');

    await addFilter(page, 'Adjust');
    await page.getByLabel('Temperature').press('End');
    await button(page, 'Mute').click();
    await untilHls('show', async (colour, loudest) => isWarm(colour) && (await loudest()) <= 1);
    await checkLooks(page, 'go-live-on-air');

    await button(page, 'Move Adjust up').press('Enter');
    expect(await page.locator(':focus').getAttribute('aria-label')).toBe('Move Adjust up');
    await untilHls('show', isGrey);
    await button(page, 'Remove Mono').click();
    await page.getByRole('switch', { name: 'Adjust' }).click();
    await untilHls('show', isGreen);
    expect((await healthOf('show')).PublishTime).toBe(PublishTime);

    const warned = page.waitForEvent('dialog');
    await page.evaluate(() => void setTimeout(() => location.reload()));
    expect((await warned).type()).toBe('beforeunload');
    await (await warned).dismiss();

    await page.getByRole('main').getByRole('link', { name: 'Watch' }).click();
    await page.getByRole('heading', { name: 'live/show' }).waitFor();
    const reminder = page.getByRole('complementary', { name: 'Your broadcast' });
    await reminder.getByText('On air').waitFor();
    expect(await openTracks(page)).toBe(2);
    await page.getByRole('link', { name: 'Watch' }).first().click();
    await checkLooks(page, 'go-live-away');
    await button(reminder, 'End').click();
    await button(page.getByRole('dialog'), 'End').click();
    await waitFor('the stream to end', async () => !(await healthOf('show')));
    expect(await openTracks(page)).toBe(0);
  });

  test('with no track processor and no paints, it keeps its size across sources, and goes black without one', async () => {
    const before = () => {
      window.MediaStreamTrackProcessor = window.MediaStreamTrackGenerator = undefined;
      window.requestAnimationFrame = HTMLVideoElement.prototype.requestVideoFrameCallback = () => 0;
    };
    // Signing out may overtake a call that is under way.
    const page = await open('screen', { before, allow: [/status of 403/], viewport: { width: 420, height: 600 } });
    await page.goto(page.url().replace('go-live', 'effects/mono'));
    await page.getByRole('link', { name: 'Use on Go live' }).click();
    await button(page, 'Use the camera').click();
    await button(page, 'Go live').click();
    await tally(page, 'On air');
    await button(page, 'Share a screen').click();
    await button(page, 'Share another screen').waitFor();
    const screen = await page.evaluateHandle(() => window.tracks.findLast(({ kind }) => kind === 'video'));
    expect(await screen.evaluate((track) => track.getSettings().aspectRatio)).not.toBeCloseTo(16 / 9);
    expect(await page.evaluate(() => window.tracks[0].readyState)).toBe('ended');
    await untilHls('screen', isGrey);
    expect((await healthOf('screen')).Video).toMatchObject({ Width: 640, Height: 360 });

    await screen.evaluate((track) => track.dispatchEvent(new Event('ended')));
    await says(page, 'The screen is no longer shared. Viewers see black');
    await untilHls('screen', (colour) => Math.max(...colour) < 4);
    await button(page, 'Sign out').click();
    await waitFor('the stream to end', async () => !(await healthOf('screen')));
  });

  test('it comes back after a cut, yields to another publisher, and stops at a ban', async () => {
    const page = await open('cut', { allow: [/status of 40[34]/, /ERR_FAILED/] });
    const { Ingest } = await urlsOf('cut');
    const stream = { DomainName: Ingest.DomainName, AppName: 'live', StreamName: 'cut', LiveStreamType: 'publisher' };
    await button(page, 'Use the camera').click();
    await button(page, 'Go live').click();
    await waitFor('media', () => healthOf('cut'));

    await page.route(/\.whip/, (route) => route.abort(), { times: 1 });
    await studio.api.call('ForbidLiveStream', { ...stream, Oneshot: 'yes' });
    await tally(page, 'Reconnecting…');
    await tally(page, 'On air');
    await waitFor('media', () => healthOf('cut'));

    const encoder = publishWithFfmpeg(await makeClip({ size: '64x36' }), Ingest.Rtmp, { loop: true });
    onTestFinished(() => encoder.kill());
    await says(page, 'Another publisher took over this stream.');
    await says(page, /^64×36/);
    await button(page, 'Go live').click();
    await button(page, 'Take over').click();
    await encoder.exited;

    await studio.api.call('ForbidLiveStream', stream);
    await page
      .getByRole('alert')
      .getByText(/forbid|ban/i)
      .waitFor();
    await tally(page, 'Preview');
    await page.getByRole('link', { name: 'Watch' }).first().click();
    await waitFor('the camera to be closed', async () => (await openTracks(page)) === 0);
  });

  test('it says what is wrong with a device, a name or the server', async () => {
    const page = await open('wrong', { allow: [/ERR_FAILED/] });
    const refuse = (errors) => page.evaluate((each) => void (window.refuse = each), errors);
    const reasons = { NotAllowedError: 'may not use the camera', NotFoundError: 'No camera was found' };
    for (const [video, reason] of Object.entries(reasons)) {
      await refuse({ video });
      await button(page, 'Use the camera').click();
      await page.getByRole('alert').getByText(reason).waitFor();
    }
    await checkLooks(page, 'go-live-no-camera');
    await refuse({ audio: 'NotReadableError' });
    await button(page, 'Use the camera').click();
    await says(page, 'The microphone did not start');
    expect(await button(page, 'Go live').isEnabled()).toBe(true);

    const name = page.getByLabel('App and stream');
    await name.fill('my show');
    await says(page, 'Give a name such as');
    expect(await button(page, 'Go live').isDisabled()).toBe(true);

    let answer = (route) => route.abort();
    const asksForUrls = (request) =>
      JSON.stringify([request.url(), request.headers(), request.postData()]).includes('DescribeLiveStreamUrls');
    await page.route('**', (route) => (asksForUrls(route.request()) ? answer(route) : route.fallback()));
    await name.fill('show');
    await says(page, 'This could not be loaded');
    // This is how a server answers whose WebRTC library did not load.
    answer = async (route) => {
      const json = await (await route.fetch()).json();
      delete json.Ingest.Whip;
      await route.fulfill({ json });
    };
    await button(page, 'Try again').click();
    await says(page, 'WebRTC is off on this server');
    expect(await button(page, 'Go live').isDisabled()).toBe(true);
  });

  test('on plain HTTP it explains the camera, and what it gives for encoders works', async () => {
    const page = await open('encoder', { origin: studio.server.url.replace('127.0.0.1', 'studio.test') });
    await says(page, 'The camera needs a secure page');
    const read = async (tab, label) => {
      await page.getByRole('radio', { name: tab }).check();
      return (await page.getByLabel(label, { exact: true }).inputValue()).replaceAll('//studio.test', '//127.0.0.1');
    };
    expect(await page.getByLabel('Stream key', { exact: true }).getAttribute('type')).toBe('password');
    const clip = await makeClip({ size: '64x36' });
    const send = ['-re', '-i', clip, '-c', 'copy', '-f'];
    const command = (await read('ffmpeg', 'Command')).replace('input.mp4', '"$0"');
    const senders = [
      ['rtmp', 'ffmpeg', [...send, 'flv', `${await read('OBS', 'Server')}/${await read('OBS', 'Stream key')}`]],
      ['srt', 'ffmpeg', [...send, 'mpegts', await read('SRT', 'SRT URL')]],
      ['rtmp', 'sh', ['-c', `exec ${command}`, clip]],
    ];
    for (const [protocol, program, args] of senders) {
      const sending = promisify(execFile)(program, args, { timeout: 30_000 });
      sending.catch(() => undefined);
      await waitFor(`a stream by ${protocol}`, async () => (await healthOf('encoder'))?.Protocol === protocol);
      if (program === 'sh') await says(page, 'has this stream on the air');
      sending.child.kill(protocol === 'srt' ? 'SIGTERM' : 'SIGKILL');
      if (protocol === 'srt') await waitFor('the stream to end', async () => !(await healthOf('encoder')));
    }
  });
});
