// Every buffer is static, so the kernel's memory never grows. A call that would leave a buffer traps.
import { enqueue, flush, LANE_SIZE, nextSlot } from './lanes';
import { pad, PADDING } from './rfc1321';
import { compress, reset, storeDigest } from './scalar';

export { LANE_SIZE, reset };

export const INPUT_SIZE: i32 = 65536;
/** The most messages or URIs in one call. */
export const BATCH_SIZE: i32 = 512;

export const INPUT: usize = memory.data(INPUT_SIZE + PADDING, 64);
/** The lengths of a batch's messages, or the pairs of offsets of its URIs. */
export const NUMBERS: usize = memory.data(BATCH_SIZE * 8, 16);
/** The prefix and then the key, for `signUris`. */
export const AFFIXES: usize = memory.data(LANE_SIZE + 16, 16);
/** 32 hex digits for each message. */
export const OUTPUT: usize = memory.data(BATCH_SIZE * 32, 16);

function checkAtMost(value: i32, limit: i32): void {
  if (u32(value) > u32(limit)) unreachable();
}

/** Faster than `memory.copy` on short runs. It may read and write up to 15 bytes too many. */
function append(to: usize, from: usize, length: i32): usize {
  for (let i = 0; i < length; i += 16) v128.store(to + i, v128.load(from + i));
  return to + length;
}

/** Adds all of `INPUT` to the message that `reset` began. */
export function update(): void {
  compress(INPUT, INPUT_SIZE >> 6);
}

/** Ends a message of `total` bytes with the first `length` of `INPUT`. */
export function finish(length: i32, total: f64): void {
  checkAtMost(length, INPUT_SIZE);
  compress(INPUT, pad(INPUT, length, u64(total) << 3));
  storeDigest(OUTPUT);
}

/** Hashes a message that is wholly in `INPUT`. */
export function hash(length: i32): void {
  reset();
  finish(length, length);
}

/** Hashes `count` messages that stand end to end in `INPUT`. */
export function hashBatch(count: i32): void {
  checkAtMost(count, BATCH_SIZE);
  let offset = 0;
  for (let i = 0; i < count; i++) {
    const length = load<i32>(NUMBERS + (i << 2));
    checkAtMost(length, min(LANE_SIZE, INPUT_SIZE - offset));
    append(nextSlot(), INPUT + offset, length);
    enqueue(length, OUTPUT + (i << 5));
    offset += length;
  }
  flush();
}

/** The number of digits in the `?auth_key=<digits>-0-0-` at `at`, or 0 if something else stands there. */
function timestampLength(at: usize): i32 {
  if (load<u32>(at) !== 0x7475613f || load<u32>(at, 4) !== 0x656b5f68 || load<u16>(at, 8) !== 0x3d79) return 0;
  const other = i8x16.gt_u(i8x16.sub(v128.load(at, 10), i8x16.splat(0x30)), i8x16.splat(9));
  const digits = ctz(i8x16.bitmask(other) | 0x10000);
  return load<u32>(at + digits, 10) === 0x302d302d && load<u8>(at + digits, 14) === 0x2d ? digits : 0;
}

/**
 * `INPUT` holds `size` bytes of a text from its offset `base`. Fills in the hashes of up to `count` marked URIs, and
 * returns how many: it stops at the first that is malformed, too long, or not wholly in `INPUT`.
 */
export function signUris(base: i32, size: i32, count: i32, prefixLength: i32, keyLength: i32): i32 {
  checkAtMost(size, INPUT_SIZE);
  checkAtMost(count, BATCH_SIZE);
  checkAtMost(prefixLength, LANE_SIZE);
  checkAtMost(keyLength, LANE_SIZE - prefixLength);
  let done = 0;
  for (; done < count; done++) {
    const uri = load<i32>(NUMBERS + (done << 3)) - base;
    const query = load<i32>(NUMBERS + (done << 3), 4) - base;
    if (uri < 0 || query < uri || query > size) break;
    const digits = timestampLength(INPUT + query);
    const room = query + digits + 15;
    const length = prefixLength + (query - uri) + digits + 6 + keyLength;
    if (digits === 0 || room + 32 > size || length > LANE_SIZE) break;

    const fields = append(append(nextSlot(), AFFIXES, prefixLength), INPUT + uri, query - uri);
    store<u8>(fields, 0x2d);
    append(append(fields + 1, INPUT + query + 10, digits + 5), AFFIXES + prefixLength, keyLength);
    enqueue(length, INPUT + room);
  }
  flush();
  return done;
}
