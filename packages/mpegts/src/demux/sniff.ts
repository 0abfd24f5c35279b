import { PACKET_SIZE } from '../format.js';
import { tsKernel } from '../kernel.js';

const SNIFFED = 4096;

/**
 * Whether a file that opens with these bytes is MPEG-TS, with packets of 188, 192 or 204 bytes.
 * Give it the first 4 KiB, or the whole of a shorter file: a recording may start in the middle of a packet.
 */
export function isTs(head: Uint8Array): boolean {
  if (head.length < PACKET_SIZE) return false;
  const kernel = tsKernel();
  const { TS_IN, SYNC_LOOKAHEAD } = kernel;
  const sniffed = head.subarray(0, SNIFFED);
  kernel.bytes.set(sniffed, TS_IN);
  const end = TS_IN + sniffed.length;
  // Near the end too few packets are in view to rule out chance, so a short head must be in step from its start.
  const limit = Math.max(end - SYNC_LOOKAHEAD, TS_IN + 5);
  const found = kernel.findSync(TS_IN, limit, end);
  // One packet proves little: a GIF also opens with the sync byte.
  return found < limit && (end - found > PACKET_SIZE + 3 || (head[1]! & 0x1f) === 0);
}
