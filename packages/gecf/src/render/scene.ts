import type { Effect, ParamValues } from '../effect.js';
import { fail, show } from '../errors.js';
import { resolveParams } from '../params.js';
import { sizeOf, type Size, type Source } from './source.js';

/** An effect with its settings for one frame. */
export interface EffectStep {
  effect: Effect;
  params?: ParamValues;
  /** `BUILTIN_PROGRESS`, if it is not the scene's. */
  progress?: number;
}

/** Effects in the order in which they apply. Each reads the result of the one before. */
export type Chain = readonly (Effect | EffectStep)[];

/** One frame to draw. */
export interface Scene {
  /** The picture, and for a transition the picture that it leads to. */
  inputs: readonly Source[];
  effects?: Chain;
  /** `BUILTIN_PROGRESS`, held to the range 0 to 1. The default is 0. */
  progress?: number;
  /** In seconds. Shaders get it in milliseconds, as `BUILTIN_PTS`. The default is 0. */
  time?: number;
  /** The size of the result. By default, the first input's. One side alone keeps that input's shape. */
  width?: number;
  height?: number;
  /** How an input of another shape is placed: whole between black bars (the default), cropped or stretched. */
  fit?: 'contain' | 'cover' | 'stretch';
}

export interface Step {
  readonly effect: Effect;
  /** One for each of `effect.params`. */
  readonly values: readonly (readonly number[])[];
  readonly progress: number;
}

/** A scene that has been checked, and is safe from later changes by the caller. */
export interface Plan extends Size {
  /** Only those that are read. */
  readonly inputs: readonly Source[];
  readonly steps: readonly Step[];
  readonly time: number;
  readonly fit: NonNullable<Scene['fit']>;
}

const FITS = ['contain', 'cover', 'stretch'];

export function finite(name: string, value: number): number {
  return Number.isFinite(value) ? value : fail('INVALID_ARGUMENT', `${name} must be a number, not ${show(value)}`);
}

export function requireEffect(effect: Effect): Effect {
  return Array.isArray(effect?.nodes)
    ? effect
    : fail('INVALID_ARGUMENT', 'Expected an effect, as `await loadEffect()` gives');
}

export function planScene(scene: Scene): Plan {
  const { effects = [], progress = 0, time = 0, fit = 'contain' } = scene;
  if (!scene.inputs?.length) fail('INVALID_ARGUMENT', 'A scene needs `inputs`, a list of one or two pictures');
  if (!FITS.includes(fit)) fail('INVALID_ARGUMENT', `fit must be ${FITS.join(' or ')}, not ${show(fit)}`);

  const steps = effects.map((entry): Step => {
    const step = entry && 'effect' in entry ? entry : { effect: entry };
    const effect = requireEffect(step.effect);
    if (effect.kind === 'transition' && scene.inputs.length < 2) {
      fail('INVALID_ARGUMENT', `${effect.name} is a transition, and needs two inputs`);
    }
    const held = Math.min(1, Math.max(0, finite('progress', step.progress ?? progress)));
    return { effect, values: resolveParams(effect, step.params), progress: held };
  });
  const inputs = scene.inputs.slice(0, steps.some(({ effect }) => effect.kind === 'transition') ? 2 : 1);

  const first = sizeOf(inputs[0]!, 'Input 0');
  const scale = scene.width ? scene.width / first.width : scene.height ? scene.height / first.height : 1;
  const { width = Math.ceil(first.width * scale - 0.5) || 1, height = Math.ceil(first.height * scale - 0.5) || 1 } =
    scene;
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    fail('INVALID_ARGUMENT', `width and height must be whole numbers above 0, not ${show(width)} and ${show(height)}`);
  }
  return { inputs, steps, time: finite('time', time), width, height, fit };
}
