import { writeFragments, writeInit } from '@eddycast/cmaf';
import type { CutSegment } from '@eddycast/hls';
import { sameTrack, type Track } from '@eddycast/media';
import { peakRate, type Entry } from './listing.js';
import type { OutputFolder } from './output-folder.js';

export const KINDS = ['video', 'audio'] as const;

export type Kind = (typeof KINDS)[number];

export const segmentName = (kind: Kind, number: number | '$Number$'): string => `${kind}-${number}.m4s`;

/** The CMAF files of one track: its segments, and a header for each configuration. */
export class Rendition {
  /** By segment number. */
  readonly #sizes: number[] = [];
  readonly #inits: string[] = [];
  readonly #kind: Kind;
  readonly #folder: OutputFolder;
  #track: Track | undefined;
  #initCount = 0;
  #scratch = new Uint8Array();

  constructor(kind: Kind, folder: OutputFolder) {
    this.#kind = kind;
    this.#folder = folder;
  }

  append(number: number, segment: CutSegment): void {
    const kind = this.#kind;
    const track = segment.tracks[kind];
    if (segment[kind] && !sameTrack(track, this.#track)) {
      this.#track = track;
      this.#folder.append(this.#initName(this.#initCount++), writeInit({ [kind]: track }));
    }
    this.#inits[number] = this.#initName(Math.max(0, this.#initCount - 1));
    const bytes = writeFragments(segment, kind, { into: this.#scratch });
    if (bytes.length > this.#scratch.length) this.#scratch = new Uint8Array(2 * bytes.length);
    if (bytes.length > 0) this.#folder.append(segmentName(kind, number), bytes);
    this.#sizes[number] = (this.#sizes[number] ?? 0) + bytes.length;
  }

  init({ number }: Entry): string {
    return this.#inits[number]!;
  }

  peakRate(entries: readonly Entry[]): number {
    return peakRate(entries, ({ number }) => this.#sizes[number]!);
  }

  #initName(index: number): string {
    return `${this.#kind}-init-${index}.mp4`;
  }
}
