import type { Packet } from '@eddycast/media';
import type { Publication } from '../../core/live/publication.js';
import type { Cue } from './webvtt.js';

/** The recent text of a subtitled stream on the air, timed as its segments are. It outlasts a restart of ffmpeg. */
export class Transcript {
  /** The media time at which the publication's first segment starts, once that is known. */
  origin: number | undefined;
  /** Repair may move a packet in time, but keeps its bytes. */
  readonly #labels = new WeakMap<Uint8Array, string>();
  readonly #changes: { readonly time: number; readonly text: string }[] = [];
  readonly #firstDts: Partial<Record<'video' | 'audio', number>> = {};
  #start = Infinity;

  constructor(publication: Publication) {
    const ignore = (): void => undefined;
    publication.feed.subscribe({ tracks: ignore, end: ignore, packet: (packet) => this.#note(packet) });
  }

  /** Gives the text of a packet that is about to go to the publication. */
  label({ data }: Packet, text: string): void {
    this.#labels.set(data, text);
  }

  /** The cues of a stretch of media time, cut to fit it. */
  between(from: number, to: number): Cue[] {
    const shift = this.#shift;
    return this.#changes.flatMap(({ time, text }, index) => {
      const next = this.#changes[index + 1]?.time ?? Infinity;
      const [start, end] = [Math.max(from, time + shift), Math.min(to, next + shift)];
      return text && end > start ? [{ start, end, text }] : [];
    });
  }

  forget(before: number): void {
    this.#changes.splice(
      0,
      this.#changes.findLastIndex(({ time }) => time + this.#shift <= before),
    );
  }

  /** The segmenter moves a publication's earliest packet to the start of its first segment. */
  get #shift(): number {
    return this.origin! - this.#start;
  }

  #note({ track, dts, pts, data }: Packet): void {
    this.#start = Math.min(this.#start, (this.#firstDts[track.kind] ??= dts));
    const text = this.#labels.get(data);
    if (text !== undefined && text !== this.#changes.at(-1)?.text) this.#changes.push({ time: pts, text });
  }
}
