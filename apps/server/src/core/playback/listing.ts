import type { StoredSegment } from '@eddycast/storage';
import type { LiveEdge } from '../live/live-edge.js';
import type { StreamProfile } from '../live/profile.js';

/** Where a segment's period stands in a DASH presentation. */
export interface PeriodPlace {
  readonly id: string;
  /** In seconds from the start of the presentation. */
  readonly start: number;
  readonly mediaTime: number;
}

/** How a listing is laid on the clock, for DASH. Lengths are in seconds. */
export interface Presentation {
  /** When it starts, in Unix milliseconds. */
  readonly origin: number;
  /** How far behind the clock it plays. */
  readonly delay: number;
  periodOf(segment: StoredSegment): PeriodPlace;
}

/**
 * The segments that a request gets at one moment, whatever the format. It never changes, so each way of rendering it
 * is done once, for all viewers.
 */
export interface Listing {
  readonly segments: readonly StoredSegment[];
  /** That of the stream's latest publisher. */
  readonly profile: StreamProfile;
  readonly state: 'live' | 'ended' | 'vod';
  readonly targetDuration: number;
  /** The media sequence number of the first segment. */
  readonly sequence: number;
  /** In Unix milliseconds. */
  readonly madeAt: number;
  /** Where playback starts, in ticks from the first segment that was ever listed. */
  readonly startOffset?: number;
  /** Present where the request must not simply be repeated: the arguments that name this playback from now on. */
  readonly pinned?: string;
  /** Present when this is the live edge, which has parts and can be waited on. */
  readonly edge?: LiveEdge;
  readonly presentation: Presentation;
  discontinuity(segment: StoredSegment): number;
  /** The moment, in Unix milliseconds, from which the segment's token is needed. It is the same for every viewer. */
  neededAt(segment: StoredSegment): number;
  /** What has been rendered from it, by a key of the renderer's choosing. */
  readonly renderings: Map<string, unknown>;
}

/** Renders once for each key. */
export function rendered<T>(listing: Listing, key: string, render: () => T): T {
  let result = listing.renderings.get(key) as T | undefined;
  if (result === undefined) listing.renderings.set(key, (result = render()));
  return result;
}

/** How long a listing's playlist or manifest may be cached: half a segment while it changes. */
export function cacheControl({ state, targetDuration, edge }: Listing): string {
  if (state === 'vod') return 'max-age=5';
  const seconds = edge?.profile.partDuration ? 0 : Math.floor(targetDuration / 2);
  return seconds > 0 ? `max-age=${seconds}` : 'no-cache';
}
