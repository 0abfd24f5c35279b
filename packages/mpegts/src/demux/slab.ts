/** Gives memory of at least this size. It need not be cleared. */
export type Allocate = (size: number) => Uint8Array;

/**
 * Collects frames side by side in large blocks, so that a frame costs one copy and no
 * allocation of its own. Offsets count from the start of the bytes that have not been taken yet.
 */
export class Slab {
  #block: Uint8Array = new Uint8Array();
  #start = 0;
  #end = 0;
  readonly #blockSize: number;
  readonly #allocate: Allocate;

  constructor(blockSize: number, allocate: Allocate = (size) => new Uint8Array(size)) {
    this.#allocate = allocate;
    this.#blockSize = blockSize;
  }

  get length(): number {
    return this.#end - this.#start;
  }

  /** The bytes not yet taken. The view is good until the next change. */
  view(): Uint8Array {
    return this.#block.subarray(this.#start, this.#end);
  }

  /** A byte, or 0 past the end. */
  at(offset: number): number {
    return offset < this.length ? this.#block[this.#start + offset]! : 0;
  }

  append(source: Uint8Array, from: number, to: number): void {
    const size = to - from;
    this.extend(size);
    const block = this.#block;
    // For a delimiter or a parameter set, making a view would take longer than the copy.
    if (size > 32) block.set(source.subarray(from, to), this.#end - size);
    else for (let at = this.#end - size; from < to;) block[at++] = source[from++]!;
  }

  /** Adds room for bytes that are written later. */
  extend(size: number): void {
    if (this.#end + size > this.#block.length) {
      const pending = this.view();
      this.#block = this.#allocate(Math.max(this.#blockSize, 2 * (pending.length + size)));
      this.#block.set(pending);
      this.#start = 0;
      this.#end = pending.length;
    }
    this.#end += size;
  }

  setUint32(offset: number, value: number): void {
    const at = this.#start + offset;
    this.#block[at] = value >>> 24;
    this.#block[at + 1] = value >>> 16;
    this.#block[at + 2] = value >>> 8;
    this.#block[at + 3] = value;
  }

  truncate(length: number): void {
    this.#end = this.#start + length;
  }

  /** Gives away the first bytes for good. */
  take(size: number): Uint8Array {
    return this.#block.subarray(this.#start, (this.#start += size));
  }
}
