import type { Effect, EffectParam, Pixels } from '../effect.js';
import { show } from '../errors.js';
import { parseShader, type Variable } from '../glsl/shader.js';
import { failShader, type ShaderSource } from '../glsl/tokens.js';
import { PARAM_TYPES, paramTypeFor, valueProblem } from '../params.js';
import { assemble, type NodeDraft } from './assemble.js';
import type { Package } from './package.js';

// These shaders have (0, 0) at the bottom left, so coordinates are turned over on the way in and at every lookup.
const PRELUDE = `#line -100
uniform sampler2D from, to;
uniform float BUILTIN_PROGRESS, BUILTIN_WIDTH, BUILTIN_HEIGHT;
varying vec2 textureCoordinate;
float progress = BUILTIN_PROGRESS;
float ratio = BUILTIN_WIDTH / BUILTIN_HEIGHT;
vec4 ecUpright(sampler2D image, vec2 uv) { return texture2D(image, vec2(uv.x, 1.0 - uv.y)); }
#define texture2D ecUpright
vec4 getFromColor(vec2 uv) { return texture2D(from, uv); }
vec4 getToColor(vec2 uv) { return texture2D(to, uv); }
#line 1
`;
const MAIN = `
#line -100
void main() { gl_FragColor = transition(vec2(textureCoordinate.x, 1.0 - textureCoordinate.y)); }`;

/** A shader of the gl-transitions collection. A further sampler named `luma` reads `luma.png` or `luma.jpg`. */
export async function readGlTransition(pack: Package, file: string, name: string): Promise<Effect> {
  const text = await pack.text(file);
  const fragment = { text: PRELUDE + text + MAIN, where: file };
  if (!/\btransition\s*\(/.test(text))
    failShader(fragment, 0, 'a gl-transitions shader defines vec4 transition(vec2 uv)');
  const uniforms = parseShader(fragment, 'fragment').variables.filter(({ line }) => line > 0);

  const textures: NodeDraft['textures'][0][] = [
    { name: 'from', source: { input: 0 } },
    { name: 'to', source: { input: 1 } },
  ];
  for (const { name } of uniforms.filter(({ type }) => type === 'sampler2D')) {
    let image;
    for (const path of [`${name}.png`, `${name}.jpg`]) if (await pack.has(path)) image ??= await pack.image(path);
    if (!image) pack.warnings.add(`${file}: there is no ${name}.png beside it, so ${name} is a gradient`);
    textures.push({ name, source: { image: image ?? gradient() } });
  }
  const lines = text.split(/\r\n?|\n/);
  const params = uniforms
    .filter(({ storage, type }) => storage === 'uniform' && type !== 'sampler2D')
    .map((uniform) => readDefault(fragment, uniform, lines[uniform.line - 1] ?? ''));
  return assemble(name, 'transition', [{ id: 0, fragment, textures, params }], pack.warnings);
}

/** A default is a comment that starts with `=`, either right after the name or at the end of the line. */
function readDefault(source: ShaderSource, uniform: Variable, line: string): Omit<EffectParam, 'nodeId'> {
  const { name } = uniform;
  const type = paramTypeFor(uniform.type) ?? failShader(source, uniform.line, `a param cannot be a ${uniform.type}`);
  const { length } = PARAM_TYPES[type];
  const beside = new RegExp(`\\b${name}\\s*/\\*\\s*=([^*]*)\\*/`).exec(line);
  const written = (beside ?? /;\s*\/[/*]\s*=\s*(\w+\s*\([^)]*\)|[^\s;/*]+)/.exec(line))?.[1]!.trim() ?? '0';
  const words = written.replace(/^\w+\s*\((.*)\)$/, '$1').split(',');
  const given = words.map((word) => Number(word.replace('true', '1').replace('false', '0').replace(/f\s*$/, '')));

  // One number fills a vector, or the diagonal of a matrix.
  const stride = type.startsWith('MAT') ? Math.sqrt(length) + 1 : 1;
  const value = given.length > 1 ? given : Array.from({ length }, (_, index) => (index % stride ? 0 : given[0]!));
  const problem = valueProblem(value, { type });
  if (problem) failShader(source, uniform.line, `the default of ${name}, ${show(written)}: ${problem}`);
  const bounds = uniform.type.startsWith('b') && { min: value.map(() => 0), max: value.map(() => 1) };
  return { name, type, value, ...bounds };
}

function gradient(): Pixels {
  const data = Uint8Array.from({ length: 256 * 4 }, (_, index) => (index % 4 === 3 ? 255 : index >> 2));
  return { data, width: 256, height: 1 };
}
