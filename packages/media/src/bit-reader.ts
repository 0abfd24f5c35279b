import { EddycastError } from './error.js';

/** The error for a codec header that cannot be read. */
export function invalidHeader(what: string, why: string): EddycastError {
  return new EddycastError('INVALID_CODEC_HEADER', `Invalid ${what}: ${why}`);
}

/** The result of `read`, or undefined if it finds its input invalid. */
export function unlessInvalid<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof EddycastError && error.code === 'INVALID_CODEC_HEADER') return undefined;
    throw error;
  }
}

/** Reads bits, most significant first. Reading past the end throws `INVALID_CODEC_HEADER`. */
export class BitReader {
  readonly #data: Uint8Array;
  readonly #what: string;
  #position = 0;

  /** @param what Names the data in error messages. */
  constructor(data: Uint8Array, what = 'header') {
    this.#data = data;
    this.#what = what;
  }

  /** How many bits are left. */
  get remaining(): number {
    return this.#data.length * 8 - this.#position;
  }

  /** An unsigned integer of up to 53 bits. */
  bits(count: number): number {
    const start = this.#position;
    this.skip(count);
    let value = 0;
    for (let at = start; at < this.#position; at++) value = value * 2 + ((this.#data[at >>> 3]! >> (~at & 7)) & 1);
    return value;
  }

  /** One bit, as a boolean. */
  flag(): boolean {
    return this.bits(1) === 1;
  }

  /** Passes over `count` bits. */
  skip(count: number): void {
    if (count > this.remaining) throw invalidHeader(this.#what, 'it ends too soon');
    this.#position += count;
  }

  /** Skips to the next byte boundary, then gives a view of `count` bytes. */
  bytes(count: number): Uint8Array {
    this.skip((-this.#position & 7) + count * 8);
    const end = this.#position / 8;
    return this.#data.subarray(end - count, end);
  }

  /** An unsigned exp-Golomb number (ITU-T H.264 9.1). One above `max` is an error. */
  ue(max = 2 ** 32 - 2): number {
    let zeros = 0;
    while (zeros < 32 && !this.flag()) zeros++;
    const value = 2 ** zeros - 1 + this.bits(zeros);
    if (value > max) throw invalidHeader(this.#what, `a field is ${value}, above its limit of ${max}`);
    return value;
  }

  /** A signed exp-Golomb number (ITU-T H.264 9.1.1). */
  se(): number {
    const code = this.ue();
    return code % 2 === 1 ? (code + 1) / 2 : 0 - code / 2;
  }
}
