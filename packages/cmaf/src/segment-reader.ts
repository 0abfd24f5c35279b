import { audioFrameSamples, type Packet, type SegmentMedia, type Track } from '@eddycast/media';
import { BoxReader, invalid } from './box-reader.js';
import { readInit } from './init.js';
import { NOT_SYNC, TRUN } from './moof.js';
import { listTracks, toTicks, TRACK_IDS } from './timing.js';

/** A row of a `trun`, in the track's timescale, with its place in the file. */
interface Sample {
  readonly time: number;
  readonly duration: number;
  readonly compositionOffset: number;
  readonly key: boolean;
  readonly offset: number;
  readonly size: number;
}

/** The samples of one track, a run for each part. It reads the `moof` alone. */
function readRuns(moof: BoxReader, { kind }: Track): Sample[][] {
  const traf = moof.all('traf').find((box) => box.child('tfhd').skip(4).u32() === TRACK_IDS[kind]);
  if (!traf) throw invalid(`the ${kind} track has no traf`);
  let time = traf.child('tfdt').skip(4).u64();
  return traf.all('trun').map((trun) => {
    if (trun.u32() !== TRUN[kind].flags) throw invalid('a trun is not laid out as in a stored segment');
    const count = trun.u32();
    let offset = moof.start + trun.i32();
    if (count * TRUN[kind].sampleBytes !== trun.remaining) throw invalid('a trun miscounts its samples');
    const run: Sample[] = [];
    while (run.length < count) {
      const duration = trun.u32();
      const size = trun.u32();
      const key = kind === 'audio' || (trun.u32() & NOT_SYNC) === 0;
      run.push({ time, duration, compositionOffset: kind === 'audio' ? 0 : trun.i32(), key, offset, size });
      time += duration;
      offset += size;
    }
    return run;
  });
}

function toPacket(sample: Sample, track: Track, file: Uint8Array): Packet {
  const data = new Uint8Array(file.buffer, file.byteOffset + sample.offset, sample.size);
  const dts = toTicks(sample.time, track);
  // The table stretches an audio frame over a gap that follows it; the frame itself knows its length.
  const length = track.kind === 'video' ? sample.duration : audioFrameSamples(track, data);
  const duration = toTicks(sample.time + length, track) - dts;
  return { track, dts, pts: dts + sample.compositionOffset, duration, key: sample.key, data };
}

/**
 * The inverse of `writeSegmentFile`. The packets' data are views of `bytes`. Within a part they are in DTS order,
 * video first on ties, and part indexes are kept modulo 2^32. Whatever follows the `mdat` is ignored.
 * @throws `INVALID_MP4` if the file is cut short or its tables are damaged, or the error of a damaged codec header.
 */
export function readSegmentFile(bytes: Uint8Array): SegmentMedia {
  const tracks = readInit(bytes);
  const file = BoxReader.file(bytes);
  const moof = file.child('moof');
  const mdat = file.child('mdat');
  const firstIndex = (moof.child('mfhd').skip(4).u32() - 1) >>> 0;
  const tables = listTracks(tracks).map((track) => ({ track, runs: readRuns(moof, track) }));
  const partCount = tables[0]!.runs.length;
  if (tables.some(({ runs }) => runs.length !== partCount)) throw invalid('its tracks differ in their number of parts');

  // The samples fill the mdat from end to end, which shows up any damaged size or offset.
  let expected = mdat.position;
  const parts = Array.from({ length: partCount }, (_, position) => {
    const packets: Packet[] = [];
    for (const { track, runs } of tables) {
      for (const sample of runs[position]!) {
        if (sample.offset !== expected || expected + sample.size > mdat.end) throw invalid('a sample is out of place');
        expected += sample.size;
        packets.push(toPacket(sample, track, bytes));
      }
    }
    // The sort is stable, and video comes first.
    return { index: firstIndex + position, packets: packets.sort((a, b) => a.dts - b.dts) };
  });
  if (expected !== mdat.end) throw invalid('its tables do not cover its media');
  return { tracks, parts };
}
