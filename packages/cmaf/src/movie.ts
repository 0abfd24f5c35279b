// The boxes that fragmented and whole files share, ISO 14496-12 8.2 to 8.4.
import { pixelAspect, type Track, type VideoTrack } from '@eddycast/media';
import { ascii, box, fullBox, u16, u32, zeros, type Field } from './box.js';
import { container, u64, type Pieces } from './pieces.js';
import { timescale, TRACK_IDS } from './timing.js';

/** 1 as a 16.16 number. */
export const ONE = 0x10000;
const FULL_VOLUME = 0x100;
const UNITY_MATRIX = u32(ONE, 0, 0, 0, ONE, 0, 0, 0, 0x40000000);
const ENABLED_AND_IN_MOVIE = 3;
const UNDETERMINED_LANGUAGE = 0x55c4;
const IN_THIS_FILE = 1;
const VERSION_1 = 0x0100_0000;

/** In square pixels, as 16.16 numbers. */
function displaySize(track: VideoTrack): number[] {
  const [horizontal, vertical] = pixelAspect(track);
  return u32(Math.min((track.width * horizontal) / vertical, 0xffff) * ONE, track.height * ONE);
}

/** A box whose times take 64 bits if `longest` needs them. Some readers take 32-bit times as signed. */
export function timedBox(
  type: string,
  flags: number,
  longest: number,
  fields: (time: typeof u64) => Field[],
): Uint8Array {
  return longest < 2 ** 31 ? fullBox(type, flags, ...fields(u32)) : fullBox(type, VERSION_1 | flags, ...fields(u64));
}

/** What a whole file states of a track. A fragmented one states none of it. */
export interface TrackTimes {
  /** In the movie's timescale, and in the track's. */
  readonly duration?: number;
  readonly mediaDuration?: number;
  readonly elst?: Uint8Array;
}

export function writeTrak(track: Track, tables: Pieces, times: TrackTimes = {}): Pieces {
  const { duration = 0, mediaDuration = 0, elst } = times;
  const video = track.kind === 'video';
  const header = timedBox('tkhd', ENABLED_AND_IN_MOVIE, duration, (time) => [
    ...[time(0), time(0), u32(TRACK_IDS[track.kind], 0), time(duration), zeros(8)],
    u16(0, 0, video ? 0 : FULL_VOLUME, 0),
    UNITY_MATRIX,
    video ? displaySize(track) : zeros(8),
  ]);
  const mediaHeader = timedBox('mdhd', 0, mediaDuration, (time) => [
    ...[time(0), time(0), u32(timescale(track)), time(mediaDuration)],
    u16(UNDETERMINED_LANGUAGE, 0),
  ]);
  const information = container(
    'minf',
    video ? fullBox('vmhd', 1, zeros(8)) : fullBox('smhd', 0, zeros(4)),
    box('dinf', fullBox('dref', 0, u32(1), fullBox('url ', IN_THIS_FILE))),
    container('stbl', tables),
  );
  const handler = fullBox('hdlr', 0, u32(0), ascii(video ? 'vide' : 'soun'), zeros(12), ascii(`${track.kind}\0`));
  return container('trak', header, elst ? box('edts', elst) : [], container('mdia', mediaHeader, handler, information));
}

export function writeMvhd(movieTimescale: number, duration: number): Uint8Array {
  return timedBox('mvhd', 0, duration, (time) => [
    ...[time(0), time(0), u32(movieTimescale), time(duration)],
    ...[u32(ONE), u16(FULL_VOLUME), zeros(10), UNITY_MATRIX, zeros(24), u32(TRACK_IDS.audio + 1)],
  ]);
}
