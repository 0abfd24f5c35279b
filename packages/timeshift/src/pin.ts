import { EddycastError, segmentWallEnd, TICKS_PER_MS, TICKS_PER_SECOND } from '@eddycast/media';
import type { ShiftQuery } from './query.js';
import type { ReplaySegment, ReplaySource } from './source.js';

/** Where and when a time-shifted playback began. It travels in the URL, so the server keeps nothing per viewer. */
export interface Pin {
  /** The position of the last key frame at or before the moment that was asked for. */
  readonly position: number;
  /** Ticks from there to the start of the segment that holds the moment. */
  readonly lead: number;
  /** Ticks from there to the moment itself. */
  readonly offset: number;
  /** In Unix seconds, so that viewers who ask together share URLs. */
  readonly askedAt: number;
  readonly targetDuration: number;
  /** In Unix milliseconds. */
  readonly end?: number;
}

/** How far back a key frame is looked for. */
const MAX_LEAD = 30 * TICKS_PER_SECOND;

/** Neighbouring segments' dates may leave this many milliseconds uncovered without there being an outage. */
const SEAM = 250;

/** A pin as text that is safe in a URL. */
export function formatPin({ position, lead, offset, askedAt, targetDuration, end }: Pin): string {
  return [position, lead, offset, askedAt, targetDuration, ...(end === undefined ? [] : [end])].join('-');
}

/** The inverse of {@link formatPin}. Throws `INVALID_SHIFT`. */
export function parsePin(text: string): Pin {
  const match = /^(\d{1,15})-(\d{1,7})-(\d{1,7})-(\d{1,11})-([1-9]\d?)(?:-(\d{1,15}))?$/.exec(text);
  if (!match) throw new EddycastError('INVALID_SHIFT', 'The pin is malformed. Ask again with lhs_start or lhs_offset');
  const field = (index: number): number => Number(match[index]);
  const pin = { position: field(1), lead: field(2), offset: field(3), askedAt: field(4), targetDuration: field(5) };
  return match[6] === undefined ? pin : { ...pin, end: field(6) };
}

/** The error for a range with no media. It says what there is. */
export async function noMedia(source: ReplaySource): Promise<EddycastError> {
  const extent = await source.extent();
  if (!extent) return new EddycastError('NO_MEDIA', 'Nothing of this stream is kept for time shift');
  const show = (ms: number): string => `${new Date(ms).toISOString()} (${Math.floor(ms / 1000)})`;
  const kept = `Media is kept from ${show(extent.start)} to ${show(extent.end)}`;
  return new EddycastError('NO_MEDIA', `There is no media in that range. ${kept}; the timeline query lists outages`);
}

async function firstSegment(source: ReplaySource, query: ShiftQuery, onAir: boolean): Promise<ReplaySegment> {
  const before = await source.segmentAt(query.start);
  if (before && !before.gap && query.start < segmentWallEnd(before)) return before;
  const after = await source.segmentAfter(query.start);
  if (after && after.wallStart < (query.end ?? Infinity)) return after;
  // The moment lies in the segment that is still being cut.
  const cutting = before && query.start < segmentWallEnd(before) + 2000 * before.targetDuration + SEAM;
  if (before && cutting && !after && onAir && query.mode === 'live') return before;
  throw await noMedia(source);
}

/**
 * Finds where a request starts: at its very moment, or after the outage that the moment lies in.
 * Throws `NO_MEDIA`.
 */
export async function createPin(
  source: ReplaySource,
  query: ShiftQuery,
  state: { now: number; onAir: boolean },
): Promise<Pin> {
  const first = await firstSegment(source, query, state.onAir);
  const { position, run } = first.replay;
  const earlier = first.independent ? [] : await source.segmentsBetween(position - MAX_LEAD, position);
  const key = earlier.findLast((segment) => segment.independent && segment.replay.run === run) ?? first;
  const lead = position - key.replay.position;
  const into = Math.min(Math.max(0, query.start - first.wallStart) * TICKS_PER_MS, first.duration - 1);
  return {
    position: key.replay.position,
    lead,
    offset: lead + into,
    askedAt: Math.round(state.now / 1000),
    targetDuration: await source.targetDurationFrom(key.wallStart),
    ...(query.end !== undefined && { end: query.end }),
  };
}
