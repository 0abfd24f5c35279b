import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { createRenderer, loadEffect } from '@eddycast/gecf';
import { ffmpeg, hasChromium, hasFfmpeg, tempFolder, waitFor, WEBRTC_FLAGS } from '@eddycast/testkit';
import { describe, expect, test } from 'vitest';
import { checkLooks, GPU_FLAGS, useStudio } from './helpers.js';

const MONO = dirname(createRequire(import.meta.url).resolve('@eddycast/gecf/effects/mono/config.json'));
const STILL = { reducedMotion: 'reduce' };
const ORANGE = [200, 100, 50];

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const says = (page, text) => page.getByText(text).first().waitFor();
const heading = (page, name) => page.getByRole('heading', { name, level: 1 }).waitFor();
const preview = (page) => page.getByRole('img', { name: /^A preview of/ });
const tile = (page, name) => page.getByRole('link', { name: new RegExp(`^${name}`) });

const colourAt = (canvas, share) =>
  canvas.evaluate(
    (each, x) => [
      ...each
        .getContext('2d')
        .getImageData(x * each.width, each.height / 2, 1, 1)
        .data.slice(0, 3),
    ],
    share,
  );
const untilColour = (page, wanted, share = 0.75) =>
  waitFor(`the colour ${wanted}`, async () =>
    (await colourAt(preview(page), share)).every((level, index) => Math.abs(level - wanted[index]) <= 4),
  );

async function pick(page, name, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, name).click()]);
  await chooser.setFiles(files);
}

async function showOrange(page, extension = 'png') {
  const file = join(tempFolder(), `orange.${extension}`);
  const codec = extension === 'png' ? ['-frames:v', '1'] : ['-t', '1', '-pix_fmt', 'yuv420p', '-colorspace', 'bt470bg'];
  await ffmpeg('-f', 'lavfi', '-i', 'color=0xc86432:s=64x36,format=rgb24', ...codec, file);
  await pick(page, 'Picture or video', file);
}

