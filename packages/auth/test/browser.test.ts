import { hash } from 'node:crypto';
import { hasChromium, launchChromium } from '@eddycast/testkit';
import { build } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';

it.skipIf(!hasChromium)('hashes in Chromium, where there is no Buffer', async () => {
  const { outputFiles } = await build({
    entryPoints: ['dist/index.js'],
    bundle: true,
    globalName: 'auth',
    write: false,
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });

  const ascii = Array.from({ length: 70 }, (_, length) => 'a'.repeat(length));
  const inputs = [...ascii, 'b'.repeat(70_000), 'é', '直播 🎥', 'c', 'd'];
  const digests = await page.evaluate(
    (given) => [given.map((input) => globalThis.auth.md5(input)), globalThis.auth.md5Batch(given)],
    inputs,
  );
  const expected = inputs.map((input) => hash('md5', input));
  expect(digests).toEqual([expected, expected]);
});
