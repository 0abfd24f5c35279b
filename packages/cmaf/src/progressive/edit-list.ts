import { u32 } from '../box.js';
import { ONE, timedBox, type TrackTimes } from '../movie.js';
import { toTrackTime } from '../timing.js';
import type { Span } from './splicer.js';
import type { TrackIndex } from './track-index.js';

const EMPTY_EDIT = -1;

/** ISO 14496-12 8.6.6: a wait if the track starts late, and then its media from the first moment that is shown. */
export function editList(index: TrackIndex, shown: Span): TrackTimes {
  const start = Math.max(shown.start, index.start);
  const wait = Math.round(start - shown.start);
  const length = Math.ceil(Math.min(shown.end, index.end) - start);
  const mediaTime = toTrackTime(start - index.firstDts, index.track) + index.lift;
  const elst = timedBox('elst', 0, Math.max(wait, length, mediaTime), (time) => [
    u32(wait > 0 ? 2 : 1),
    wait > 0 ? [...time(wait), ...time(EMPTY_EDIT), ...u32(ONE)] : [],
    [...time(length), ...time(Math.round(mediaTime)), ...u32(ONE)],
  ]);
  return { elst, duration: wait + length, mediaDuration: index.duration };
}
