import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createClient } from '@eddycast/openapi';
import { KEY_VARIABLES, KEYS, launchChromium, startServe, tempFolder } from '@eddycast/testkit';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

/** The build under test. */
export const STUDIO_DIR = resolve(
  process.env.EDDYCAST_STUDIO_DIR ?? fileURLToPath(new URL('../dist', import.meta.url)),
);

export const DESKTOP = { width: 1360, height: 860 };
export const PHONE = { width: 375, height: 740 };

/** Both of gecf's back ends, on a software GPU. */
export const GPU_FLAGS = [
  '--enable-unsafe-webgpu',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-angle=swiftshader',
];

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/** Serves the build as any file host would, under a folder of its own. */
async function startStaticHost() {
  const host = createServer(async (request, response) => {
    const name = new URL(request.url, 'http://host').pathname.replace('/studio/', '') || 'index.html';
    const bytes = await readFile(join(STUDIO_DIR, name)).catch(() => undefined);
    response.writeHead(bytes ? 200 : 404, { 'content-type': TYPES[extname(name)] ?? 'application/octet-stream' });
    response.end(bytes);
  });
  await new Promise((listening) => host.listen(0, '127.0.0.1', listening));
  return { url: `http://127.0.0.1:${host.address().port}`, kill: () => host.close().closeAllConnections() };
}

/**
 * Starts a server and Chromium for the tests of a file or a `describe`. `args` go to `eddycast serve`, and `flags` to
 * Chromium. With `staticHost`, there is no server, only the files.
 */
export function useStudio({ args = [], flags = [], staticHost = false } = {}) {
  const studio = {
    /** Has `url`, `rtmpUrl` and `output`. */
    server: undefined,
    /** The data folder. */
    data: undefined,
    /** A typed client, to arrange what a test needs and to check what a page did. */
    api: undefined,
    browser: undefined,

    /**
     * Opens a route such as `#/watch`, signed in unless told otherwise. The test fails at its end if the page logged an
     * error that matches nothing in `allow`, threw, or asked another host for anything. Other options are the context's.
     */
    async open(route = '', { signedIn = !staticHost, allow = [], origin = studio.server.url, ...options } = {}) {
      const token = signedIn && (await studio.api.call('CreateSignInToken')).Token;
      const localStorage = token ? [{ name: 'eddycast.token', value: token }] : [];
      const context = await studio.browser.newContext({
        viewport: DESKTOP,
        colorScheme: 'dark',
        locale: 'en-GB',
        storageState: { cookies: [], origins: [{ origin, localStorage }] },
        ...options,
      });
      context.setDefaultTimeout(30_000);
      const problems = [];
      context.on(
        'console',
        (line) => line.type() === 'error' && problems.push(`${line.text()} ${line.location().url}`),
      );
      context.on('weberror', (thrown) => problems.push(thrown.error().stack));
      context.on('request', (sent) => {
        const url = new URL(sent.url());
        if (url.protocol !== 'data:' && url.origin !== origin) problems.push(`A request to ${url}`);
      });
      onTestFinished(async () => {
        const unexpected = problems.filter((problem) => !allow.some((pattern) => pattern.test(problem)));
        await context.close();
        expect(unexpected).toEqual([]);
      });
      const page = await context.newPage();
      await page.goto(`${origin}/studio/${route}`);
      return page;
    },
  };

  beforeAll(async () => {
    studio.data = tempFolder();
    const variables = { ...KEY_VARIABLES, ...(process.env.EDDYCAST_STUDIO_DIR && { EDDYCAST_STUDIO_DIR: STUDIO_DIR }) };
    await Promise.all([
      (staticHost ? startStaticHost() : startServe(studio.data, args, variables)).then((up) => (studio.server = up)),
      launchChromium(flags).then((browser) => (studio.browser = browser)),
    ]);
    const { accessKeyId, accessKeySecret } = KEYS;
    studio.api = createClient({ endpoint: studio.server.url, accessKeyId, accessKeySecret });
  });
  afterAll(() => Promise.all([studio.server?.kill(), studio.browser?.close()]));
  return studio;
}

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

/** Fails on whatever axe finds in the page as it stands. */
export async function expectAccessible(page) {
  if (await page.evaluate(() => !('axe' in window))) await page.evaluate(await readFile(AXE, 'utf8'));
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'], preload: false }));
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`)),
  ).toEqual([]);
}

/**
 * Checks the page as it stands, dark on a desktop and light on a phone: it passes axe, and does not scroll sideways.
 * If EDDYCAST_SCREENSHOTS names a folder, all four looks are checked, and saved there as `name-dark-phone.png` and so on.
 */
export async function checkLooks(page, name) {
  const folder = process.env.EDDYCAST_SCREENSHOTS;
  const sizes = { desktop: DESKTOP, phone: PHONE };
  const original = page.viewportSize();
  const looks = ['light-phone', ...(folder ? ['dark-phone', 'light-desktop'] : []), 'dark-desktop'];
  for (const look of looks) {
    const [colorScheme, size] = look.split('-');
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(sizes[size]);
    await page.locator(`html[data-theme=${colorScheme}]`).waitFor({ state: 'attached' });
    if (folder) await page.screenshot({ path: join(folder, `${name}-${look}.png`), fullPage: true });
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect(width, `the width of ${name} on a ${size}`).toBeLessThanOrEqual(sizes[size].width);
    await expectAccessible(page);
  }
  await page.setViewportSize(original);
}
