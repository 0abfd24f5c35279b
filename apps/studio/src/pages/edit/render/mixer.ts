import { clamp, layOut, lengthOf, type Edit } from '../model/edit.js';
import { Readers, unreadable } from './readers.js';
import { SAMPLE_RATE, silence, SoundReader, type Stereo } from './sound-reader.js';

/** The sample at which a frame starts. Every place is worked out from 0, so rounding never adds up to drift. */
export const sampleAt = (frame: number, rate: number): number => Math.round((frame * SAMPLE_RATE) / rate);

/** The sound of an edit, block after block, for the preview and the export alike. */
export class Mixer {
  readonly #edit: Edit;
  readonly #readers = new Readers(({ audio }) => new SoundReader(audio!));
  #position: number;
  /** The samples in the whole edit. Past them, it gives silence. */
  readonly length: number;

  constructor(edit: Edit, fromFrame = 0) {
    this.#edit = edit;
    this.#position = sampleAt(fromFrame, edit.rate);
    this.length = sampleAt(lengthOf(edit), edit.rate);
  }

  async next(length: number): Promise<Stereo> {
    const at = (frame: number): number => sampleAt(frame, this.#edit.rate);
    const from = this.#position;
    const to = (this.#position += length);
    const heard = layOut(this.#edit).filter(
      ({ clip, start, end }) => clip.media.audio && clip.volume > 0 && at(start) < to && at(end) > from,
    );

    const mix = silence(length);
    for (const [index, { clip, fadeIn, fadeOut, ...frames }] of heard.entries()) {
      this.#readers.keepOnly(heard.slice(index).map((placed) => placed.clip));
      const [start, end] = [at(frames.start), at(frames.end)];
      const first = Math.max(from, start);
      const seconds = clip.in / this.#edit.rate + (first - start) / SAMPLE_RATE;
      const sound = await this.#readers
        .of(clip)
        .read(clip.media.start + seconds, Math.min(to, end) - first)
        .catch((error: unknown) => unreadable(clip.media, seconds, error));
      const [rise, fall] = [at(fadeIn), at(fadeOut)];
      for (let i = 0; i < sound[0].length; i++) {
        const gain = clip.volume * fade(first + i - start, rise) * fade(end - first - i, fall);
        mix[0][first - from + i]! += sound[0][i]! * gain;
        mix[1][first - from + i]! += sound[1][i]! * gain;
      }
    }
    for (const side of mix) for (let i = 0; i < length; i++) side[i] = clamp(side[i]!, -1, 1);
    return mix;
  }

  close(): void {
    this.#readers.keepOnly([]);
  }
}

/** A quarter of a sine, with which two unrelated sounds keep their loudness as they cross. */
const fade = (done: number, length: number): number => (done >= length ? 1 : Math.sin((Math.PI / 2) * (done / length)));
