import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { bundledEffects } from '../../dist/bundled.js';
import { cube, lookupPng, png } from '../packages.js';
import { A, agreement, B, mix, paint, pixel } from '../pictures.js';
import { draw, expectBothToDraw, site } from './harness.js';

const grade = (r, g, b) => [g * 0.8 + 0.1, 1 - b, r * r];
const graded = (change) =>
  paint((x, y) => change(...pixel(A, x, y).map((level) => level / 255)).map((value) => value * 255));

export function formatSuite() {
  it('a lookup.png folder', () =>
    expectBothToDraw(graded(grade), { 'lookup.png': lookupPng(grade), 'icon.png': png(B) }));

  it('a .cube table', () => expectBothToDraw(graded(grade), { 'look.cube': cube(17, grade) }));

  it('a .cube table with a domain, at half intensity', () => {
    const files = { 'look.cube': cube(2, (r, g, b) => [b, r, g], 'DOMAIN_MIN 0 -1 0\nDOMAIN_MAX 2 1 1') };
    const expected = graded((r, g, b) => mix([r, g, b], [b, r / 2, (g + 1) / 2], 0.5));
    return expectBothToDraw(expected, files, { params: { intensity: 0.5 } });
  });

  it('curves in a .cube file, alone and ahead of a table', async () => {
    const rows = Array.from({ length: 1024 }, (_, at) => `${(at / 1023) ** 2} ${1 - at / 1023} ${at / 2046}`).join(
      '\n',
    );
    await expectBothToDraw(
      graded((r, g, b) => [r * r, 1 - g, b / 2]),
      { 'a.cube': `LUT_1D_SIZE 1024\n${rows}` },
    );
    const both = cube(2, (r, g, b) => [b, r, g], `LUT_1D_SIZE 1024\nLUT_3D_INPUT_RANGE 0 2`).replace(
      'SIZE 2\n',
      `$&${rows}`,
    );
    await expectBothToDraw(
      graded((r, g, b) => [b / 4, (r * r) / 2, (1 - g) / 2]),
      { 'a.cube': both },
    );
  });

  it("one of the SDK's older packages", () => {
    const fragment = `// 滤镜, with no default precision
      varying highp vec2 textureCoordinate;
      varying highp vec2 textureCoordinate2;
      uniform sampler2D inputImageTexture, inputImageTexture2, inputImageTexture3, inputImageTexture4;
      uniform float intensity;
      void main() {
        vec4 color = texture2D(inputImageTexture, textureCoordinate);
        float red = texture2D(inputImageTexture2, vec2((color.r * 255.0 + 0.5) / 256.0, 0.5)).r;
        gl_FragColor = mix(color, vec4(red, texture2D(inputImageTexture3, textureCoordinate2).g, color.ba), intensity);
      }`;
    const files = {
      'config.json': JSON.stringify({
        name: 'Old',
        filters: [{ name: 'old', fragment, images: ['curve.png', 'overlay.png'] }],
        effects: [{ eid: 1, filterName: 'old' }],
      }),
      'curve.png': png(paint((x) => [255 - x, 0, 0], 256, 1)),
      'overlay.png': png(B),
    };
    return expectBothToDraw(
      paint((x, y) => [255 - pixel(A, x, y)[0], pixel(B, x, y)[1], pixel(A, x, y)[2]]),
      files,
    );
  });

  it('a folder and a zip at relative URLs', async () => {
    const entries = Object.entries(bundledEffects.intense).map(([name, data]) => [
      `intense/${name}`,
      Buffer.from(data),
    ]);
    for (const [path, data] of entries) site.files.set(`/${path}`, data);
    site.files.set('/intense.zip', zipSync(Object.fromEntries(entries)));
    const expected = await draw('webgl2', bundledEffects.intense);
    for (const url of ['intense', 'intense.zip']) expect(agreement(await draw('webgl2', url), expected, 0)).toBe(1);
  });
}
