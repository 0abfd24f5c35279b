import type { EncodedImage, Pixels } from '../effect.js';
import type { Program } from '../glsl/link.js';
import type { Size, Source } from './source.js';

export type BackendName = 'webgpu' | 'webgl2';
export type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** Something on the GPU. Only the back end that made it knows what it holds. */
export interface Resource {
  destroy(): void;
}

/** 8-bit RGBA with straight alpha. Its first row is the top of the picture. */
export interface Texture extends Resource, Size {}

/** All that the renderer asks of a graphics API. One lasts until its device or context is lost. */
export interface Backend extends Resource {
  readonly name: BackendName;
  readonly lost: boolean;
  readonly maxSide: number;
  /** Undefined in Node. */
  readonly canvas: Canvas | undefined;
  /** Whether the canvas now belongs to this graphics API for good. */
  readonly holdsCanvas: boolean;
  /** Whether a pass on the canvas runs from the bottom row up. */
  readonly canvasIsUpsideDown: boolean;
  compile(program: Program): Promise<Resource>;
  createTexture(size: Size): Texture;
  /** `source` has the texture's size. `isStraight` promises that a bitmap's alpha is not premultiplied. */
  upload(texture: Texture, source: Source, isStraight?: boolean): void;
  /** Draws on the canvas if there is no `target`. */
  draw(pipeline: Resource, uniforms: Int32Array<ArrayBuffer>, textures: readonly Texture[], target?: Texture): void;
  read(texture: Texture): Promise<Uint8ClampedArray<ArrayBuffer>>;
}

/** What differs between browsers and Node. */
export interface Platform {
  readonly backends: readonly BackendName[];
  /** `canvas` is the caller's. Fails with `GPU_UNAVAILABLE`. */
  open(name: BackendName, canvas: Canvas | undefined): Promise<Backend>;
  readonly decode: (image: EncodedImage) => Promise<ImageBitmap | Pixels>;
}
