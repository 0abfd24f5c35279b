// What the scalar and the SIMD compression functions share.

/** RFC 1321 3.4: the whole part of 2^32 * abs(sin(i)), for i from 1 to 64. */
export const SINES = memory.data<u32>([
  0xd76aa478, 0xe8c7b756, 0x242070db, 0xc1bdceee, 0xf57c0faf, 0x4787c62a, 0xa8304613, 0xfd469501, 0x698098d8,
  0x8b44f7af, 0xffff5bb1, 0x895cd7be, 0x6b901122, 0xfd987193, 0xa679438e, 0x49b40821, 0xf61e2562, 0xc040b340,
  0x265e5a51, 0xe9b6c7aa, 0xd62f105d, 0x02441453, 0xd8a1e681, 0xe7d3fbc8, 0x21e1cde6, 0xc33707d6, 0xf4d50d87,
  0x455a14ed, 0xa9e3e905, 0xfcefa3f8, 0x676f02d9, 0x8d2a4c8a, 0xfffa3942, 0x8771f681, 0x6d9d6122, 0xfde5380c,
  0xa4beea44, 0x4bdecfa9, 0xf6bb4b60, 0xbebfbc70, 0x289b7ec6, 0xeaa127fa, 0xd4ef3085, 0x04881d05, 0xd9d4d039,
  0xe6db99e5, 0x1fa27cf8, 0xc4ac5665, 0xf4292244, 0x432aff97, 0xab9423a7, 0xfc93a039, 0x655b59c3, 0x8f0ccc92,
  0xffeff47d, 0x85845dd1, 0x6fa87e4f, 0xfe2ce6e0, 0xa3014314, 0x4e0811a1, 0xf7537e82, 0xbd3af235, 0x2ad7d2bb,
  0xeb86d391,
]);

/** RFC 1321 3.3: the words A, B, C and D. */
export const INITIAL = memory.data<u32>([0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476], 16);

/** How far past a message's end `pad` may write. */
export const PADDING: i32 = 80;

/**
 * Pads the last `length` bytes of a message of `bits` bits (RFC 1321 3.1 and 3.2).
 * Returns the number of blocks that start at `at`.
 */
export function pad(at: usize, length: i32, bits: u64): i32 {
  const end = at + length;
  const zero = i32x4.splat(0);
  v128.store(end, i32x4(0x80, 0, 0, 0));
  v128.store(end, zero, 16);
  v128.store(end, zero, 32);
  v128.store(end, zero, 48);
  const blocks = (length + 72) >> 6;
  store<u64>(at + (blocks << 6) - 8, bits);
  return blocks;
}

/** Writes a digest as 32 lower-case hex digits. */
export function storeHex(at: usize, digest: v128): void {
  const digits = i8x16(48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 97, 98, 99, 100, 101, 102);
  const nibble = i8x16.splat(15);
  const high = i8x16.swizzle(digits, v128.and(i16x8.shr_u(digest, 4), nibble));
  const low = i8x16.swizzle(digits, v128.and(digest, nibble));
  v128.store(at, i8x16.shuffle(high, low, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23));
  v128.store(at, i8x16.shuffle(high, low, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31), 16);
}
