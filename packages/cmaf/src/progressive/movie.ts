import { TICKS_PER_SECOND } from '@eddycast/media';
import { ascii, box, fullBox, u16, u32, zeros, type Field } from '../box.js';
import { timescale, toTrackTime, TRACK_IDS } from '../timing.js';
import { container, u64, type Pieces } from './pieces.js';
import type { Span } from './splicer.js';
import type { TrackIndex } from './track-index.js';

const ONE = 0x10000;
const FULL_VOLUME = 0x100;
const UNITY_MATRIX = u32(ONE, 0, 0, 0, ONE, 0, 0, 0, 0x40000000);
const ENABLED_AND_IN_MOVIE = 3;
const UNDETERMINED_LANGUAGE = 0x55c4;
const IN_THIS_FILE = 1;
const VERSION_1 = 0x0100_0000;
const EMPTY_EDIT = -1;

/** A box whose times take 64 bits if `longest` needs them. Some readers take 32-bit times as signed. */
function timedBox(type: string, flags: number, longest: number, fields: (time: typeof u64) => Field[]): Uint8Array {
  return longest < 2 ** 31 ? fullBox(type, flags, ...fields(u32)) : fullBox(type, VERSION_1 | flags, ...fields(u64));
}

/** ISO 14496-12 8.6.6: a wait if the track starts late, and then its media from the first moment that is shown. */
function editList(index: TrackIndex, shown: Span): { elst: Uint8Array; duration: number } {
  const start = Math.max(shown.start, index.start);
  const wait = Math.round(start - shown.start);
  const length = Math.ceil(Math.min(shown.end, index.end) - start);
  const mediaTime = toTrackTime(start - index.firstDts, index.track) + index.lift;
  const elst = timedBox('elst', 0, Math.max(wait, length, mediaTime), (time) => [
    u32(wait > 0 ? 2 : 1),
    wait > 0 ? [...time(wait), ...time(EMPTY_EDIT), ...u32(ONE)] : [],
    [...time(length), ...time(Math.round(mediaTime)), ...u32(ONE)],
  ]);
  return { elst, duration: wait + length };
}

export function writeTrak(index: TrackIndex, tables: Pieces, shown: Span): Pieces {
  const { track } = index;
  const video = track.kind === 'video';
  const { elst, duration } = editList(index, shown);
  const header = timedBox('tkhd', ENABLED_AND_IN_MOVIE, duration, (time) => [
    ...[time(0), time(0), u32(TRACK_IDS[track.kind], 0), time(duration), zeros(8)],
    u16(0, 0, video ? 0 : FULL_VOLUME, 0),
    UNITY_MATRIX,
    video ? u16(track.width, 0, track.height, 0) : zeros(8),
  ]);
  const mediaHeader = timedBox('mdhd', 0, index.duration, (time) => [
    ...[time(0), time(0), u32(timescale(track)), time(index.duration)],
    u16(UNDETERMINED_LANGUAGE, 0),
  ]);
  const information = container(
    'minf',
    video ? fullBox('vmhd', 1, zeros(8)) : fullBox('smhd', 0, zeros(4)),
    box('dinf', fullBox('dref', 0, u32(1), fullBox('url ', IN_THIS_FILE))),
    container('stbl', tables),
  );
  const handler = fullBox('hdlr', 0, u32(0), ascii(video ? 'vide' : 'soun'), zeros(12), ascii(`${track.kind}\0`));
  return container('trak', header, box('edts', elst), container('mdia', mediaHeader, handler, information));
}

/** The movie is timed in ticks, so that an edit can fall on any picture. */
export function writeMoov(traks: readonly Pieces[], shown: Span): Pieces {
  const duration = Math.ceil(shown.end - shown.start);
  const header = timedBox('mvhd', 0, duration, (time) => [
    ...[time(0), time(0), u32(TICKS_PER_SECOND), time(duration)],
    ...[u32(ONE), u16(FULL_VOLUME), zeros(10), UNITY_MATRIX, zeros(24), u32(TRACK_IDS.audio + 1)],
  ]);
  return container('moov', header, ...traks);
}
