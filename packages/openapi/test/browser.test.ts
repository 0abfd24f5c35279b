import { hasChromium, launchChromium } from '@eddycast/testkit';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { toXml } from '../src/wire/xml.js';
import { AWKWARD, echoGateway, KEYS, listen, serving } from './server.js';

describe.skipIf(!hasChromium)('in Chromium', () => {
  let server, browser, page;

  beforeAll(async () => {
    const { outputFiles } = await build({
      entryPoints: ['dist/index.js'],
      bundle: true,
      globalName: 'api',
      write: false,
    });
    const api = serving(echoGateway().gateway);
    server = await listen((request, response) =>
      request.method === 'POST' ? api(request, response) : response.end('page'),
    );
    browser = await launchChromium();
    page = await browser.newPage();
    await page.goto(server.endpoint);
    await page.addScriptTag({ content: outputFiles[0].text });
  });

  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  it('the client signs a call', async () => {
    const answer = await page.evaluate(
      ([options, Text]) => globalThis.api.createClient(options).request('Echo', { Text }),
      [{ ...KEYS, endpoint: server.endpoint }, AWKWARD],
    );
    expect(answer.Got).toEqual({ Text: AWKWARD });
  });

  it("the XML parser reads users' text as text", async () => {
    const Item = [AWKWARD, '</Item><!-- ]]> &amp;', 'a\0b\x1b\ud800\uffff'];
    const children = await page.evaluate(
      (xml) => {
        const root = new DOMParser().parseFromString(xml, 'text/xml').documentElement;
        return [...root.children].map((child) => [child.tagName, child.textContent]);
      },
      toXml('Root', { Item, '1 <b>': false, Absent: undefined }),
    );
    expect(children).toEqual([
      ['Item', Item[0]],
      ['Item', Item[1]],
      ['Item', 'a\\u0000b\\u001b\\ud800\\uffff'],
      ['_1__b_', 'false'],
    ]);
  });
});
