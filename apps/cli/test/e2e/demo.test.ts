import { hasChromium, launchChromium, startServe, tempFolder, waitFor } from '@eddycast/testkit';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

/** In the page: the corner of the demo's picture that counts seconds. */
function counter() {
  const { video } = document.querySelector('eddycast-player');
  const context = new OffscreenCanvas(60, 20).getContext('2d');
  context.drawImage(video, 344, 160, 280, 100, 0, 0, 60, 20);
  return [...context.getImageData(0, 0, 60, 20).data.filter((_, index) => index % 4 === 1)];
}
const difference = (a, b) => a.reduce((sum, value, index) => sum + Math.abs(value - b[index]), 0) / a.length;

describe.skipIf(!hasChromium)('serve --demo', () => {
  let server, browser;
  beforeAll(async () => {
    [server, browser] = await Promise.all([
      startServe(tempFolder(), ['--demo'], {}),
      launchChromium(['--disable-gpu']),
    ]);
  });
  afterAll(() => Promise.all([server.kill(), browser.close()]));

  async function open(url) {
    const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    const problems = [];
    page.on('console', (line) => line.type() === 'error' && problems.push(line.text()));
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('request', (sent) => sent.url().includes(`${server.url}/`) || problems.push(sent.url()));
    await page.goto(url);
    return { page, problems };
  }

  test(
    'the printed link signs in, plays by itself, and rewinds to the same picture',
    { timeout: 120_000 },
    async () => {
      const [, link] = await waitFor('the link', () => /Open the studio +(\S+)/.exec(server.output.stdout));
      const { page, problems } = await open(link);
      await page.getByRole('heading', { name: 'live/demo' }).waitFor();
      expect([link, page.url()]).toEqual([
        expect.stringContaining('?token='),
        `${server.url}/studio/#/watch/live/demo`,
      ]);
      const player = page.locator('eddycast-player');
      const until = (condition, value) => waitFor(String(condition), () => player.evaluate(condition, value));
      await until(({ state, live, muted }) => state === 'playing' && live && muted);
      const date = await player.evaluate((element) => (element.pause(), element.currentDate.getTime()));
      const paused = await page.evaluate(counter);

      await player.press('End');
      await until(({ currentDate }, date) => currentDate > date + 3000, date);
      const later = await page.evaluate(counter);
      expect(difference(later, paused)).toBeGreaterThan(5);

      await player.hover();
      await page.getByRole('slider', { name: 'Timeline' }).click({ position: { x: 1, y: 25 } });
      await until(({ currentDate, timeline, state }) => state === 'playing' && currentDate < timeline[0].start + 2500);
      await player.evaluate((element, date) => (element.pause(), element.seekTo(date)), date);
      await until(({ state, video }) => state === 'paused' && !video.seeking);
      // The tenths may differ.
      expect(difference(await page.evaluate(counter), paused)).toBeLessThan(difference(later, paused));
      expect(problems).toEqual([]);
      await page.close();
    },
  );

  test('with no link, or one to another server, the page says what to do', async () => {
    const { page, problems } = await open(`${server.url}/studio`);
    await page.getByRole('heading', { name: 'Sign in' }).waitFor();
    await page.goto(`${server.url}/studio/#src=//127.0.0.1:9/live/show.m3u8`);
    await page.getByText('plays only streams from').waitFor();
    expect(await page.locator('eddycast-player').count()).toBe(0);
    expect(problems).toEqual([]);
    await page.close();
  });

  test('other sites can load the player, and revalidate it', async () => {
    const url = `${server.url}/studio/eddycast-player.js`;
    const { headers } = await fetch(url);
    expect([headers.get('access-control-allow-origin'), headers.get('content-encoding')]).toEqual(['*', 'gzip']);
    expect((await fetch(url, { headers: { 'if-none-match': headers.get('etag') } })).status).toBe(304);
    const page = await fetch(`${server.url}/studio/`);
    expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'none'/);
  });
});
