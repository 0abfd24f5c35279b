import { EddycastError, segmentWallEnd, TICKS_PER_MS, TICKS_PER_SECOND } from '@eddycast/media';
import { noMedia, type Pin } from './pin.js';
import type { ReplaySegment, ReplaySource } from './source.js';

/** What a time-shift playlist lists at one moment. It has at least one segment. */
export interface ShiftWindow {
  readonly segments: readonly ReplaySegment[];
  /** Whether nothing more will be added. */
  readonly ended: boolean;
}

/** How long a segment stays listed, in ticks. It lets a viewer pause or stall briefly. */
export function windowDepth(pin: Pin): number {
  return Math.max(30, 6 * pin.targetDuration) * TICKS_PER_SECOND + pin.lead;
}

/**
 * The position up to which segments start in the window. Three segments are listed at first; the quarter of a
 * target duration allows for those that run a little long.
 */
function reach(pin: Pin, now: number): number {
  const elapsed = Math.max(0, now - pin.askedAt * 1000) * TICKS_PER_MS;
  return pin.position + pin.lead + 2.25 * pin.targetDuration * TICKS_PER_SECOND + elapsed;
}

/** When a segment joins a pin's window, in Unix milliseconds, give or take a segment. */
export function listedAt(pin: Pin, segment: ReplaySegment): number {
  const due = pin.askedAt * 1000 + Math.max(0, segment.replay.position - pin.position) / TICKS_PER_MS;
  return Math.max(due, segment.wallStart);
}

/**
 * The window of a live-mode playback. It slides from the pin at playback speed, in media time, so outages take no
 * time, and stops at the live edge. `growing` says whether the stream may yet get more segments.
 */
export async function liveWindow(
  source: ReplaySource,
  pin: Pin,
  state: { now: number; growing(): boolean | Promise<boolean> },
): Promise<ShiftWindow> {
  const end = pin.end ?? Number.MAX_SAFE_INTEGER;
  const last = await source.segmentAt(end - 1);
  if (!last) throw await noMedia(source);
  const to = Math.min(Math.floor(reach(pin, state.now)), last.replay.position);
  const segments = await source.segmentsBetween(Math.max(pin.position, to - windowDepth(pin)), to);
  if (segments.length === 0) throw await noMedia(source);
  if (to < last.replay.position) return { segments, ended: false };

  // An end that fell into an outage is certain once the segment that could have held it is overdue.
  const overdue = state.now > end + 4000 * pin.targetDuration;
  const followed = async (): Promise<boolean> => pin.end !== undefined && Boolean(await source.segmentAfter(end - 1));
  return { segments, ended: segmentWallEnd(last) >= end || overdue || !(await state.growing()) || (await followed()) };
}

/** Every segment of a VOD-mode playback. Throws `RANGE_TOO_LONG` past `maxHours` of media. */
export async function vodWindow(source: ReplaySource, pin: Pin, maxHours: number): Promise<ShiftWindow> {
  const last = await source.segmentAt((pin.end ?? Number.MAX_SAFE_INTEGER) - 1);
  if (!last) throw await noMedia(source);
  const hours = (last.replay.position - pin.position) / TICKS_PER_SECOND / 3600;
  if (hours > maxHours) {
    const limit = `one playlist of this format takes ${maxHours}. Ask for less, or use live mode (lhs_end)`;
    throw new EddycastError('RANGE_TOO_LONG', `The range to lhs_vodend holds ${hours.toFixed(1)} hours; ${limit}`);
  }
  const segments = await source.segmentsBetween(pin.position, last.replay.position);
  if (segments.length === 0) throw await noMedia(source);
  return { segments, ended: true };
}
