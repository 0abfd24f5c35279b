import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { launchChromium, readTimecode, waitFor } from '@eddycast/testkit';

const modules = (path) => new URL(`../../node_modules/${path}`, import.meta.url);
const SCRIPTS = {
  '/hls.js': modules('hls.js/dist/hls.min.js'),
  '/dash.js': modules('dashjs/dist/modern/umd/dash.all.min.js'),
  '/player.js': modules('@eddycast/player/dist/eddycast-player.js'),
};
/** What the player's documentation says that it needs, and no more. */
const STRICT = "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'";
const POLICY = `${STRICT}; connect-src http://127.0.0.1:*; media-src blob: data: http://127.0.0.1:*`;

/** In the page: notes the picture of a video ten times a second. */
function film(video) {
  const shots = [];
  let ticks = 0;
  const shoot = () => {
    if (video.readyState < 2 || video.seeking || video.videoWidth === 0) return;
    // Nothing is made of a blank picture, so clips do not start at 0.
    const time = window.readTimecode(video);
    if (time > 0) shots.push({ time, width: video.videoWidth, at: Date.now(), ticks });
  };
  setInterval(() => (ticks++, shoot()), 100);
  video.addEventListener('playing', shoot);
  return shots;
}

/** Chromium, and a site of another origin than the server's, which has the players. `files` adds paths to it. */
export async function openStage(files = {}, flags = []) {
  const site = createServer(async ({ url }, response) => {
    const path = url.split('?')[0];
    const file = SCRIPTS[path] ?? files[path];
    if (path === '/strict') response.setHeader('content-security-policy', POLICY);
    if (!file) response.setHeader('content-type', 'text/html');
    if (path in SCRIPTS) response.setHeader('content-type', 'text/javascript');
    response.end(file ? await readFile(file) : '<!doctype html><title>Stage</title>');
  });
  await once(site.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${site.address().port}`;
  // A name that a player looked up by default would fail, and be noted.
  const browser = await launchChromium([
    '--disable-gpu',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ...flags,
  ]);
  const [strangers, pageErrors] = [[], []];

  /** Each page has connections of its own: a browser makes only six to a host, and blocking reloads hold them. */
  async function open(path = '/', prepare) {
    const page = await browser.newPage({ viewport: { width: 640, height: 380 }, locale: 'en-GB', timezoneId: 'UTC' });
    page.on(
      'request',
      (sent) => /^(blob:|data:|http:\/\/127\.0\.0\.1:)/.test(sent.url()) || strangers.push(sent.url()),
    );
    page.on('pageerror', (error) => pageErrors.push(error.message));
    page.on('console', (line) => /Content Security|Trusted/.test(line.text()) && pageErrors.push(line.text()));
    await page.addInitScript(`window.readTimecode = ${readTimecode}; window.film = ${film};`);
    await prepare?.(page);
    await page.goto(url + path);
    return page;
  }
  const close = async () => {
    await browser.close();
    site.close();
  };
  const closePages = () => Promise.all(browser.contexts().map((context) => context.close()));
  return { url, open, closePages, close, strangers, pageErrors };
}

/** Waits until the pictures in a page's `shots` satisfy `enough`, and gives them all. */
export async function watchUntil(page, what, enough) {
  let seen;
  const check = async () => {
    await new Promise((resolve) => setTimeout(resolve, 200));
    seen = await page.evaluate(() => ({ shots: window.shots, problems: window.problems }));
    return enough(seen.shots);
  };
  await waitFor(what, check, 45_000).catch((error) => {
    throw new Error(`${error.message}. Shown: ${JSON.stringify(stretches(seen.shots))} ${seen.problems ?? ''}`);
  });
  return seen.shots;
}

/** The unbroken stretches of clip time that were shown, as `[from, to]`. A busy machine may look away for a while. */
export function stretches(shots) {
  const found = [];
  let before;
  for (const shot of shots) {
    const { time, at } = shot;
    if (time === before?.time) continue;
    const follows = before && time > before.time && time - before.time < (at - before.at) / 1000 + 1;
    if (follows) found.at(-1)[1] = time;
    else found.push([time, time]);
    before = shot;
  }
  return found;
}

/** How many seconds were shown of the clip that starts at `from`. Clips start at least 100 s apart. */
export function played(shots, from) {
  const inClip = stretches(shots.filter(({ time }) => time >= from && time < from + 100));
  return inClip.reduce((sum, [start, end]) => sum + end - start, 0);
}

/** The longest that one picture stayed, in seconds. Time in which the page got no CPU does not count. */
export function longestFreeze(shots) {
  let [longest, since] = [0, shots[0]];
  for (const shot of shots) {
    if (shot.time !== since.time) since = shot;
    longest = Math.max(longest, shot.ticks - since.ticks);
  }
  return longest / 10;
}
