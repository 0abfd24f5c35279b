import type { Program } from './glsl/link.js';
import type { ParamType } from './params.js';

/** A picture as 8-bit RGBA with straight alpha, row by row from the top. An `ImageData` is one. */
export interface Pixels {
  readonly data: Uint8Array | Uint8ClampedArray;
  readonly width: number;
  readonly height: number;
}

/** A loaded filter or transition. It is plain data: any renderer can draw it, and it can be posted to a worker. */
export interface Effect {
  readonly name: string;
  readonly kind: 'filter' | 'transition';
  /** What can be adjusted. A name appears once for each node that declares it. */
  readonly params: readonly EffectParam[];
  /** What is odd about the package but does not stop it from rendering. */
  readonly warnings: readonly string[];
  /** The passes in drawing order, ending with the output. What they hold is private to this package. */
  readonly nodes: readonly unknown[];
}

/** A uniform that can be changed from frame to frame. */
export interface EffectParam {
  readonly name: string;
  readonly nodeId: number;
  readonly type: ParamType;
  /** The default. Matrices are in column-major order. */
  readonly value: readonly number[];
  readonly min?: readonly number[];
  readonly max?: readonly number[];
}

/** Values by name. `radius` reaches every node that declares it; `2.radius` reaches node 2 alone. */
export type ParamValues = Readonly<Record<string, number | boolean | ArrayLike<number>>>;

/** A PNG or JPEG file whose header has been checked. */
export interface EncodedImage {
  readonly file: string;
  readonly type: 'image/png' | 'image/jpeg';
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
}

export type TextureSource = { input: number } | { node: number } | { image: EncodedImage | Pixels };

export interface EffectNode {
  readonly id: number;
  readonly program: Program;
  /** One for each of `program.samplers`. */
  readonly textures: readonly TextureSource[];
}

export function nodesOf(effect: Effect): readonly EffectNode[] {
  return effect.nodes as readonly EffectNode[];
}

/** Each image of an effect, once. */
export function imagesOf(effect: Effect): (EncodedImage | Pixels)[] {
  const sources = nodesOf(effect).flatMap((node) => node.textures);
  return [...new Set(sources.flatMap((source) => ('image' in source ? [source.image] : [])))];
}
