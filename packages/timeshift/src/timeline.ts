import type { TimeSpan } from './source.js';

/** The answer to a timeline query, in ApsaraVideo's shape. Times are in Unix seconds. */
export interface TimelineResponse {
  retCode: 0;
  description: 'success';
  content: { current: number; timeline: { start: number; end: number }[] };
}

/** A break shorter than this many milliseconds, such as a change of resolution, is not an outage. */
const MIN_OUTAGE = 1000;

/** Merges spans that touch, and clips them to a range. `spans` is in order. */
export function timelineResponse(spans: readonly TimeSpan[], range: TimeSpan, now: number): TimelineResponse {
  const merged: { start: number; end: number }[] = [];
  for (const span of spans) {
    const start = Math.max(span.start, range.start);
    const end = Math.min(span.end, range.end);
    if (end <= start) continue;
    const last = merged.at(-1);
    if (last && start - last.end < MIN_OUTAGE) last.end = end;
    else merged.push({ start, end });
  }
  // Rounded outwards, so that asking for a listed span gives all of it.
  const timeline = merged.map(({ start, end }) => ({ start: Math.floor(start / 1000), end: Math.ceil(end / 1000) }));
  return { retCode: 0, description: 'success', content: { current: Math.floor(now / 1000), timeline } };
}
