import type { LiveEdge } from '../live/live-edge.js';
import type { Listing } from './listing.js';

const latest = new WeakMap<LiveEdge, { version: number; listing: Listing }>();

/** The live window as it stands. Every call between two changes gives the same object. */
export function liveListing(edge: LiveEdge, now: number): Listing {
  const known = latest.get(edge);
  if (known?.version === edge.version && known.listing.profile === edge.profile) return known.listing;

  const targetDuration = edge.profile.segmentDuration;
  const segments = edge.window.map(({ info }) => info);
  const listing: Listing = {
    segments,
    profile: edge.profile,
    state: 'live',
    targetDuration,
    sequence: segments[0]?.sequence ?? edge.position.nextSequence,
    madeAt: now,
    edge,
    presentation: {
      origin: 0,
      delay: 2.5 * targetDuration,
      periodOf: ({ period }) => ({
        id: String(period.wallStart),
        start: period.wallStart / 1000,
        mediaTime: period.mediaTime,
      }),
    },
    discontinuity: (segment) => segment.discontinuity,
    neededAt: (segment) => segment.wallStart,
    renderings: new Map(),
  };
  latest.set(edge, { version: edge.version, listing });
  return listing;
}
