import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { bundledEffects } from '../../dist/bundled.js';
import { config, filter, image, input, node, png, shader } from '../packages.js';
import { A, B, HEIGHT, mix, paint, pixel, sample, WIDTH } from '../pictures.js';
import { BACKENDS, draw, expectBothToDraw } from './harness.js';

const luma = ([r, g, b]) => 0.2126 * r + 0.7152 * g + 0.0722 * b;
const grey = (color) => [luma(color), luma(color), luma(color), 255];

function gaussian(picture, reach, [across, down]) {
  const taps = Array.from({ length: 17 }, (_, index) => (index - 8) / 8);
  const weights = taps.map((tap) => Math.exp(-0.5 * (2.5 * tap) ** 2));
  const total = weights.reduce((a, b) => a + b);
  return paint((x, y) => {
    const colors = taps.map((tap) => sample(picture, x + tap * reach * across, y + tap * reach * down));
    return [0, 1, 2].map((channel) => colors.reduce((sum, color, at) => sum + color[channel] * weights[at], 0) / total);
  });
}
const blurred = (picture, radius) => gaussian(gaussian(picture, radius * HEIGHT, [1, 0]), radius * HEIGHT, [0, 1]);

export function referenceSuite() {
  it('Intense, through its color.png', async () => {
    const curves = PNG.sync.read(Buffer.from(bundledEffects.intense['color.png']));
    const expected = paint((x, y) => {
      const curved = pixel(A, x, y).map((level, channel) => curves.data[level * 4 + channel]);
      return mix(grey(curved), curved, 1.25);
    });
    await expectBothToDraw(expected, bundledEffects.intense);
  });

  it.for([
    [0, 14, 0],
    [1, -14, 0],
    [2, 0, 9],
    [3, 0, -9],
  ])('Translate in direction %i', async ([direction, dx, dy]) => {
    const expected = paint((x, y) => {
      const isFirst = x + dx >= 0 && x + dx < WIDTH && y + dy >= 0 && y + dy < HEIGHT;
      return pixel(isFirst ? A : B, (x + dx + WIDTH) % WIDTH, (y + dy + HEIGHT) % HEIGHT);
    });
    await expectBothToDraw(expected, bundledEffects.translate, { progress: 0.25, params: { direction } });
  });

  it('Bloom, which has four nodes', async () => {
    const highlights = paint((x, y) => {
      const t = Math.max(0, (luma(pixel(A, x, y)) / 255 - 0.4) / 0.6);
      return pixel(A, x, y)
        .slice(0, 3)
        .map((level) => level * t * t * (3 - 2 * t));
    });
    const glow = blurred(highlights, 0.1);
    const expected = paint((x, y) =>
      pixel(A, x, y).map((level, at) => 255 - (255 - level) * (1 - pixel(glow, x, y)[at] / 255)),
    );
    await expectBothToDraw(expected, bundledEffects.bloom, { params: { threshold: 0.4, radius: 0.1 } });
  });

  it('a param that is set for one node alone', async () => {
    const params = { '1.radius': 0, radius: 0.08 };
    await expectBothToDraw(gaussian(A, 0.08 * HEIGHT, [1, 0]), bundledEffects.blur, { params });
  });

  it('a chain, with one effect twice', async () => {
    const chain = [
      { files: bundledEffects.fade, progress: 0.25 },
      { files: bundledEffects.mono, params: { intensity: 0.5 } },
      { files: bundledEffects.fade, progress: 0.5 },
    ];
    const expected = paint((x, y) => {
      const faded = mix(pixel(A, x, y), pixel(B, x, y), 0.25);
      return mix(mix(faded, grey(faded), 0.5), pixel(B, x, y), 0.5);
    });
    await expectBothToDraw(expected, chain);
  });

  it('a diamond of nodes, listed out of order, with an image whose top left is (0, 0)', async () => {
    const nodes = [
      {
        nodeId: 7,
        fragment: shader('vec4(texture2D(frame, uv).r, texture2D(other, uv).gb, 1.0)', 'uniform sampler2D other;'),
        textures: [node('frame', 3), node('other', 0)],
      },
      { nodeId: 3, fragment: shader('texture2D(frame, vec2(uv.x, 1.0 - uv.y))'), textures: [node('frame', 5)] },
      {
        nodeId: 0,
        fragment: shader('mix(texture2D(frame, uv), texture2D(art, uv), 0.5)', 'uniform sampler2D art;'),
        textures: [node('frame', 5), image('art', 'art/b.png')],
      },
      { nodeId: 5, fragment: shader('texture2D(frame, uv).bgra'), textures: [input()] },
    ];
    const expected = paint((x, y) => {
      const [r, g] = pixel(A, x, y);
      return [pixel(A, x, HEIGHT - 1 - y)[2], (g + pixel(B, x, y)[1]) / 2, (r + pixel(B, x, y)[2]) / 2];
    });
    await expectBothToDraw(expected, { 'config.json': config(nodes), 'art/b.png': png(B) });
  });

  it('all ten uniform types, and the built-in variables', async () => {
    const count = (length) => Array.from({ length }, (_, index) => index + 1);
    const uniforms = [
      ['INT', 'int', [-16_777_217], 'vec3(-16777207 - X, 0, 0) * vec3(1, 0, 0)', [10, 0, 0]],
      ['FLOAT', 'float', [2.5], 'vec3(X * 4.0)', [10, 10, 10]],
      ['VEC2I', 'ivec2', [3, 2], 'vec3(X, 0)', [3, 2, 0]],
      ['VEC3I', 'ivec3', [1, 2, 3], 'vec3(X)', [1, 2, 3]],
      ['VEC4I', 'ivec4', [4, 3, 2, 1], 'vec3(X.yzw)', [3, 2, 1]],
      ['VEC2F', 'vec2', [-1, 7], 'vec3(-X.x, X.y, 0)', [1, 7, 0]],
      ['VEC3F', 'vec3', [5, 6, 7], 'X', [5, 6, 7]],
      ['VEC4F', 'vec4', [1, 9, 8, 7], 'X.yzw', [9, 8, 7]],
      ['MAT3F', 'mat3', count(9), 'X[2]', [7, 8, 9]],
      ['MAT4F', 'mat4', count(16), '(X * vec4(0, 0, 0, 1)).xyw', [13, 14, 16]],
      ['SCA3F', 'vec3', [3, 4, 5], 'X', [3, 4, 5]],
      ['VEC1I', 'bool', [1], 'vec3(X)', [1, 1, 1]],
    ];
    const stripes = [
      ...uniforms.map((uniform, at) => [uniform[3].replaceAll('X', `u${at}`), uniform[4]]),
      ['vec3(BUILTIN_WIDTH, BUILTIN_HEIGHT, 0)', [WIDTH, HEIGHT, 0]],
      ['vec3(BUILTIN_PROGRESS * 100.0, BUILTIN_PTS / 10.0, 0)', [30, 125, 0]],
    ];
    const declarations = `${uniforms.map(([, glsl], at) => `uniform ${glsl} u${at};`).join('\n')}
      uniform highp float BUILTIN_WIDTH, BUILTIN_HEIGHT, BUILTIN_PROGRESS, BUILTIN_PTS;
      vec3 stripe(int at) { ${stripes.map(([code], at) => `if (at == ${at}) return ${code};`).join('\n')} }`;
    const params = uniforms.map(([type, , value], at) => ({ name: `u${at}`, type, value }));
    const files = filter({ fragment: shader('vec4(stripe(int(uv.x * 14.0)) / 255.0, 1.0)', declarations), params });
    await expectBothToDraw(
      paint((x) => stripes[x >> 2][1]),
      files,
      { progress: 0.3, time: 1.25 },
      0,
    );
  });

  it.for(BACKENDS)('a chroma key on %s', async (backend) => {
    const keyed = await draw(backend, bundledEffects['chroma-key'], { inputs: [B] });
    expect(pixel(keyed, 50, 30)[3]).toBe(0);
    expect(pixel(keyed, 2, 2)).toEqual(pixel(B, 2, 2));
  });

  it.for([
    ['contain', (x, y) => (x < 10 || x >= 46 ? [0, 0, 0] : pixel(A, x - 10, y))],
    ['cover', (x, y) => sample(A, Math.min(35, ((x + 0.5) * 36) / 56 - 0.5), 17.5 + ((y - 17.5) * 36) / 56)],
    ['stretch', (x, y) => sample(A, Math.min(35, ((x + 0.5) * 36) / 56 - 0.5), y)],
  ])('a second input of another shape, with fit %s', async ([fit, colorAt]) => {
    const square = paint((x, y) => pixel(A, x, y), HEIGHT, HEIGHT);
    await expectBothToDraw(paint(colorAt), bundledEffects.fade, { inputs: [B, square], progress: 1, fit });
  });
}
