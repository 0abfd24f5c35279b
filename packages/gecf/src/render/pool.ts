import type { Backend, Texture } from './backend.js';
import type { Size } from './source.js';

// Enough for a transition between unlike clips and a thumbnail, and few enough that resizing a window leaks nothing.
const SIZES_KEPT = 6;

const keyOf = ({ width, height }: Size): string => `${width}x${height}`;

/** Textures for frames and passes, which are allocated once and then reused. */
export class TexturePool {
  readonly #backend: Backend;
  /** By size, from the least recently used. */
  readonly #idle = new Map<string, Texture[]>();
  readonly #busy = new Set<Texture>();

  constructor(backend: Backend) {
    this.#backend = backend;
  }

  take(size: Size): Texture {
    const texture = this.#idle.get(keyOf(size))?.pop() ?? this.#backend.createTexture(size);
    this.#busy.add(texture);
    return texture;
  }

  give(texture: Texture): void {
    if (!this.#busy.delete(texture)) return;
    const key = keyOf(texture);
    const idle = this.#idle.get(key) ?? [];
    idle.push(texture);
    this.#idle.delete(key);
    this.#idle.set(key, idle);
  }

  /** Takes back every texture, and frees those of all but the latest sizes. */
  endFrame(sizesKept = SIZES_KEPT): void {
    for (const texture of this.#busy) this.give(texture);
    for (const [key, textures] of this.#idle) {
      if (this.#idle.size <= sizesKept) break;
      for (const texture of textures) texture.destroy();
      this.#idle.delete(key);
    }
  }
}
