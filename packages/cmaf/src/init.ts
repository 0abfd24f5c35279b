import { EddycastError, pixelAspect, type Track, type TrackSet, type VideoTrack } from '@eddycast/media';
import { ascii, box, fullBox, join, u16, u32, zeros } from './box.js';
import { BoxReader, invalid } from './box-reader.js';
import { readSampleEntry, writeSampleEntry } from './sample-entry.js';
import { listTracks, timescale, TRACK_IDS } from './timing.js';

const ONE = 0x10000;
const FULL_VOLUME = 0x100;
const UNITY_MATRIX = u32(ONE, 0, 0, 0, ONE, 0, 0, 0, 0x40000000);
const ENABLED_AND_IN_MOVIE = 3;
const UNDETERMINED_LANGUAGE = 0x55c4;
const IN_THIS_FILE = 1;

/** In square pixels, as 16.16 numbers. */
function displaySize(track: VideoTrack): number[] {
  const [horizontal, vertical] = pixelAspect(track);
  return u32(Math.min((track.width * horizontal) / vertical, 0xffff) * ONE, track.height * ONE);
}

function trak(track: Track): Uint8Array {
  const video = track.kind === 'video';
  const header = fullBox(
    'tkhd',
    ENABLED_AND_IN_MOVIE,
    u32(0, 0, TRACK_IDS[track.kind], 0, 0, 0, 0),
    u16(0, 0, video ? 0 : FULL_VOLUME, 0),
    UNITY_MATRIX,
    video ? displaySize(track) : zeros(8),
  );
  // ISO 23000-19 7.5.12: the tables are there, and empty.
  const samples = box(
    'stbl',
    fullBox('stsd', 0, u32(1), writeSampleEntry(track)),
    fullBox('stts', 0, u32(0)),
    fullBox('stsc', 0, u32(0)),
    fullBox('stsz', 0, u32(0, 0)),
    fullBox('stco', 0, u32(0)),
  );
  const media = box(
    'mdia',
    fullBox('mdhd', 0, u32(0, 0, timescale(track), 0), u16(UNDETERMINED_LANGUAGE, 0)),
    fullBox('hdlr', 0, u32(0), ascii(video ? 'vide' : 'soun'), zeros(12), ascii(`${track.kind}\0`)),
    box(
      'minf',
      video ? fullBox('vmhd', 1, zeros(8)) : fullBox('smhd', 0, zeros(4)),
      box('dinf', fullBox('dref', 0, u32(1), fullBox('url ', IN_THIS_FILE))),
      samples,
    ),
  );
  return box('trak', header, media);
}

/**
 * An initialisation segment: `ftyp` and `moov`. Given one track, it is a CMAF header.
 * Video is track 1, timed at 90 kHz; audio is track 2, timed at its sample rate.
 */
export function writeInit(tracks: TrackSet): Uint8Array<ArrayBuffer> {
  const list = listTracks(tracks);
  if (list.length === 0) throw new EddycastError('INVALID_ARGUMENT', 'An MP4 needs a video or an audio track');
  // ISO 23000-19 7.3.2.1: a CMAF header has exactly one track.
  const brands = list.length === 1 ? 'iso6cmfc' : 'iso6';
  const header = fullBox(
    'mvhd',
    0,
    u32(0, 0, 1000, 0, ONE),
    u16(FULL_VOLUME),
    zeros(10),
    UNITY_MATRIX,
    zeros(24),
    u32(TRACK_IDS.audio + 1),
  );
  const defaults = list.map(({ kind }) => fullBox('trex', 0, u32(TRACK_IDS[kind], 1, 0, 0, 0)));
  return join(
    box('ftyp', ascii('iso6'), u32(0), ascii(brands)),
    box('moov', header, ...list.map(trak), box('mvex', ...defaults)),
  );
}

/**
 * The tracks of what {@link writeInit} wrote. Anything after the `moov` is ignored.
 * @throws `INVALID_MP4`, or `UNSUPPORTED_CODEC`.
 */
export function readInit(bytes: Uint8Array): TrackSet {
  let tracks: TrackSet = {};
  for (const trak of BoxReader.file(bytes).child('moov').all('trak')) {
    const [entry] = trak.child('mdia').child('minf').child('stbl').child('stsd').skip(8).children();
    if (!entry) throw invalid('a track has no sample entry');
    const track = readSampleEntry(entry);
    if (tracks[track.kind]) throw invalid(`there are two ${track.kind} tracks`);
    tracks = { ...tracks, [track.kind]: track };
  }
  if (!tracks.video && !tracks.audio) throw invalid('there are no tracks');
  return tracks;
}
