import { EddycastError, TICKS_PER_SECOND, type Track } from '@eddycast/media';
import { ascii, box, join, u32 } from '../box.js';
import { writeMvhd, writeTrak } from '../movie.js';
import { container, sizeOf, u64, type Pieces } from '../pieces.js';
import { editList } from './edit-list.js';
import { gatherSamples, sampleSize, type Sample } from './samples.js';
import type { Span } from './splicer.js';
import { TrackIndex } from './track-index.js';

const FTYP = box('ftyp', ascii('isom'), u32(0x200), ascii('isomiso2mp41'));
const MAX_U32 = 2 ** 32 - 1;

/** One segment's share of the media of an MP4. */
export interface Mp4Stretch {
  readonly size: number;
  /** Present if its bytes lie together in the stored file, as they mostly do: where they start. */
  readonly offset?: number | undefined;
  /** Its bytes, from the samples that were added and the stored file that they lie in. */
  write(samples: readonly Sample[], file: Uint8Array): Uint8Array[];
}

/** Lays out a progressive MP4 with its index at the front. The file is the header, and then each stretch in turn. */
export class Mp4Layout {
  readonly #indexes: { video?: TrackIndex; audio?: TrackIndex } = {};
  #mediaSize = 0;

  /**
   * Whether one file can hold both tracks, one after the other, and still play. Video may change anything but its
   * codec. Browsers stop at a change of audio that alters what is decoded.
   */
  static canJoin(a: Track, b: Track): boolean {
    if (a.codec !== b.codec) return false;
    if (a.kind === 'video' || b.kind === 'video') return true;
    // The second byte of an AudioSpecificConfig has the channel layout and the frame length.
    if (a.codec === 'aac' && a.config[1] !== b.config[1]) return false;
    return a.codecString === b.codecString && a.sampleRate === b.sampleRate && a.channels === b.channels;
  }

  /** Takes what a `Splicer` gives for the next segment. Tracks may change only as {@link canJoin} allows. */
  add(samples: readonly Sample[]): Mp4Stretch {
    const start = this.#mediaSize;
    let track: Track | undefined;
    let index: TrackIndex | undefined;
    let offset = samples[0]?.offset;
    for (const sample of samples) {
      if (!index || sample.track !== track) {
        track = sample.track;
        index = this.#indexes[track.kind] ??= new TrackIndex(sample);
        index.openChunk(this.#mediaSize, track);
      }
      if (sample.prefix || sample.offset - (this.#mediaSize - start) !== offset) offset = undefined;
      const size = sampleSize(sample);
      index.add(sample, size);
      this.#mediaSize += size;
    }
    return { size: this.#mediaSize - start, offset, write: gatherSamples };
  }

  /**
   * Gives all that goes before the media, and the duration in seconds. Call it once.
   * @param cut The part of the timeline to show. The default is all of it.
   * @throws `NO_MEDIA` if there is nothing to show.
   */
  finish(cut: Span = { start: -Infinity, end: Infinity }): { header: Pieces; duration: number } {
    const { video, audio } = this.#indexes;
    const indexes = [video, audio].flatMap((index) =>
      index && index.start < cut.end && index.end > cut.start ? index : [],
    );
    const shown = {
      start: Math.max(cut.start, Math.min(...indexes.map(({ start }) => start))),
      end: Math.min(cut.end, Math.max(...indexes.map(({ end }) => end))),
    };
    if (!(shown.end > shown.start)) throw new EddycastError('NO_MEDIA', 'There is no media that can be played');

    const tables = indexes.map((index) => index.close());
    // The movie is timed in ticks, so that an edit can fall on any picture.
    const mvhd = writeMvhd(TICKS_PER_SECOND, Math.ceil(shown.end - shown.start));
    const header = (base: number, wide: boolean): Pieces => {
      const traks = indexes.map((index, n) =>
        writeTrak(index.track, [...tables[n]!, ...index.chunkOffsets(base, wide)], editList(index, shown)),
      );
      const mdat = wide
        ? join(u32(1), ascii('mdat'), u64(this.#mediaSize + 16))
        : join(u32(this.#mediaSize + 8), ascii('mdat'));
      return [FTYP, ...container('moov', mvhd, ...traks), mdat];
    };
    // The offsets count from the start of the file, so the header is measured first.
    const narrow = this.#mediaSize > MAX_U32 ? Infinity : sizeOf(header(0, false));
    const wide = narrow + this.#mediaSize > MAX_U32;
    const base = wide ? sizeOf(header(0, true)) : narrow;
    return { header: header(base, wide), duration: (shown.end - shown.start) / TICKS_PER_SECOND };
  }
}
