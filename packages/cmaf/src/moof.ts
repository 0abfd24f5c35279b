import { audioFrameSamples, EddycastError, type Packet, type Track } from '@eddycast/media';
import { toTrackTime, TRACK_IDS } from './timing.js';

/** One track's share of a fragment. Each run becomes a `trun`. */
export interface TrackRuns {
  readonly track: Track;
  readonly runs: readonly (readonly Packet[])[];
  /** The decode time, in ticks, if the runs have no packet to tell it. */
  readonly start?: number;
}

// Sample flags, ISO 14496-12 8.8.3.1.
export const NOT_SYNC = 0x0001_0000;
const KEY_SAMPLE = 0x0200_0000;
const DELTA_SAMPLE = 0x0100_0000 | NOT_SYNC;

/** 8.8.7: offsets count from the `moof`; a sample description and default sample flags are given. */
const TFHD_FLAGS = 0x02_0022;
const VERSION_1 = 0x0100_0000;

/** 8.8.8: a data offset, then each sample's duration and size. Video adds flags and a signed composition offset. */
export const TRUN = {
  video: { flags: VERSION_1 | 0xf01, sampleBytes: 16 },
  audio: { flags: 0x301, sampleBytes: 8 },
} as const;

const BOX_HEADER = 8;
const MFHD_SIZE = 16;
const TFHD_SIZE = 24;
const TFDT_SIZE = 20;
const TRUN_HEADER = 20;
/** A `trun`'s data offset is a signed 32-bit number. */
const MAX_FRAGMENT_SIZE = 2 ** 31 - 1;

function trafSize({ track, runs }: TrackRuns): number {
  let size = BOX_HEADER + TFHD_SIZE + TFDT_SIZE;
  for (const run of runs) size += TRUN_HEADER + run.length * TRUN[track.kind].sampleBytes;
  return size;
}

function runBytes(run: readonly Packet[]): number {
  let size = 0;
  for (const { data } of run) size += data.length;
  return size;
}

/** A movie fragment. Its `mdat` holds the first run of each track, then the second of each, and so on. */
export class MovieFragment {
  /** The size of the `moof` and of the `mdat`'s header. */
  readonly headSize: number;
  readonly size: number;
  /** In the order of the `mdat`. */
  readonly samples: Uint8Array[] = [];
  readonly #partIndex: number;
  readonly #tracks: readonly TrackRuns[];
  /** By track, then by run. */
  readonly #offsets: number[][];

  /** Every track has the same number of runs. */
  constructor(partIndex: number, tracks: readonly TrackRuns[]) {
    this.#partIndex = partIndex;
    this.#tracks = tracks;
    this.#offsets = tracks.map(() => []);
    this.headSize = tracks.reduce((sum, track) => sum + trafSize(track), 2 * BOX_HEADER + MFHD_SIZE);
    this.size = this.headSize;
    for (let index = 0; index < tracks[0]!.runs.length; index++) {
      for (const [position, { runs }] of tracks.entries()) {
        this.#offsets[position]!.push(this.size);
        this.size += runBytes(runs[index]!);
        for (const { data } of runs[index]!) this.samples.push(data);
      }
    }
    if (this.size > MAX_FRAGMENT_SIZE) throw new EddycastError('LIMIT_EXCEEDED', 'An MP4 fragment holds at most 2 GiB');
  }

  /** Writes the first `headSize` bytes. */
  writeHead(target: Uint8Array, offset: number): void {
    const writer = new WordWriter(target, offset);
    writer.box('moof', this.headSize - BOX_HEADER);
    writer.box('mfhd', MFHD_SIZE).word(0);
    writer.word(this.#partIndex + 1);
    this.#tracks.forEach((track, position) => writeTraf(writer, track, this.#offsets[position]!));
    writer.box('mdat', this.size - this.headSize + BOX_HEADER);
  }
}

function writeTraf(writer: WordWriter, trackRuns: TrackRuns, offsets: readonly number[]): void {
  const { track, runs, start = 0 } = trackRuns;
  const { flags, sampleBytes } = TRUN[track.kind];
  const packets = runs.length === 1 ? runs[0]! : runs.flat();
  let time = toTrackTime(packets[0]?.dts ?? start, track);
  if (time < 0) throw new EddycastError('INVALID_ARGUMENT', 'MP4 cannot hold a negative decode time');
  writer.box('traf', trafSize(trackRuns));
  writer.box('tfhd', TFHD_SIZE).word(TFHD_FLAGS).word(TRACK_IDS[track.kind]).word(1).word(KEY_SAMPLE);
  writer.box('tfdt', TFDT_SIZE).word(VERSION_1);
  writer.word(Math.floor(time / 2 ** 32)).word(time);

  let following = 1;
  for (const [index, run] of runs.entries()) {
    writer.box('trun', TRUN_HEADER + run.length * sampleBytes);
    writer.word(flags).word(run.length).word(offsets[index]!);
    for (const packet of run) {
      // A sample lasts until the next one, so that a gap does not shift those after it.
      const next = packets[following++];
      const duration = next ? toTrackTime(next.dts, track) - time : ownDuration(packet, track);
      if (duration < 0) throw new EddycastError('INVALID_ARGUMENT', `The ${track.kind} packets are not in DTS order`);
      time += duration;
      writer.word(duration).word(packet.data.length);
      if (track.kind === 'video') writer.word(packet.key ? KEY_SAMPLE : DELTA_SAMPLE).word(packet.pts - packet.dts);
    }
  }
}

function ownDuration(packet: Packet, track: Track): number {
  return track.kind === 'video' ? packet.duration : audioFrameSamples(track, packet.data);
}

/** Everything in a `moof` is a big-endian 32-bit word. */
class WordWriter {
  readonly #view: DataView;
  #position = 0;

  constructor(target: Uint8Array, offset: number) {
    this.#view = new DataView(target.buffer, target.byteOffset + offset, target.length - offset);
  }

  /** Takes the value modulo 2^32, which is also how a negative one is written. */
  word(value: number): this {
    this.#view.setUint32(this.#position, value);
    this.#position += 4;
    return this;
  }

  box(type: string, size: number): this {
    this.word(size);
    for (let index = 0; index < 4; index++) this.#view.setUint8(this.#position++, type.charCodeAt(index));
    return this;
  }
}
