/** Blocks past this many are left to the garbage collector. */
const MAX_BLOCKS = 16;

/**
 * Lends a demuxer the memory for its pictures, and takes it back once they have been copied out. New memory would have
 * to be mapped and cleared, and is not in the cache, which together cost more than the demuxing.
 */
export class BlockPool {
  /** In the order in which they were lent, which is that of the pictures in them. */
  readonly #lent: Uint8Array[] = [];
  #free: Uint8Array[] = [];

  readonly allocate = (size: number): Uint8Array => {
    const index = this.#free.findLastIndex(({ length }) => length >= size);
    const block = index < 0 ? new Uint8Array(size) : this.#free.splice(index, 1)[0]!;
    if (this.#lent.push(block) > MAX_BLOCKS) this.#lent.shift();
    return block;
  };

  /** Takes back the blocks that were filled before the one that holds this picture, if any does. */
  releaseBefore(picture: Uint8Array): void {
    const index = this.#lent.findIndex(({ buffer }) => buffer === picture.buffer);
    if (index > 0) this.#free = [...this.#free, ...this.#lent.splice(0, index)].slice(-MAX_BLOCKS);
  }
}
