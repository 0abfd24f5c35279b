/** glibc maps anything this large afresh, or gives it back to the system as soon as it is free. */
const LARGE = 128 << 10;
/** A caller that has asked this often is streaming, and will ask again. */
const STREAMING = 16;
/** Just under the most that glibc raises its thresholds to (mallopt(3), M_MMAP_THRESHOLD). */
const HINT = 30 << 20;

let largeCount = 0;

/**
 * Memory for a muxer's output: the start of `into` if that has room, and otherwise new.
 *
 * Touching new pages can cost many times the muxing. Once glibc has freed one big block, it keeps up to twice that much
 * freed memory for reuse, so a stream of large outputs drops such a block. It is never touched, and costs nothing.
 */
export function outputBytes(size: number, into?: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  if (into && into.length >= size) return into.subarray(0, size);
  if (size >= LARGE && ++largeCount === STREAMING) new Uint8Array(HINT).subarray();
  return new Uint8Array(size);
}
