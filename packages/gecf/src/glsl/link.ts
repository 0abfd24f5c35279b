import type { EffectParam } from '../effect.js';
import { LIMITS } from '../limits.js';

import { generatedName } from './names.js';
import { usedVariables, type Shader, type Stage, type Variable } from './shader.js';
import { failShader, type ShaderSource, type Token } from './tokens.js';
import { feedUniforms, uniformVectors } from './uniforms.js';

export type AttributeType = 'POSITION' | 'TEXTURECOORD';

/** What the shaders of a node are fed with. */
export interface Feeds {
  readonly attributes: ReadonlyMap<string, AttributeType>;
  readonly textures: readonly string[];
  readonly params: readonly EffectParam[];
}

/** Two shaders, joined to each other and to their feeds. Only declarations that differ by back end are missing. */
export interface Program {
  readonly stages: Record<Stage, { readonly source: ShaderSource; readonly code: readonly Token[] }>;
  /** The textures that are really read, by the author's names. */
  readonly samplers: readonly string[];
  /** Scalars and vectors only: WGSL passes no arrays or matrices between stages. */
  readonly varyings: readonly { readonly type: string; readonly flat: boolean }[];
  /** The size of the uniform array, in vectors of four numbers. */
  readonly uniformVectors: number;
  /** Whether the result would change, and not just turn over, if it were drawn upside down. */
  readonly dependsOnOrientation: boolean;
}

// The corner at texture coordinate (0, 0) is at position (-1, -1), and is the top left of the picture.
const ATTRIBUTES: Record<AttributeType, string> = {
  POSITION: 'vec4(ec_corner * 2.0 - 1.0, 0.0, 1.0)',
  TEXTURECOORD: 'vec4(ec_corner, 0.0, 1.0)',
};

export function link(vertex: Shader, fragment: Shader, feeds: Feeds, warn: (message: string) => void): Program {
  const varyings = linkVaryings(vertex, fragment);
  const stage = (shader: Shader, inputs: Token[], outputs: string[]): Program['stages'][Stage] => {
    const calls = [...shader.initialisers, generatedName('main')].map((name) => `${name}();`);
    const ending = [...calls, ...outputs, '}'].map((text) => ({ text, line: 0 }));
    const code = [
      ...shader.body,
      { text: 'void ec_main() {', line: 0 },
      ...feedUniforms(shader, feeds.params, warn),
      ...inputs,
      ...ending,
    ];
    return { source: shader.source, code };
  };
  const samplers = [vertex, fragment].flatMap((shader) =>
    usedVariables(shader, 'uniform').flatMap(({ name, type, line }) => {
      if (type !== 'sampler2D') return [];
      return feeds.textures.includes(name) ? [name] : failShader(shader.source, line, `no texture is named ${name}`);
    }),
  );

  return {
    stages: {
      vertex: stage(
        vertex,
        feedAttributes(vertex, feeds),
        varyings.map(({ from }, at) => `ec_varying${at} = ${from};`),
      ),
      fragment: stage(
        fragment,
        varyings.map(({ to, line }, at) => ({ text: `${to} = ec_varying${at};`, line })),
        takeColor(fragment),
      ),
    },
    samplers: [...new Set(samplers)],
    varyings: varyings.map(({ type, flat }) => ({ type, flat })),
    uniformVectors: uniformVectors(feeds.params),
    dependsOnOrientation: ['gl_FragCoord', 'gl_FrontFacing', 'dFdy'].some((word) => fragment.used.has(word)),
  };
}

function feedAttributes(vertex: Shader, { attributes }: Feeds): Token[] {
  return usedVariables(vertex, 'in').map(({ name, type, line }) => {
    const fed = attributes.get(name) ?? failShader(vertex.source, line, `"attributes" does not list ${name}`);
    return { text: `${generatedName(name)} = ${type}(${ATTRIBUTES[fed]});`, line };
  });
}

function linkVaryings(
  vertex: Shader,
  fragment: Shader,
): (Program['varyings'][0] & { from: string; to: string; line: number })[] {
  const output = (name: string): Variable | undefined =>
    vertex.variables.find((variable) => variable.storage === 'out' && variable.name === name);
  let count = 0;
  return usedVariables(fragment, 'in').flatMap(({ name, type, line, flat, length }) => {
    const refuse = (message: string): never => failShader(fragment.source, line, message);
    // The SDK's older filters read their images at `textureCoordinate2`, which is the same place.
    const written = output(name) ?? output(name.replace(/^(textureCoordinate)\d+$/, '$1'));
    if (!written) return refuse(`the vertex shader has no varying named ${name}`);
    if (length !== undefined && !(length > 0)) refuse(`the size of ${name} must be a constant whole number`);
    if (written.type !== type || written.length !== length) refuse(`${name} has another type in the vertex shader`);

    const [, columns, rows = columns] = /^mat(\d)(?:x(\d))?$/.exec(type) ?? [];
    count += (length ?? 1) * Number(columns ?? 1);
    if (count > LIMITS.varyings) refuse(`a node may have ${LIMITS.varyings} varying vectors at most`);
    const indices = (size: number): string[] => (size ? Array.from({ length: size }, (_, at) => `[${at}]`) : ['']);
    const parts = indices(length ?? 0).flatMap((element) =>
      indices(Number(columns ?? 0)).map((column) => element + column),
    );
    const [from, to] = [generatedName(written.name), generatedName(name)];
    return parts.map((part) => ({ type: rows ? `vec${rows}` : type, flat, from: from + part, to: to + part, line }));
  });
}

function takeColor(fragment: Shader): string[] {
  const [color, second] = fragment.variables.filter((variable) => variable.storage === 'out');
  if (!color) return [];
  if (second) failShader(fragment.source, second.line, 'a node has one output');
  const padding = ({ vec4: '', vec3: ', 1.0' } as Record<string, string>)[color.type];
  if (padding === undefined) failShader(fragment.source, color.line, 'the output must be a vec4');
  return [`ec_color[0] = vec4(${generatedName(color.name)}${color.length ? '[0]' : ''}${padding});`];
}
