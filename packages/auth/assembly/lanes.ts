// A queue of messages that are hashed sixteen at a time. Write one at `nextSlot()`, `enqueue` it, and `flush` at the end.
import { INITIAL, pad, storeHex } from './rfc1321';
import { runRounds, WORDS, WORKING } from './rounds';
import { compress, reset, storeDigest } from './scalar';

/** The longest message that a lane holds. */
export const LANE_SIZE: i32 = 4096;

const LANES = 16;
// Below this many messages, idle lanes cost more than the scalar code does.
const FEWEST_WORTH_SIMD = 4;
// Room for padding, and an odd number of cache lines so that the slots do not compete for one cache set.
const STRIDE = LANE_SIZE + 192;

const SLOTS = memory.data(LANES * STRIDE, 64);
const BLOCKS = memory.data(LANES * 4, 16);
const TARGETS = memory.data(LANES * 4, 16);
const STATE = memory.data(4 * 64, 64);
const DIGESTS = memory.data(LANES * 16, 16);

let queued = 0;
let mostBlocks = 0;

export function nextSlot(): usize {
  return SLOTS + queued * STRIDE;
}

/** Takes the `length` bytes in the next slot. Their hex digest is at `target` by the end of `flush`. */
export function enqueue(length: i32, target: usize): void {
  const blocks = pad(nextSlot(), length, u64(length) << 3);
  store<i32>(queued << 2, blocks, BLOCKS);
  store<usize>(queued << 2, target, TARGETS);
  mostBlocks = max(mostBlocks, blocks);
  if (++queued === LANES) flush();
}

export function flush(): void {
  if (queued < FEWEST_WORTH_SIMD) hashOneByOne();
  else hashTogether();
  queued = 0;
  mostBlocks = 0;
}

function hashOneByOne(): void {
  for (let lane = 0; lane < queued; lane++) {
    reset();
    compress(SLOTS + lane * STRIDE, load<i32>(lane << 2, BLOCKS));
    storeDigest(load<usize>(lane << 2, TARGETS));
  }
}

function hashTogether(): void {
  for (let at = 0; at < 256; at += 16) v128.store(at, v128.load32_splat((at >> 6) << 2, INITIAL), STATE);
  for (let block = 0; block < mostBlocks; block++) {
    for (let group = 0; group < 4; group++) {
      const from = SLOTS + group * 4 * STRIDE + (block << 6);
      for (let i = 0; i < 4; i++) Words.transpose(from + (i << 4), STRIDE, WORDS + (i << 8) + (group << 4), 64);
    }
    for (let at = 0; at < 256; at += 16) v128.store(at, v128.load(at, STATE), WORKING);
    runRounds();
    for (let at = 0; at < 256; at += 16) {
      // A lane whose message has ended keeps its state.
      const running = i32x4.gt_s(v128.load(at & 63, BLOCKS), i32x4.splat(block));
      v128.store(at, i32x4.add(v128.load(at, STATE), v128.and(v128.load(at, WORKING), running)), STATE);
    }
  }
  for (let group = 0; group < 4; group++) Words.transpose(STATE + (group << 4), 64, DIGESTS + (group << 6), 16);
  for (let lane = 0; lane < queued; lane++) storeHex(load<usize>(lane << 2, TARGETS), v128.load(lane << 4, DIGESTS));
}

class Words {
  /** Turns four rows of four words into columns. */
  @inline
  static transpose(from: usize, fromStride: i32, to: usize, toStride: i32): void {
    const row0 = v128.load(from);
    const row1 = v128.load(from + fromStride);
    const row2 = v128.load(from + 2 * fromStride);
    const row3 = v128.load(from + 3 * fromStride);
    const low01 = v128.shuffle<u32>(row0, row1, 0, 4, 1, 5);
    const low23 = v128.shuffle<u32>(row2, row3, 0, 4, 1, 5);
    const high01 = v128.shuffle<u32>(row0, row1, 2, 6, 3, 7);
    const high23 = v128.shuffle<u32>(row2, row3, 2, 6, 3, 7);
    v128.store(to, v128.shuffle<u64>(low01, low23, 0, 2));
    v128.store(to + toStride, v128.shuffle<u64>(low01, low23, 1, 3));
    v128.store(to + 2 * toStride, v128.shuffle<u64>(high01, high23, 0, 2));
    v128.store(to + 3 * toStride, v128.shuffle<u64>(high01, high23, 1, 3));
  }
}
