import { ascii, join, u32 } from './box.js';

/** Bytes in several arrays. The index of a long file runs to megabytes, which nesting boxes would copy many times. */
export type Pieces = readonly Uint8Array[];

export function sizeOf(pieces: Pieces): number {
  return pieces.reduce((sum, piece) => sum + piece.length, 0);
}

/** A box whose body is not copied. */
export function container(type: string, ...children: (Uint8Array | Pieces)[]): Pieces {
  const body = children.flat();
  return [join(u32(sizeOf(body) + 8), ascii(type)), ...body];
}

/** Two words. -1 is all ones. */
export function u64(value: number): number[] {
  return u32(Math.floor(value / 2 ** 32), value);
}
