import { PACKET, TS_IN, TS_IN_END, within } from './layout';

const SYNC: u8 = 0x47;

/** This many packet headers in step are not chance. */
const PROBES: usize = 4;

/** How far past a position {@link strideAt} looks. */
export const SYNC_LOOKAHEAD: usize = PROBES * 204;

function inStep(at: usize, end: usize, stride: usize): bool {
  let found: usize = 0;
  for (let probe = at; found < PROBES && probe + 4 <= end; probe += stride, found++) {
    // An adaptation_field_control of 0 is reserved.
    if (load<u8>(probe) !== SYNC || !(load<u8>(probe, 3) & 0x30)) return false;
  }
  const rest = (end - at) % stride;
  return found > 2 || (found === 2 ? rest === 0 || rest === PACKET : at + PACKET === end);
}

/**
 * The distance between packets if a run of them starts at `at`, or else 0. Where the input ends, fewer
 * will do if they fill it.
 */
export function strideAt(at: usize, end: usize): usize {
  if (!within(at, end, TS_IN, TS_IN_END)) return 0;
  if (inStep(at, end, 188)) return 188;
  // In M2TS, a byte of the slow-moving arrival time before each packet can look like a sync byte for a while.
  if (inStep(at, end, 192)) return inStep(at + 4, end, 192) || inStep(at + 3, end, 192) ? 0 : 192;
  return inStep(at, end, 204) ? 204 : 0;
}

/** The first position before `limit` at which a run of packets starts, or else `limit`. */
export function findSync(from: usize, limit: usize, end: usize): usize {
  if (!within(from, limit, TS_IN, end) || end > TS_IN_END) return limit;
  for (let at = from; at < limit; at++) {
    if (load<u8>(at) === SYNC && strideAt(at, end)) return at;
  }
  return limit;
}

/** Counts the packets from `from` that the next sync byte shows to be whole. */
export function countPackets(from: usize, end: usize, stride: usize): i32 {
  if (!within(from, end, TS_IN, TS_IN_END) || !within(stride, stride, PACKET, 204)) return 0;
  let count = 0;
  for (let next = from + stride; next < end && load<u8>(next) === SYNC; next += stride) count++;
  return count;
}
