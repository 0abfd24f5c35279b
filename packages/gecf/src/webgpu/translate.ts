import { errorMessage } from '@eddycast/media';
import { fail } from '../errors.js';
import { emit, type Dialect } from '../glsl/emit.js';
import type { Program } from '../glsl/link.js';
import { withAuthorNames } from '../glsl/names.js';
import type { Stage } from '../glsl/shader.js';
import { nesting, type Token } from '../glsl/tokens.js';
import { loadCompilers } from './compilers.js';

export const BINDINGS = { uniforms: 0, sampler: 1, firstTexture: 2 };

/** Calls whose first `count` arguments are wrapped in something. */
const WRAPPED = [
  // WebGPU keeps textures and samplers apart. Textures are passed around, and meet the one sampler at each lookup.
  {
    name: /^(texture(Proj)?(Lod|Grad)?(Offset)?|textureSize|texelFetch(Offset)?)$/,
    count: 1,
    open: 'sampler2D(',
    close: ', ec_sampler)',
  },
  // As min(max(x, low), high), since WGSL refuses a clamp whose constant bounds are reversed.
  { name: /^clamp$/, count: 2, open: 'max(', close: ')' },
];

// naga does not read these two instructions, and WGSL has neither. They test the bits instead (IEEE 754 section 3.4).
const FLOAT_TESTS = [
  ['isnan', '>', 'greaterThan'],
  ['isinf', '==', 'equal'],
].flatMap(([name, operator, compare]) => [
  `bool ec_${name}(float x) { return (floatBitsToUint(x) & 0x7fffffffu) ${operator} 0x7f800000u; }`,
  ...[2, 3, 4].map(
    (n) =>
      `bvec${n} ec_${name}(vec${n} x) { return ${compare}(floatBitsToUint(x) & 0x7fffffffu, uvec${n}(0x7f800000u)); }`,
  ),
]);

// ES, not desktop GLSL, so that what WebGL2 would refuse (`float x = 1;`) is refused here as well.
const VULKAN_ES_310: Dialect = {
  header: (vectors, samplers) => `#version 310 es
    precision highp float; precision highp int;
    precision highp sampler2D; precision highp sampler; precision highp texture2D;
    layout(binding = ${BINDINGS.uniforms}) uniform ec_Block { ivec4 ec_uniforms[${vectors}]; };
    layout(binding = ${BINDINGS.sampler}) uniform sampler ec_sampler;
    ${samplers.map((name, at) => `layout(binding = ${BINDINGS.firstTexture + at}) uniform texture2D ${name};`).join(' ')}
    ${FLOAT_TESTS.join(' ')}`,
  varyingLayout: (location) => `layout(location = ${location})`,
  vertexIndex: 'gl_VertexIndex',
  // Depth runs from 0 rather than from -1. naga turns y over, which puts the first row where WebGL2 has it.
  toClipSpace: 'gl_Position.z = (gl_Position.z + gl_Position.w) * 0.5;',
  rewrite: rewriteCalls,
};

const RENAMED = new Map([
  ['sampler2D', 'texture2D'],
  ['gl_VertexID', 'gl_VertexIndex'],
  ['gl_InstanceID', 'gl_InstanceIndex'],
  ['isnan', 'ec_isnan'],
  ['isinf', 'ec_isinf'],
  ['clamp', 'min'],
]);

function rewriteCalls(code: readonly Token[]): Token[] {
  const calls: { depth: number; count: number; close: string }[] = [];
  let depth = 0;
  return code.map(({ text, line }, index) => {
    depth += nesting(text);
    const wrapped = text === '(' && WRAPPED.find(({ name }) => name.test(code[index - 1]?.text ?? ''));
    if (wrapped) {
      calls.push({ ...wrapped, depth });
      return { text: `(${wrapped.open}`, line };
    }
    const call = calls.at(-1);
    if (text === ',' && call?.depth === depth && --call.count === 0) return { text: `${calls.pop()!.close},`, line };
    return { text: RENAMED.get(text) ?? text, line };
  });
}

/** A shader is valid GLSL, but cannot run on WebGPU. */
export function failUnsupported(program: Program, stage: Stage, error: unknown): never {
  const reason = withAuthorNames(errorMessage(error)).split('\n')[0]!;
  const { where } = program.stages[stage].source;
  fail('UNSUPPORTED_SHADER', `${where}: WebGPU cannot run this shader, though WebGL2 may: ${reason}`, error);
}

/** The WGSL of both stages. It needs no GPU. */
export async function translate(program: Program): Promise<Record<Stage, string>> {
  const compilers = await loadCompilers();
  const toWgsl = (stage: Stage): string => {
    const emitted = emit(program, stage, VULKAN_ES_310);
    const spirv = compilers.toSpirv(emitted.text, stage);
    if (typeof spirv === 'string') return emitted.failWith(spirv);
    try {
      // GLSL allows lookups under any condition, and constant edges in any order: a variable hides them from WGSL.
      return `diagnostic(off, derivative_uniformity);
        var<private> ec_zero: f32;
        ${compilers.toWgsl(spirv).replaceAll(/\bsmoothstep\(/g, 'smoothstep(ec_zero + ')}`;
    } catch (error) {
      return failUnsupported(program, stage, error);
    }
  };
  return { vertex: toWgsl('vertex'), fragment: toWgsl('fragment') };
}
