// One message at a time. Each step waits for the one before it, so the loops cost nothing over unrolled code.
import { INITIAL, SINES, storeHex } from './rfc1321';

const STATE = memory.data(16, 16);

export function reset(): void {
  v128.store(STATE, v128.load(INITIAL));
}

export function storeDigest(at: usize): void {
  storeHex(at, v128.load(STATE));
}

/** The part of step `i` that does not depend on the step before. */
function addend(block: usize, word: i32, i: i32): u32 {
  return load<u32>(block + ((word & 15) << 2)) + load<u32>(i << 2, SINES);
}

/** RFC 1321 3.4. The two halves of G share no bits, so they are added, and one of them need not wait. */
export function compress(block: usize, blocks: i32): void {
  for (; blocks > 0; blocks--, block += 64) {
    let a = load<u32>(STATE, 0);
    let b = load<u32>(STATE, 4);
    let c = load<u32>(STATE, 8);
    let d = load<u32>(STATE, 12);
    for (let i = 0; i < 16; i += 4) {
      a = b + rotl<u32>(a + addend(block, i, i) + (d ^ (b & (c ^ d))), 7);
      d = a + rotl<u32>(d + addend(block, i + 1, i + 1) + (c ^ (a & (b ^ c))), 12);
      c = d + rotl<u32>(c + addend(block, i + 2, i + 2) + (b ^ (d & (a ^ b))), 17);
      b = c + rotl<u32>(b + addend(block, i + 3, i + 3) + (a ^ (c & (d ^ a))), 22);
    }
    for (let i = 16; i < 32; i += 4) {
      a = b + rotl<u32>(a + addend(block, 5 * i + 1, i) + (c & ~d) + (b & d), 5);
      d = a + rotl<u32>(d + addend(block, 5 * i + 6, i + 1) + (b & ~c) + (a & c), 9);
      c = d + rotl<u32>(c + addend(block, 5 * i + 11, i + 2) + (a & ~b) + (d & b), 14);
      b = c + rotl<u32>(b + addend(block, 5 * i, i + 3) + (d & ~a) + (c & a), 20);
    }
    for (let i = 32; i < 48; i += 4) {
      a = b + rotl<u32>(a + addend(block, 3 * i + 5, i) + (b ^ (c ^ d)), 4);
      d = a + rotl<u32>(d + addend(block, 3 * i + 8, i + 1) + (a ^ (b ^ c)), 11);
      c = d + rotl<u32>(c + addend(block, 3 * i + 11, i + 2) + (d ^ (a ^ b)), 16);
      b = c + rotl<u32>(b + addend(block, 3 * i + 14, i + 3) + (c ^ (d ^ a)), 23);
    }
    for (let i = 48; i < 64; i += 4) {
      a = b + rotl<u32>(a + addend(block, 7 * i, i) + (c ^ (b | ~d)), 6);
      d = a + rotl<u32>(d + addend(block, 7 * i + 7, i + 1) + (b ^ (a | ~c)), 10);
      c = d + rotl<u32>(c + addend(block, 7 * i + 14, i + 2) + (a ^ (d | ~b)), 15);
      b = c + rotl<u32>(b + addend(block, 7 * i + 5, i + 3) + (d ^ (c | ~a)), 21);
    }
    store<u32>(STATE, load<u32>(STATE, 0) + a, 0);
    store<u32>(STATE, load<u32>(STATE, 4) + b, 4);
    store<u32>(STATE, load<u32>(STATE, 8) + c, 8);
    store<u32>(STATE, load<u32>(STATE, 12) + d, 12);
  }
}
