import { EddycastError, type Track, type TrackSet } from '@eddycast/media';
import { ascii, box, fullBox, join, u32 } from './box.js';
import { BoxReader, invalid } from './box-reader.js';
import { writeMvhd, writeTrak } from './movie.js';
import { readSampleEntry, writeSampleEntry } from './sample-entry.js';
import { listTracks, TRACK_IDS } from './timing.js';

function trak(track: Track): Uint8Array {
  // ISO 23000-19 7.5.12: the tables are there, and empty.
  const tables = [
    fullBox('stsd', 0, u32(1), writeSampleEntry(track)),
    fullBox('stts', 0, u32(0)),
    fullBox('stsc', 0, u32(0)),
    fullBox('stsz', 0, u32(0, 0)),
    fullBox('stco', 0, u32(0)),
  ];
  return join(...writeTrak(track, tables));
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
  const defaults = list.map(({ kind }) => fullBox('trex', 0, u32(TRACK_IDS[kind], 1, 0, 0, 0)));
  return join(
    box('ftyp', ascii('iso6'), u32(0), ascii(brands)),
    box('moov', writeMvhd(1000, 0), ...list.map(trak), box('mvex', ...defaults)),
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
