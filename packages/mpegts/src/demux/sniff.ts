import { PACKET_SIZE, SYNC_BYTE } from '../format.js';
import { tsKernel } from '../kernel.js';

const SNIFFED = 4096;

/** The arrival time that M2TS puts before each packet. */
const M2TS_PREFIX = 4;

/**
 * Whether a file that opens with these bytes is MPEG-TS, with packets of 188, 192 or 204 bytes.
 * Give it the first 4 KiB, or the whole of a shorter file: a recording may start in the middle of a packet.
 */
export function isTs(head: Uint8Array): boolean {
  // One sync byte proves nothing: a GIF opens with it too.
  if (head.length <= PACKET_SIZE) return false;
  if (head.length < 3 * PACKET_SIZE) return head[0] === SYNC_BYTE && head[PACKET_SIZE] === SYNC_BYTE;

  const kernel = tsKernel();
  const { TS_IN, SYNC_LOOKAHEAD } = kernel;
  const sniffed = head.subarray(0, SNIFFED);
  kernel.bytes.set(sniffed, TS_IN);
  const end = TS_IN + sniffed.length;
  // Near the end too few packets are in view to rule out chance, so a short head must be in step from its start.
  const limit = Math.max(end - SYNC_LOOKAHEAD, TS_IN + M2TS_PREFIX + 1);
  return kernel.findSync(TS_IN, limit, end) < limit;
}
