import { EddycastError } from '@eddycast/media';
import { MAX_DEPTH } from './value.js';

const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });

export function invalidAmf(cause: string): EddycastError {
  return new EddycastError('INVALID_AMF', `Invalid AMF data: ${cause}`);
}

/** Reads big-endian fields, and refuses to pass the end of the data or to nest too deeply. */
export class Cursor {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  #offset = 0;
  #depth = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get atEnd(): boolean {
    return this.#offset === this.#bytes.length;
  }

  peek(): number | undefined {
    return this.#bytes[this.#offset];
  }

  u8(): number {
    return this.#view.getUint8(this.#advance(1));
  }

  u16(): number {
    return this.#view.getUint16(this.#advance(2));
  }

  u32(): number {
    return this.#view.getUint32(this.#advance(4));
  }

  f64(): number {
    return this.#view.getFloat64(this.#advance(8));
  }

  bytes(length: number): Uint8Array {
    return this.#bytes.subarray(this.#advance(length), this.#offset);
  }

  text(length: number): string {
    return utf8.decode(this.bytes(length));
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > MAX_DEPTH) throw invalidAmf(`values are nested more than ${MAX_DEPTH} deep`);
    const value = read();
    this.#depth--;
    return value;
  }

  #advance(length: number): number {
    const start = this.#offset;
    if (length > this.#bytes.length - start) throw invalidAmf('it ends in the middle of a value');
    this.#offset += length;
    return start;
  }
}

/** The containers that a later value may refer to by number. */
export class References<T> {
  readonly #values: (T | null)[] = [];

  /** A container is null until it is complete, so that the result has no cycles. */
  add(read: () => T): T {
    const index = this.#values.push(null) - 1;
    return (this.#values[index] = read());
  }

  get(index: number): T | null {
    if (index >= this.#values.length) throw invalidAmf(`reference ${index} points at nothing`);
    return this.#values[index]!;
  }
}
