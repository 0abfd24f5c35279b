import { concatBytes, TICKS_PER_SECOND, type Track, type TrackSet } from '@eddycast/media';
import { BoxReader, invalid } from '../box-reader.js';
import { NOT_SYNC, TRUN } from '../moof.js';
import { listTracks, timescale, TRACK_IDS } from '../timing.js';

/** A picture or an audio frame, known by its place in a stored segment's file and not by its bytes. */
export interface Sample {
  readonly track: Track;
  /** In ticks. Those of audio keep their fraction, so that they stand for whole samples. */
  dts: number;
  pts: number;
  duration: number;
  readonly key: boolean;
  readonly offset: number;
  readonly size: number;
  /** Bytes that go before the stored ones: parameter sets, or all of a silent frame. */
  prefix: Uint8Array | undefined;
}

/** The samples that a stored segment's head lists, in the order of its media. */
export function readSamples(head: Uint8Array, tracks: TrackSet): Sample[] {
  const moof = BoxReader.file(head).child('moof');
  const trafs = moof.all('traf');
  const readers = listTracks(tracks).map((track) => {
    const traf = trafs.find((box) => box.child('tfhd').skip(4).u32() === TRACK_IDS[track.kind]);
    if (!traf) throw invalid(`the ${track.kind} track has no traf`);
    return { track, time: traf.child('tfdt').skip(4).u64(), truns: traf.all('trun') };
  });

  const view = new DataView(head.buffer, head.byteOffset, head.length);
  const samples: Sample[] = [];
  let offset = moof.end + 8;
  for (let part = 0; readers.some(({ truns }) => part < truns.length); part++) {
    for (const reader of readers) {
      const { track } = reader;
      const { flags, sampleBytes } = TRUN[track.kind];
      const trun = reader.truns[part];
      if (trun?.u32() !== flags) throw invalid('a trun is not laid out as in a stored segment');
      const count = trun.u32();
      if (moof.start + trun.i32() !== offset) throw invalid('a sample is out of place');
      if (count * sampleBytes !== trun.remaining) throw invalid('a trun miscounts its samples');

      const video = track.kind === 'video';
      const unit = TICKS_PER_SECOND / timescale(track);
      for (let at = trun.position; at < trun.end; at += sampleBytes) {
        const duration = view.getUint32(at);
        const size = view.getUint32(at + 4);
        const key = !video || (view.getUint32(at + 8) & NOT_SYNC) === 0;
        const dts = reader.time * unit;
        const pts = video ? dts + view.getInt32(at + 12) : dts;
        samples.push({ track, dts, pts, duration: duration * unit, key, offset, size, prefix: undefined });
        reader.time += duration;
        offset += size;
      }
    }
  }
  return samples;
}

/** How many bytes a sample takes in a whole file. */
export function sampleSize({ prefix, size }: Sample): number {
  return prefix ? prefix.length + size : size;
}

/** Past this, as with a run of silent frames, one copy costs less than writing each chunk. */
const MAX_CHUNKS = 8;

/** The bytes of samples, in order. Where they lie together, they are a view of the stored file. */
export function gatherSamples(samples: readonly Sample[], file: Uint8Array): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  let start = 0;
  let end = 0;
  for (const { prefix, offset, size } of samples) {
    if (prefix || offset !== end) {
      if (end > start) chunks.push(file.subarray(start, end));
      if (prefix) chunks.push(prefix);
      start = offset;
    }
    end = offset + size;
  }
  if (end > start) chunks.push(file.subarray(start, end));
  return chunks.length > MAX_CHUNKS ? [concatBytes(chunks)] : chunks;
}
