import { sameTrack, type Track } from '@eddycast/media';
import { fullBox, join, u32 } from '../box.js';
import { writeSampleEntry } from '../sample-entry.js';
import { toTrackTime } from '../timing.js';
import { container, type Pieces } from '../pieces.js';
import type { Sample } from './samples.js';
import { RunTable, Table } from './table.js';

/** The sample tables of one track (ISO 14496-12 8.5 to 8.7), built a sample at a time. */
export class TrackIndex {
  readonly track: Track;
  /** When the first sample is decoded, and when it is shown, in ticks. */
  readonly firstDts: number;
  readonly start: number;
  readonly #entries: Track[];
  readonly #durations = new RunTable();
  readonly #offsets = new RunTable();
  readonly #sizes = new Table();
  readonly #keys = new Table();
  readonly #chunkRuns = new Table();
  /** From the start of the media. */
  readonly #chunkStarts: number[] = [];
  #chunk = { samples: 0, entry: 0 };
  #previousChunk = this.#chunk;
  #leastOffset = 0;
  #reordered = false;
  #last: Sample;
  #lastPts = -Infinity;
  #time: number;

  constructor(first: Sample) {
    this.track = first.track;
    this.firstDts = first.dts;
    this.start = first.pts;
    this.#entries = [first.track];
    this.#last = first;
    this.#time = toTrackTime(first.dts, first.track);
  }

  /** When the last sample has been shown, in ticks. */
  get end(): number {
    return this.#lastPts + this.#last.duration;
  }

  /** The sum of the samples' durations, in the track's timescale. */
  get duration(): number {
    return this.#time + this.#lastDuration - toTrackTime(this.firstDts, this.track);
  }

  /** What is added to every composition offset, since not all players read negative ones. */
  get lift(): number {
    return -this.#leastOffset;
  }

  get #lastDuration(): number {
    return Math.max(1, toTrackTime(this.#last.duration, this.track));
  }

  /** Begins a run of samples that lie together. */
  openChunk(position: number, track: Track): void {
    this.#closeChunk();
    // Audio has one entry, which all its tracks must be able to share.
    let entry = track.kind === 'audio' ? 0 : this.#entries.findLastIndex((known) => sameTrack(known, track));
    if (entry === -1) entry = this.#entries.push(track) - 1;
    this.#chunk = { samples: 0, entry: entry + 1 };
    this.#chunkStarts.push(position);
  }

  add(sample: Sample, size: number): void {
    const { track } = this;
    if (this.#sizes.length > 0) {
      // A sample lasts until the next one, so that a gap does not shift those after it.
      const duration = Math.max(1, toTrackTime(sample.dts, track) - this.#time);
      this.#durations.push(duration);
      this.#time += duration;
    }
    this.#sizes.push(size);
    this.#chunk.samples++;
    this.#last = sample;
    if (sample.pts > this.#lastPts) this.#lastPts = sample.pts;
    if (track.kind === 'audio') return;

    const offset = sample.pts - sample.dts;
    this.#offsets.push(offset);
    this.#reordered ||= offset !== 0;
    if (offset < this.#leastOffset) this.#leastOffset = offset;
    if (sample.key) this.#keys.push(this.#sizes.length);
  }

  /** Call it once, after the last sample. It gives every table but the chunk offsets. */
  close(): Pieces {
    this.#closeChunk();
    this.#durations.push(this.#lastDuration);
    const offsets = this.#offsets.end();
    if (this.lift > 0) offsets.raisePairs(this.lift);
    return [
      fullBox('stsd', 0, u32(this.#entries.length), join(...this.#entries.map(writeSampleEntry))),
      ...tableBox('stts', this.#durations.end(), 2),
      ...(this.#reordered ? tableBox('ctts', offsets, 2) : []),
      ...(this.track.kind === 'video' ? tableBox('stss', this.#keys, 1) : []),
      ...tableBox('stsc', this.#chunkRuns, 3),
      ...container('stsz', join(u32(0, 0, this.#sizes.length)), this.#sizes.bytes()),
    ];
  }

  /** `stco`, or `co64` if `wide`, for media that starts at `base`. */
  chunkOffsets(base: number, wide: boolean): Pieces {
    const table = new Table();
    for (const start of this.#chunkStarts) {
      if (wide) table.push(Math.floor((base + start) / 2 ** 32));
      table.push(base + start);
    }
    return wide ? tableBox('co64', table, 2) : tableBox('stco', table, 1);
  }

  #closeChunk(): void {
    const { samples, entry } = this.#chunk;
    if (samples === this.#previousChunk.samples && entry === this.#previousChunk.entry) return;
    for (const word of [this.#chunkStarts.length, samples, entry]) this.#chunkRuns.push(word);
    this.#previousChunk = this.#chunk;
  }
}

function tableBox(type: string, table: Table, wordsPerEntry: number): Pieces {
  return container(type, join(u32(0, table.length / wordsPerEntry)), table.bytes());
}
