import { TICKS_PER_SECOND } from '@eddycast/media';
import type { StoredSegment } from '@eddycast/storage';

/** TS adds packet headers and padding to what is stored. */
const CONTAINER_OVERHEAD = 1.1;

/** The peak of both tracks, in bits a second. Very short segments are measured over half a target duration. */
export function peakBandwidth(segments: readonly StoredSegment[]): number {
  let peak = 0;
  for (const { size, duration, targetDuration } of segments) {
    peak = Math.max(peak, (size * 8) / Math.max(duration / TICKS_PER_SECOND, targetDuration / 2));
  }
  return Math.ceil(peak * CONTAINER_OVERHEAD);
}
