// Everything that a node is told lies in one array of 32-bit numbers: the built-in variables, whether the pass goes to
// a canvas, then the params. Both back ends upload the same bytes, and a new value needs no new code.
import { PARAM_TYPES, type ParamType } from '../params.js';

export const BUILT_INS = ['BUILTIN_PROGRESS', 'BUILTIN_WIDTH', 'BUILTIN_HEIGHT', 'BUILTIN_PTS'] as const;

/** The place of the flag that is 1 when the pass draws on a canvas. */
export const PRESENTING: number = BUILT_INS.length;

export interface UniformValue {
  readonly type: ParamType;
  readonly value: readonly number[];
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
  vectors: number,
  builtIns: Record<(typeof BUILT_INS)[number], number>,
  presenting: boolean,
  params: readonly UniformValue[],
): Int32Array<ArrayBuffer> {
  const integers = new Int32Array(vectors * 4);
  const floats = new Float32Array(integers.buffer);
  floats.set(BUILT_INS.map((name) => builtIns[name]));
  integers[PRESENTING] = Number(presenting);
  let offset = PRESENTING + 1;
  for (const { type, value } of params) {
    (PARAM_TYPES[type].integer ? integers : floats).set(value, offset);
    offset += value.length;
  }
  return integers;
}
