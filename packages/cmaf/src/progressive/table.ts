const FIRST_BLOCK = 1024;
const LARGEST_BLOCK = 256 * 1024;

/** A growing list of 32-bit words, kept as the bytes that the file will have, so that it is never copied. */
export class Table {
  /** In words. */
  length = 0;
  readonly #blocks: DataView[] = [];
  #block: DataView = new DataView(new ArrayBuffer(0));
  #room = 0;
  #used = 0;

  /** Takes the value modulo 2^32. */
  push(value: number): void {
    if (this.#used === this.#room) {
      this.#room = Math.min(2 * this.#room || FIRST_BLOCK, LARGEST_BLOCK);
      this.#blocks.push((this.#block = new DataView(new ArrayBuffer(this.#room))));
      this.#used = 0;
    }
    this.#block.setUint32(this.#used, value);
    this.#used += 4;
    this.length++;
  }

  /** Adds to the second word of every pair. */
  raisePairs(amount: number): void {
    for (const block of this.#blocks) {
      for (let at = 4; at < block.byteLength; at += 8) block.setUint32(at, block.getUint32(at) + amount);
    }
  }

  bytes(): Uint8Array[] {
    return this.#blocks.map(
      (block) => new Uint8Array(block.buffer, 0, block === this.#block ? this.#used : block.byteLength),
    );
  }
}

/** Pairs of a count and a value, as `stts` and `ctts` have them. */
export class RunTable {
  readonly #table = new Table();
  #value = 0;
  #count = 0;

  push(value: number): void {
    if (value !== this.#value) this.end();
    this.#value = value;
    this.#count++;
  }

  /** Closes the open run. */
  end(): Table {
    if (this.#count > 0) {
      this.#table.push(this.#count);
      this.#table.push(this.#value);
      this.#count = 0;
    }
    return this.#table;
  }
}
