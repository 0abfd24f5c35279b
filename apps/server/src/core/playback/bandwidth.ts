import { TICKS_PER_SECOND } from '@eddycast/media';
import type { StoredSegment } from '@eddycast/storage';
import type { Rung } from './ladder.js';
import type { Listing } from './listing.js';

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

/** Bit rates as they are served, sound included, in bits a second. */
export interface Bandwidth {
  readonly peak: number;
  readonly average: number;
}

/** How far above its nominal rate a segment that is yet to come is taken to go. */
const HEADROOM = 1.1;
/** Besides 4 bytes in 188, TS spends this much on each frame: a PES header, and half a packet of padding. */
const TS_FRAME_BYTES = 115;
/** And this on each part: two tables, and both tracks padded to a multiple of 16 packets. */
const TS_PART_BYTES = (2 + 2 * 7.5) * 188;
/** And this on a second of AAC: four PES packets, and an ADTS header for each frame. */
const TS_SOUND_BYTES = 4 * TS_FRAME_BYTES + 47 * 7;

/** Measures a rendition's segments in a listing. Unless that is whole, the peak allows for those to come. */
export function measureRung(
  rung: Rung,
  segments: readonly StoredSegment[],
  container: 'ts' | 'cmaf',
  { state, profile }: Listing,
): Bandwidth {
  const { segmentDuration, partDuration = Infinity } = profile;
  const served = (bytes: number, seconds: number): number => {
    if (container === 'cmaf') return bytes;
    const parts = Math.max(1, Math.ceil(seconds / partDuration));
    return (bytes * 188) / 184 + parts * TS_PART_BYTES + seconds * (rung.frameRate * TS_FRAME_BYTES + TS_SOUND_BYTES);
  };
  const nominalBytes = (HEADROOM * (rung.videoBitrate + rung.audioBitrate) * segmentDuration) / 8;
  let peak = state === 'vod' ? 0 : (8 * served(nominalBytes, segmentDuration)) / segmentDuration;
  const total = { bits: 0, seconds: 0 };
  for (const { size, duration, targetDuration, gap, object } of segments) {
    if (gap) continue;
    const seconds = duration / TICKS_PER_SECOND;
    const bits = 8 * served(container === 'ts' ? size - (object?.headSize ?? 0) : size, seconds);
    peak = Math.max(peak, bits / Math.max(seconds, targetDuration / 2));
    total.bits += bits;
    total.seconds += seconds;
  }
  return { peak: Math.ceil(peak), average: Math.ceil(Math.min(peak, total.bits / (total.seconds || 1))) };
}
