// Everything that a node is told lies in one array of 32-bit numbers: the built-in variables, whether the pass goes to
// a canvas, then the params. Both back ends upload the same bytes, and a new value needs no new code.
import type { EffectParam } from '../effect.js';
import { PARAM_TYPES, paramTypeFor, type ParamType } from '../params.js';
import { generatedName } from './names.js';
import { usedVariables, type Shader, type Variable } from './shader.js';
import { failShader, type Token } from './tokens.js';

export const BUILT_INS = ['BUILTIN_PROGRESS', 'BUILTIN_WIDTH', 'BUILTIN_HEIGHT', 'BUILTIN_PTS'] as const;

/** The place of the flag that is 1 when the pass draws on a canvas. */
export const PRESENTING: number = BUILT_INS.length;

const FIRST_PARAM = PRESENTING + 1;

type UniformValue = Pick<EffectParam, 'type' | 'value'>;
type Slot = Pick<EffectParam, 'name' | 'type'> & { offset: number };

/** The size of the array, in vectors of four numbers. */
export function uniformVectors(params: readonly UniformValue[]): number {
  return Math.ceil(params.reduce((sum, param) => sum + param.value.length, FIRST_PARAM) / 4);
}

/** GLSL for the numbers of a value, as the arguments of a constructor. */
export function uniformValue(offset: number, type: ParamType): string {
  const { length, integer } = PARAM_TYPES[type];
  return Array.from({ length }, (_, index) => {
    const bits = `ec_uniforms[${(offset + index) >> 2}].${'xyzw'[(offset + index) & 3]}`;
    return integer ? bits : `intBitsToFloat(${bits})`;
  }).join(', ');
}

export function packUniforms(
  builtIns: Record<(typeof BUILT_INS)[number], number>,
  presenting: boolean,
  params: readonly UniformValue[],
): Int32Array<ArrayBuffer> {
  const integers = new Int32Array(uniformVectors(params) * 4);
  const floats = new Float32Array(integers.buffer);
  floats.set(BUILT_INS.map((name) => builtIns[name]));
  integers[PRESENTING] = Number(presenting);
  let offset = FIRST_PARAM;
  for (const { type, value } of params) {
    (PARAM_TYPES[type].integer ? integers : floats).set(value, offset);
    offset += value.length;
  }
  return integers;
}

/** The statements that copy values from the array to the author's uniforms. */
export function feedUniforms(shader: Shader, params: readonly EffectParam[], warn: (message: string) => void): Token[] {
  const slots = BUILT_INS.map((name, offset): Slot => ({ name, type: 'FLOAT', offset }));
  let offset = FIRST_PARAM;
  for (const { name, type, value } of params) {
    slots.push({ name, type, offset });
    offset += value.length;
  }
  return usedVariables(shader, 'uniform').flatMap((uniform) => {
    const { line } = uniform;
    const feeding = slots.filter(({ name }) => uniformNamedBy(name) === uniform.name);
    if (feeding.length === 0 && uniform.type !== 'sampler2D') {
      warn(`${shader.source.where}, line ${line}: no param is named ${uniform.name}, so it is 0`);
    }
    return feeding.map(({ name, type, offset }) => {
      const target = name.replace(/[A-Za-z_]\w*/g, generatedName);
      return { text: `${target} = ${targetType(shader, uniform, name, type)}(${uniformValue(offset, type)});`, line };
    });
  });
}

/** A param may name an element or a field of a uniform: `weights[2]`, `light.color`. */
export const uniformNamedBy = (param: string): string => param.split(/[.[]/)[0]!;

/** The GLSL type of what a param sets. That of a field is left for the compiler to check. */
function targetType(shader: Shader, uniform: Variable, name: string, type: ParamType): string {
  if (name.includes('.')) return PARAM_TYPES[type].glsl;
  const declared = uniform.length !== undefined && name === uniform.name ? `${uniform.type}[]` : uniform.type;
  const wanted = paramTypeFor(declared);
  if (wanted && PARAM_TYPES[wanted].length === PARAM_TYPES[type].length) return declared;
  return failShader(shader.source, uniform.line, `uniform ${name} is ${declared}, but its value is ${type}`);
}
