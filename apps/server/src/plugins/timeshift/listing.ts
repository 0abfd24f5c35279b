import { TICKS_PER_MS, TICKS_PER_SECOND } from '@eddycast/media';
import type { KeptSegment, StoredSegment } from '@eddycast/storage';
import { formatPin, listedAt, type Pin, type ShiftWindow } from '@eddycast/timeshift';
import type { StreamProfile } from '../../core/live/profile.js';
import type { Listing, Presentation } from '../../core/playback/listing.js';

export const PIN_ARGUMENTS = { live: 'ec_pin', vod: 'ec_vod' } as const;
export type Mode = keyof typeof PIN_ARGUMENTS;

/** The clock runs on while a DASH player starts, and this is more than that takes. */
const START_UP_SECONDS = 10;

const kept = (segment: StoredSegment): KeptSegment => segment as KeptSegment;

/** A time-shift window as a listing, numbered along the rewind timeline. */
export function shiftListing(
  window: ShiftWindow,
  pin: Pin,
  mode: Mode,
  { profile, now }: { profile: StreamProfile; now: number },
): Listing {
  const segments = window.segments as readonly KeptSegment[];
  const first = segments[0]!.replay;
  const vod = mode === 'vod';
  const rangeEnd = pin.askedAt * 1000 + (segments.at(-1)!.replay.position - pin.position) / TICKS_PER_MS;
  return {
    segments,
    profile,
    state: vod ? 'vod' : window.ended ? 'ended' : 'live',
    targetDuration: segments.reduce((most, segment) => Math.max(most, segment.targetDuration), pin.targetDuration),
    sequence: vod ? 0 : first.index,
    madeAt: now,
    startOffset: pin.offset,
    pinned: `${PIN_ARGUMENTS[mode]}=${formatPin(pin)}`,
    presentation: presentation(pin, mode),
    discontinuity: vod ? (segment) => kept(segment).replay.run - first.run : (segment) => kept(segment).replay.run,
    // A VOD viewer may seek anywhere at any time, so every token outlasts the whole range.
    neededAt: vod ? () => rangeEnd : (segment) => listedAt(pin, kept(segment)),
    renderings: new Map(),
  };
}

/**
 * Periods are laid end to end from the pin, so outages take no time. The first starts at the pin's key frame: players
 * drop what comes before a period, and would show nothing until the next key frame.
 */
function presentation(pin: Pin, mode: Mode): Presentation {
  // A segment is listed up to 2.25 target durations ahead, and DASH counts it as available once it is over.
  const head = pin.lead / TICKS_PER_SECOND + 3.25 * pin.targetDuration;
  const origin = Math.round((pin.askedAt - head) * 1000);
  return {
    origin,
    // dash.js hangs if it starts in a segment with no key frame, so then it is sent back to the very first.
    delay: pin.lead > 0 ? head + START_UP_SECONDS : head - pin.offset / TICKS_PER_SECOND,
    periodOf(segment) {
      const { replay, period, mediaTime } = kept(segment);
      const periodPosition = replay.position - (mediaTime - period.mediaTime);
      const position = Math.max(periodPosition, replay.runPosition, pin.position);
      const skipped = position - periodPosition;
      // A viewer who has caught up with live must wait out an outage like everyone else.
      const madeAt = mode === 'vod' ? 0 : (period.wallStart + skipped / TICKS_PER_MS - origin) / 1000;
      const start = Math.max((position - pin.position) / TICKS_PER_SECOND, madeAt);
      return { id: String(Math.max(periodPosition, replay.runPosition)), start, mediaTime: period.mediaTime + skipped };
    },
  };
}
