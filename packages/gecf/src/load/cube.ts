// Adobe's Cube LUT Specification 1.0, with DaVinci Resolve's input ranges and its curves ahead of a cube.
import type { Effect, Pixels } from '../effect.js';
import { fail, show } from '../errors.js';
import { LIMITS } from '../limits.js';
import { assemble, type NodeDraft } from './assemble.js';
import { gradingShader, INTENSITY, tiledLookUp } from './lookup.js';
import type { Package } from './package.js';

/** How many numbers each keyword takes. Other keywords are skipped, since applications add their own. */
const KEYWORDS: Record<string, number> = {
  LUT_1D_SIZE: 1,
  LUT_3D_SIZE: 1,
  DOMAIN_MIN: 3,
  DOMAIN_MAX: 3,
  LUT_1D_INPUT_RANGE: 2,
  LUT_3D_INPUT_RANGE: 2,
};
const MAX_SIZES = { LUT_1D_SIZE: 65_536, LUT_3D_SIZE: LIMITS.cubeSide };
const ROW = 256;

interface Cube {
  title?: string;
  settings: Record<string, number[]>;
  rows: number[][];
}

export async function readCube(pack: Package, file: string, name: string): Promise<Effect> {
  const { title, settings, rows } = parseCube(file, await pack.text(file));
  const [points = 0] = settings.LUT_1D_SIZE ?? [];
  const [side = 0] = settings.LUT_3D_SIZE ?? [];
  if (!points && !side) fail('INVALID_EFFECT', `${file}: there is no LUT_3D_SIZE or LUT_1D_SIZE`);
  if (rows.length !== points + side ** 3) {
    fail(
      'INVALID_EFFECT',
      `${file}: its size calls for ${points + side ** 3} rows of numbers, but it has ${rows.length}`,
    );
  }
  const normalise = (color: string, range: string): string => {
    const [low, high] = settings[range]?.map((end) => [end, end, end]) ?? [];
    const [min, max] = [low ?? settings.DOMAIN_MIN ?? [0, 0, 0], high ?? settings.DOMAIN_MAX ?? [1, 1, 1]];
    if (min.some((value, at) => value >= max[at]!)) fail('INVALID_EFFECT', `${file}: its input range is empty`);
    const vector = (values: number[]): string => `vec3(${values.map((value) => value.toExponential()).join()})`;
    return `(${color} - ${vector(min)}) / (${vector(max)} - ${vector(min)})`;
  };

  const textures: NodeDraft['textures'][0][] = [{ name: 'frame', source: { input: 0 } }];
  let functions = '';
  let graded = 'color';
  if (points) {
    const { image, glsl } = curves(rows.slice(0, points));
    textures.push({ name: 'curves', source: { image } });
    functions += glsl;
    graded = `shape(${normalise(graded, 'LUT_1D_INPUT_RANGE')})`;
  }
  if (side) {
    const columns = Math.ceil(Math.sqrt(side));
    textures.push({ name: 'table', source: { image: tiles(rows.slice(points), side, columns) } });
    functions += tiledLookUp(side, columns);
    graded = `lookUp(${normalise(graded, 'LUT_3D_INPUT_RANGE')})`;
  }
  const fragment = { text: gradingShader(functions, graded), where: file };
  return assemble(title || name, 'filter', [{ id: 0, fragment, textures, params: [INTENSITY] }], pack.warnings);
}

function parseCube(file: string, text: string): Cube {
  const cube: Cube = { settings: {}, rows: [] };
  let line = 0;
  for (const [, written] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const where = `${file}, line ${++line}`;
    const words = written!.replace(/#.*/, '').match(/\S+/g) ?? [];
    const keyword = /^[a-z]\w{3}/i.test(words[0] ?? '') ? words.shift()!.toUpperCase() : undefined;
    if (keyword === 'TITLE') cube.title = written!.trim().slice('TITLE'.length).trim().replace(/^"|"$/g, '');
    const count = keyword ? KEYWORDS[keyword] : words.length && 3;
    if (!count) continue;
    const numbers = words.map(Number);
    if (numbers.length !== count || !numbers.every((number) => Number.isFinite(Math.fround(number)))) {
      fail(
        'INVALID_EFFECT',
        `${where}: expected ${count === 1 ? 'a number' : `${count} numbers`}, not ${show(words.join(' '))}`,
      );
    }
    if (keyword) cube.settings[keyword] = numbers;
    else cube.rows.push(numbers);

    if (keyword === 'LUT_1D_SIZE' || keyword === 'LUT_3D_SIZE') {
      const [size, limit] = [numbers[0]!, MAX_SIZES[keyword]];
      if (size > limit) fail('EFFECT_TOO_LARGE', `${where}: ${keyword} is ${size}, and the limit is ${limit}`);
      if (size < 2 || size % 1) fail('INVALID_EFFECT', `${where}: ${keyword} must be a whole number from 2`);
    }
    if (cube.rows.length > MAX_SIZES.LUT_1D_SIZE + MAX_SIZES.LUT_3D_SIZE ** 3) {
      fail('EFFECT_TOO_LARGE', `${where}: there are more rows than a table may have`);
    }
  }
  return cube;
}

/** Red changes fastest in the file, and blue slowest. */
function tiles(rows: number[][], side: number, columns: number): Pixels {
  const [width, height] = [columns * side, Math.ceil(side / columns) * side];
  const data = new Uint8ClampedArray(width * height * 4);
  for (const [index, color] of rows.entries()) {
    const [green, blue] = [Math.floor(index / side) % side, Math.floor(index / side ** 2)];
    const [x, y] = [(blue % columns) * side + (index % side), Math.floor(blue / columns) * side + green];
    data.set([...color.map((value) => value * 255), 255], (y * width + x) * 4);
  }
  return { data, width, height };
}

/** Curves may pass 0 to 1, and feed a cube that magnifies error, so they are stored scaled and in two bytes. */
function curves(rows: number[][]): { image: Pixels; glsl: string } {
  const low = rows.flat().reduce((a, b) => Math.min(a, b), 0);
  const span = rows.flat().reduce((a, b) => Math.max(a, b), 1) - low;
  const height = Math.ceil((rows.length * 2) / ROW);
  const data = new Uint8Array(ROW * height * 4);
  for (const [index, color] of rows.entries()) {
    const levels = color.map((value) => Math.round(((value - low) / span) * 0xffff));
    data.set([...levels.map((level) => level >> 8), 255, ...levels.map((level) => level & 0xff), 255], index * 8);
  }
  const glsl = `
    uniform sampler2D curves;
    vec3 point(int index) {
      ivec2 at = ivec2(index * 2 % ${ROW}, index * 2 / ${ROW});
      return (texelFetch(curves, at, 0).rgb * 256.0 + texelFetch(curves, at + ivec2(1, 0), 0).rgb) / 257.0;
    }
    vec3 shape(vec3 color) {
      vec3 place = clamp(color, 0.0, 1.0) * ${rows.length - 1}.0;
      ivec3 at = min(ivec3(place), ${rows.length - 2});
      vec3 below = vec3(point(at.r).r, point(at.g).g, point(at.b).b);
      vec3 above = vec3(point(at.r + 1).r, point(at.g + 1).g, point(at.b + 1).b);
      return mix(below, above, place - vec3(at)) * ${span.toExponential()} + ${low.toExponential()};
    }`;
  return { image: { data, width: ROW, height }, glsl };
}
