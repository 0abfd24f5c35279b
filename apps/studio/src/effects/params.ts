import type { Effect, EffectParam } from '@eddycast/gecf';

/** What has been changed from the defaults, by the param's name. It can be given to a renderer as `params`. */
export type Values = Readonly<Record<string, readonly number[]>>;

/** One thing to adjust, and the kind of control that suits it. */
export interface Control {
  /** Its name in {@link Values}. */
  key: string;
  label: string;
  kind: 'switch' | 'colour' | 'numbers';
  integer: boolean;
  param: EffectParam;
}

const COLOUR_NAME = /colou?r|tint|key|background|^bg/i;

function kindOf({ name, type, value, min, max }: EffectParam): Control['kind'] {
  if (type === 'INT' && min?.[0] === 0 && max?.[0] === 1) return 'switch';
  const inUnitRange = [...value, ...(min ?? []), ...(max ?? [])].every((number) => number >= 0 && number <= 1);
  const takesAll = (min ?? []).every((number) => number === 0) && (max ?? []).every((number) => number === 1);
  return /^VEC[34]F$/.test(type) && COLOUR_NAME.test(name) && inUnitRange && takesAll ? 'colour' : 'numbers';
}

/** `blurRadius` and `blur_radius` both read "Blur radius". */
function labelOf(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .trim()
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Nodes that declare a param alike share a control. Where they differ, each gets its own. */
export function controlsOf(effect: Pick<Effect, 'params'>): Control[] {
  const declaration = ({ nodeId, ...rest }: EffectParam): string => JSON.stringify(rest);
  const controls = effect.params.map((param): Control => {
    const { name, nodeId, type } = param;
    const shared = effect.params.every((other) => other.name !== name || declaration(other) === declaration(param));
    return {
      key: shared ? name : `${nodeId}.${name}`,
      label: shared ? labelOf(name) : `${labelOf(name)} (node ${nodeId})`,
      kind: kindOf(param),
      integer: type === 'INT' || type.endsWith('I'),
      param,
    };
  });
  return [...new Map(controls.map((control) => [control.key, control])).values()];
}

/** A round step that crosses the range in 100 to 1000 moves. */
export function stepFor(min: number, max: number): number {
  return max > min ? Number((10 ** Math.floor(Math.log10((max - min) / 100) + 1e-6)).toPrecision(1)) : 1;
}

export function toHex(colour: readonly number[]): string {
  const bytes = colour.slice(0, 3).map((share) =>
    Math.round(share * 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return `#${bytes.join('')}`;
}

export function fromHex(hex: string): number[] {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
}
