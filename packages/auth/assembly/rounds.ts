// The four rounds of RFC 1321 3.4 on sixteen messages: four vectors of four, whose chains of steps overlap in the CPU.
import { SINES } from './rfc1321';

/** Sixteen rows of 64 bytes. Row i is word i of every message's block. */
export const WORDS = memory.data(16 * 64, 64);
/** Four rows of 64 bytes: A, B, C and D of every message. */
export const WORKING = memory.data(4 * 64, 64);

// A class, because TypeScript's tools accept `@inline` only on methods. Inlining makes the shifts constants.
class Rounds {
  @inline
  static mix(round: i32, b: v128, c: v128, d: v128): v128 {
    if (round === 0) return v128.xor(d, v128.and(b, v128.xor(c, d)));
    if (round === 1) return v128.xor(c, v128.and(d, v128.xor(b, c)));
    if (round === 2) return v128.xor(b, v128.xor(c, d));
    return v128.xor(c, v128.or(b, v128.not(d)));
  }

  @inline
  static step(round: i32, a: v128, b: v128, c: v128, d: v128, word: v128, k: v128, shift: i32): v128 {
    const sum = i32x4.add(i32x4.add(a, i32x4.add(word, k)), Rounds.mix(round, b, c, d));
    return i32x4.add(b, v128.or(i32x4.shl(sum, shift), i32x4.shr_u(sum, 32 - shift)));
  }

  /** Step i reads word `first + stride * i`. It stays a loop because fully unrolled code is slower. */
  @inline
  static run(round: i32, first: i32, stride: i32, s0: i32, s1: i32, s2: i32, s3: i32): void {
    let a0 = v128.load(WORKING, 0);
    let a1 = v128.load(WORKING, 16);
    let a2 = v128.load(WORKING, 32);
    let a3 = v128.load(WORKING, 48);
    let b0 = v128.load(WORKING, 64);
    let b1 = v128.load(WORKING, 80);
    let b2 = v128.load(WORKING, 96);
    let b3 = v128.load(WORKING, 112);
    let c0 = v128.load(WORKING, 128);
    let c1 = v128.load(WORKING, 144);
    let c2 = v128.load(WORKING, 160);
    let c3 = v128.load(WORKING, 176);
    let d0 = v128.load(WORKING, 192);
    let d1 = v128.load(WORKING, 208);
    let d2 = v128.load(WORKING, 224);
    let d3 = v128.load(WORKING, 240);
    for (let i = round * 16; i < round * 16 + 16; i += 4) {
      let k = v128.load32_splat(i << 2, SINES);
      let word = ((first + stride * i) & 15) << 6;
      a0 = Rounds.step(round, a0, b0, c0, d0, v128.load(word, WORDS), k, s0);
      a1 = Rounds.step(round, a1, b1, c1, d1, v128.load(word, WORDS + 16), k, s0);
      a2 = Rounds.step(round, a2, b2, c2, d2, v128.load(word, WORDS + 32), k, s0);
      a3 = Rounds.step(round, a3, b3, c3, d3, v128.load(word, WORDS + 48), k, s0);

      k = v128.load32_splat(i << 2, SINES + 4);
      word = ((first + stride * (i + 1)) & 15) << 6;
      d0 = Rounds.step(round, d0, a0, b0, c0, v128.load(word, WORDS), k, s1);
      d1 = Rounds.step(round, d1, a1, b1, c1, v128.load(word, WORDS + 16), k, s1);
      d2 = Rounds.step(round, d2, a2, b2, c2, v128.load(word, WORDS + 32), k, s1);
      d3 = Rounds.step(round, d3, a3, b3, c3, v128.load(word, WORDS + 48), k, s1);

      k = v128.load32_splat(i << 2, SINES + 8);
      word = ((first + stride * (i + 2)) & 15) << 6;
      c0 = Rounds.step(round, c0, d0, a0, b0, v128.load(word, WORDS), k, s2);
      c1 = Rounds.step(round, c1, d1, a1, b1, v128.load(word, WORDS + 16), k, s2);
      c2 = Rounds.step(round, c2, d2, a2, b2, v128.load(word, WORDS + 32), k, s2);
      c3 = Rounds.step(round, c3, d3, a3, b3, v128.load(word, WORDS + 48), k, s2);

      k = v128.load32_splat(i << 2, SINES + 12);
      word = ((first + stride * (i + 3)) & 15) << 6;
      b0 = Rounds.step(round, b0, c0, d0, a0, v128.load(word, WORDS), k, s3);
      b1 = Rounds.step(round, b1, c1, d1, a1, v128.load(word, WORDS + 16), k, s3);
      b2 = Rounds.step(round, b2, c2, d2, a2, v128.load(word, WORDS + 32), k, s3);
      b3 = Rounds.step(round, b3, c3, d3, a3, v128.load(word, WORDS + 48), k, s3);
    }
    v128.store(WORKING, a0, 0);
    v128.store(WORKING, a1, 16);
    v128.store(WORKING, a2, 32);
    v128.store(WORKING, a3, 48);
    v128.store(WORKING, b0, 64);
    v128.store(WORKING, b1, 80);
    v128.store(WORKING, b2, 96);
    v128.store(WORKING, b3, 112);
    v128.store(WORKING, c0, 128);
    v128.store(WORKING, c1, 144);
    v128.store(WORKING, c2, 160);
    v128.store(WORKING, c3, 176);
    v128.store(WORKING, d0, 192);
    v128.store(WORKING, d1, 208);
    v128.store(WORKING, d2, 224);
    v128.store(WORKING, d3, 240);
  }
}

/** Mixes `WORDS` into `WORKING`. */
export function runRounds(): void {
  Rounds.run(0, 0, 1, 7, 12, 17, 22);
  Rounds.run(1, 1, 5, 5, 9, 14, 20);
  Rounds.run(2, 5, 3, 4, 11, 16, 23);
  Rounds.run(3, 0, 7, 6, 10, 15, 21);
}
