import { PACKET_SIZE } from '../format.js';

/** How much of a stream is kept while its tables have not come. */
export const MAX_HELD_BYTES = 8 * 1024 * 1024;

const BLOCK_SIZE = 256 * PACKET_SIZE;

/** Keeps the latest transport packets until a PMT says what they are. */
export class HeldPackets {
  readonly #blocks: Uint8Array[] = [];
  /** Bytes in the last block. */
  #used = BLOCK_SIZE;
  /** Whether the oldest packets had to go. */
  overflowed = false;

  add(packet: Uint8Array): void {
    if (this.#used === BLOCK_SIZE) {
      const full = this.#blocks.length * BLOCK_SIZE >= MAX_HELD_BYTES;
      this.#blocks.push(full ? this.#blocks.shift()! : new Uint8Array(BLOCK_SIZE));
      this.overflowed ||= full;
      this.#used = 0;
    }
    this.#blocks.at(-1)!.set(packet, this.#used);
    this.#used += PACKET_SIZE;
  }

  /** The packets in order, in blocks that fit the kernel's window. */
  blocks(): Uint8Array[] {
    return this.#blocks.map((block) => (block === this.#blocks.at(-1) ? block.subarray(0, this.#used) : block));
  }
}
