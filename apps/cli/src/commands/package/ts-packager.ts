import { writeMultivariantPlaylist, type CutSegment } from '@eddycast/hls';
import { muxTs } from '@eddycast/mpegts';
import { mostDemanding, nextEntry, peakRate, vodPlaylist, type Entry, type Packager, type Text } from './listing.js';
import type { OutputFolder } from './output-folder.js';

const segmentName = ({ number }: Entry): string => `segment-${number}.ts`;

/** HLS with audio and video together in MPEG-TS. */
export class TsPackager implements Packager {
  readonly entries: Entry[] = [];
  readonly #sizes: number[] = [];
  readonly #folder: OutputFolder;
  #scratch = new Uint8Array();

  constructor(folder: OutputFolder) {
    this.#folder = folder;
  }

  segment(segment: CutSegment): void {
    const entry = nextEntry(this.entries, segment);
    const bytes = muxTs(segment, { into: this.#scratch });
    // With room to spare, or every slightly larger segment would need new memory.
    if (bytes.length > this.#scratch.length) this.#scratch = new Uint8Array(2 * bytes.length);
    this.#folder.append(segmentName(entry), bytes);
    this.entries.push(entry);
    this.#sizes.push(bytes.length);
  }

  finish(text: Text): string[] {
    // Only a multivariant playlist can declare captions.
    const uri = text.captions ? 'media.m3u8' : 'index.m3u8';
    this.#folder.append(uri, vodPlaylist(this.entries, segmentName));
    if (text.captions) {
      const bandwidth = peakRate(this.entries, ({ number }) => this.#sizes[number]!);
      const variants = [{ uri, bandwidth, tracks: mostDemanding(this.entries) }];
      this.#folder.append('index.m3u8', writeMultivariantPlaylist({ variants, ...text }));
    }
    return ['index.m3u8'];
  }
}