/** As from a file manager, so a folder comes as a folder. */
async function drop(page, files) {
  const session = await page.context().newCDPSession(page);
  const drag = (type) =>
    session.send('Input.dispatchDragEvent', {
      type,
      x: 600,
      y: 300,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  await drag('dragEnter');
  await drag('dragOver');
  await says(page, 'Drop it to open it');
  await drag('drop');
}

async function type(page, file, text) {
  await page.getByRole('radio', { name: file }).check();
  await page.getByRole('textbox', { name: file }).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

const shader = (colour) => `varying vec2 textureCoordinate;
uniform sampler2D frame;
uniform float intensity; uniform vec3 tint;
void main() {
  gl_FragColor = vec4(${colour}, 1.0);
}`;
const INVERT = shader('1.0 - texture2D(frame, textureCoordinate).rgb');

describe.skipIf(!hasChromium || !hasFfmpeg)('Effects, as plain files', { timeout: 120_000 }, () => {
  const studio = useStudio({ staticHost: true, flags: [...WEBRTC_FLAGS, ...GPU_FLAGS] });

  test('the gallery draws what is in view, moves only if wanted, and loads no editor or translator', async () => {
    const page = await studio.open('', { ...STILL, viewport: { width: 800, height: 500 } });
    const [first, last] = ['Adjust', 'Zoom'].map((name) => tile(page, name).locator('canvas'));
    const isDrawn = (canvas) => canvas.evaluate((each) => each.parentElement.dataset.state === 'drawn');
    const pictureOf = (canvas) => canvas.evaluate((each) => each.toDataURL());
    await waitFor('the first tile', () => isDrawn(first));
    const still = await pictureOf(first);
    expect(await isDrawn(last)).toBe(false);

    await page.setViewportSize({ width: 800, height: 2600 });
    await waitFor('the last tile', () => isDrawn(last));
    expect(await pictureOf(first)).toBe(still);
    const pictures = await page.locator('canvas').evaluateAll((all) => all.map((each) => each.toDataURL()));
    expect(new Set(pictures).size).toBe(22);

    await page.setViewportSize({ width: 800, height: 500 });
    const offScreen = await pictureOf(last);
    await button(page, 'Play').click();
    await waitFor('movement', async () => (await pictureOf(first)) !== still);
    expect(await pictureOf(last)).toBe(offScreen);
    await button(page, 'Pause').click();

    const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(loaded.filter((url) => /naga|glslang|editor|zip/.test(url))).toEqual([]);
    await page.setViewportSize({ width: 1360, height: 1500 });
    await checkLooks(page, 'effects-gallery');
  });

  test('controls change the picture, on both back ends, and on a picture, a video or the camera', async () => {
    const page = await studio.open('#/effects', STILL);
    await tile(page, 'Mono').press('Enter');
    await showOrange(page);
    await untilColour(page, [118, 118, 118]);
    await page.getByRole('switch', { name: 'Compare' }).check();
    await untilColour(page, ORANGE, 0.25);
    await says(page, 'Both are available');

    const translator = page.waitForRequest(/naga/);
    await page.getByRole('radio', { name: 'WebGL2' }).press('ArrowLeft');
    await translator;
    await page.getByLabel('Intensity').fill('0.5');
    await untilColour(page, [159, 109, 84]);
    await page.getByRole('radio', { name: 'WebGL2' }).check();
    await page.getByLabel('Intensity').press('Home');

    await button(page, 'Camera').click();
    await waitFor('the green of the fake camera', async () => (await colourAt(preview(page), 0.95))[0] < 20);
    await showOrange(page, 'mp4');
    await untilColour(page, ORANGE);
    await button(page, 'Pause').click();
    await pick(page, 'Picture or video', join(MONO, 'config.json'));
    await says(page, 'config.json is not a picture or a video');

    await page.goto(page.url().replace('mono', 'dip'));
    await page.getByRole('switch', { name: 'Hold' }).check();
    await page.getByLabel('Color').fill('#0080ff');
    await untilColour(page, [0, 128, 255]);
    await page.getByLabel('Progress').press('Home');
    await untilColour(page, ORANGE);
  });

  test('an edit shows at once or marks its line, outlasts a reload, and downloads as a package', async () => {
    const page = await studio.open('#/effects/mono', STILL);
    await showOrange(page);
    await button(page, 'Edit the source').click();
    await type(page, 'mono.frag', INVERT);
    await untilColour(page, [55, 155, 205]);

    await type(page, 'mono.frag', shader('tnit'));
    await page
      .getByRole('alert')
      .getByText(/^mono\.frag .*line 5: 'tnit'/)
      .waitFor();
    expect(await page.locator('.cm-faulty').textContent()).toContain('tnit');
    expect(await colourAt(preview(page), 0.5)).toEqual([55, 155, 205]);
    await page.reload();
    await page.getByRole('radio', { name: 'config.json' }).check();
    await button(page, 'Go to line 5').click();
    expect(await page.locator('.cm-focused .cm-faulty').textContent()).toContain('tnit');
    await checkLooks(page, 'effects-error');

    // A value that was set must not outlive the bounds that allowed it.
    await type(page, 'mono.frag', INVERT);
    await page.getByLabel('Intensity').press('Home');
    const config = JSON.parse(readFileSync(join(MONO, 'config.json'), 'utf8'));
    config.nodeTree[0].params[0].minValue = [0.5];
    await type(page, 'config.json', JSON.stringify({ ...config, name: '<b>Invert' }));
    await heading(page, '<b>Invert');
    expect(await page.getByLabel('Intensity').inputValue()).toBe('1');

    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
    const zip = join(tempFolder(), 'invert.zip');
    await download.saveAs(zip);
    const renderer = await createRenderer();
    const input = { data: Uint8Array.of(...ORANGE, 255), width: 1, height: 1 };
    const { data } = await renderer.renderPixels({ inputs: [input], effects: [await loadEffect(zip)] });
    renderer.dispose();
    expect([...data]).toEqual([55, 155, 205, 255]);

    await button(page, 'Revert').click();
    await button(page.getByRole('dialog'), 'Revert').click();
    await heading(page, 'Mono');
    await drop(page, [zip]);
    await heading(page, '<b>Invert');
    await button(page, 'Edit the source').click();
    await page.getByRole('textbox', { name: 'mono.frag' }).getByText('1.0').first().waitFor();
  });

  test('folders and tables open and are kept, and what is wrong with one is said', async () => {
    const folder = join(tempFolder(), 'My look');
    cpSync(MONO, folder, { recursive: true });
    const config = readFileSync(join(folder, 'config.json'), 'utf8').replace('"Mono"', '"Négatif"');
    writeFileSync(join(folder, 'config.json'), config.replace('mono.frag', 'shaders/invert.frag'));
    const page = await studio.open('#/effects/own-none', STILL);
    await says(page, 'There is no such effect here');
    await pick(page, 'Open a folder', folder);
    await page
      .getByRole('alert')
      .getByText(/My look could not.*no file "shaders\/invert.frag"/)
      .waitFor();

    mkdirSync(join(folder, 'shaders'));
    writeFileSync(join(folder, 'shaders/invert.frag'), `\uFEFF// Négatif\r\n${INVERT}`, 'utf16le');
    await drop(page, [folder]);
    await heading(page, 'Négatif');
    await showOrange(page);
    await untilColour(page, [55, 155, 205]);
    await button(page, 'Edit the source').click();
    await page.getByRole('radio', { name: 'invert.frag' }).check();
    await says(page, '// Négatif');

    const tables = { 'blue.cube': 'LUT_1D_SIZE 2\n0 0 1\n0 0 1\n', 'short.cube': 'LUT_3D_SIZE 2\n0 0 0\n' };
    await page.getByRole('link', { name: 'All effects' }).click();
    await pick(
      page,
      'Open a file',
      Object.entries(tables).map(([name, text]) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })),
    );
    await says(page, 'short.cube: its size calls for 8 rows');
    await tile(page, 'Négatif').click();
    await button(page, 'Remove this effect').click();
    await button(page.getByRole('dialog'), 'Remove').click();
    await button(page, 'New filter').click();
    await says(page, 'It compiles');
    await checkLooks(page, 'effects-source');

    await page.goto(`${studio.server.url}/studio/`);
    await tile(page, 'My filter').waitFor();
    expect(await tile(page, 'Négatif').count()).toBe(0);
    await tile(page, 'blue').click();
    await untilColour(page, [0, 0, 255]);
  });

  test('says which back ends are missing', async () => {
    const page = await studio.open('#/effects/fade', STILL);
    await page.addInitScript(() => {
      delete Navigator.prototype.gpu;
      HTMLCanvasElement.prototype.getContext = OffscreenCanvas.prototype.getContext = () => null;
    });
    await page.reload();
    await says(page, 'This browser has no WebGPU or WebGL2');
    await page.getByRole('alert').getByText('WebGL2 is not available').waitFor();
  });
});
