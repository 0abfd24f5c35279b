import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { hasChromium, runReadmeExamples } from '@eddycast/testkit';
import { encode } from 'jpeg-js';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundledEffects } from '../src/bundled.js';
import { loadEffect } from '../src/index.js';
import { createRenderer } from './native.js';
import { COPY, filter, image } from './packages.js';
import { A, agreement, B, paint } from './pictures.js';

// Chromium brings the software driver.
describe.skipIf(!hasChromium)('on Dawn', () => {
  let renderer;
  beforeAll(async () => void (renderer = await createRenderer()));
  afterAll(() => renderer.dispose());

  it('every bundled transition starts at the first picture and ends at the second', async () => {
    const effects = await Promise.all(Object.values(bundledEffects).map((files) => loadEffect(files)));
    const transitions = effects.filter(({ kind }) => kind === 'transition');
    expect([renderer.backend, effects.length - transitions.length, transitions.length]).toEqual(['webgpu', 12, 10]);
    for (const effect of transitions) {
      for (const [progress, expected] of [A, B].entries()) {
        const picture = await renderer.renderPixels({ inputs: [A, B], effects: [effect], progress });
        expect(agreement(picture, expected, 1), `${effect.name} at ${progress}`).toBe(1);
      }
    }
  });

  it('reads a JPEG in a package', async () => {
    const smooth = paint((x, y) => [x * 4, y * 6, 90]);
    const effect = await loadEffect(
      filter({ fragment: COPY, textures: [image('frame', 'a.jpg')] }, { 'a.jpg': encode(smooth, 100).data }),
    );
    expect(agreement(await renderer.renderPixels({ inputs: [A], effects: [effect] }), smooth, 4)).toBe(1);
  });

  it('says what Node lacks', async () => {
    await expect(renderer.renderFrame({ inputs: [A] })).rejects.toThrow('use renderPixels()');
    await expect(createRenderer({ backend: 'webgl2' })).rejects.toThrow('Node has no WebGL2');
  });

  it("runs the README's example", runReadmeExamples);
});

it.runIf(process.platform === 'linux')('says what to install when no driver works', async () => {
  const code =
    "import { createRenderer } from '@eddycast/gecf'; await createRenderer().catch((e) => console.log(e.code, e.message));";
  const env = { ...process.env, VK_ICD_FILENAMES: 'absent.json' };
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', code], { env });
  expect(stdout).toMatch(/^GPU_UNAVAILABLE No usable GPU was found.*apt-get install chromium/);
});
