import { once } from 'node:events';
import { createServer } from 'node:http';
import { launchChromium } from '@eddycast/testkit';
import { build } from 'esbuild';
import { expect } from 'vitest';
import { agreement } from '../pictures.js';

export const BACKENDS = ['webgpu', 'webgl2'];

const FLAGS = [
  ...['--enable-unsafe-webgpu', '--enable-features=Vulkan', '--use-vulkan=swiftshader', '--use-angle=swiftshader'],
  ...['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'],
];

/** Filled in by {@link start}. `files` is what the server has, by path. */
export const site = { browser: undefined, page: undefined, origin: '', files: new Map(), problems: [] };

export async function start() {
  const { outputFiles } = await build({
    entryPoints: ['test/browser/page.ts', 'test/browser/peer.ts'],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: '/',
    write: false,
    logLevel: 'error',
    define: { global: 'globalThis' },
  });
  for (const { path, contents } of outputFiles) site.files.set(path, contents);
  site.files.set(
    '/',
    '<!doctype html><body style="margin:0;background:#00f"><script type="module" src="page.js"></script>',
  );
  const server = createServer(({ url }, response) => {
    const type = url === '/' ? 'text/html' : url.endsWith('.js') ? 'text/javascript' : 'application/octet-stream';
    response.writeHead(site.files.has(url) ? 200 : 404, { 'content-type': type }).end(site.files.get(url));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.origin = `http://127.0.0.1:${server.address().port}`;
  site.browser = await launchChromium(FLAGS);
  site.page = await openPage();
  site.page.on('pageerror', (error) => site.problems.push(error.message));
  site.page.on('console', (message) => {
    if (/GL_INVALID|WebGL: INVALID|is invalid|While (calling|validating)/.test(message.text()))
      site.problems.push(message.text());
  });
  return async () => {
    await site.browser.close();
    server.close();
  };
}

/** `prepare` runs in the page before its scripts. */
export async function openPage(prepare = () => {}) {
  const page = await site.browser.newPage({ viewport: { width: 200, height: 100 } });
  await page.addInitScript(prepare);
  await page.goto(site.origin);
  return page;
}

/** Runs a function in the page, with the globals of page.ts as its first argument. */
export async function inPage(work, argument = undefined, page = site.page) {
  const handle = await page.evaluateHandle((value) => value, argument);
  return page.evaluate(([code, value]) => (0, eval)(code)(globalThis, value), [`(${work})`, handle]);
}

/** Draws one package, or a list of steps with `files`, and checks that the back end asked for is the one that drew. */
export async function draw(backend, files, { params, ...scene } = {}) {
  const chain = Array.isArray(files) ? files : [{ files, params }];
  const picture = await site.page.evaluate((args) => globalThis.draw(...args), [backend, chain, scene]);
  expect(picture.ran).toBe(backend);
  return picture;
}

export async function expectBothToDraw(expected, files, scene = {}, tolerance = 2) {
  for (const backend of BACKENDS)
    expect(agreement(await draw(backend, files, scene), expected, tolerance), backend).toBe(1);
}
