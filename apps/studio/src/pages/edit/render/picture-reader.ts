import { VideoSampleSink, type VideoSample } from 'mediabunny';
import type { Media } from '../media/media.js';

/** A jump forwards of more seconds than this starts again from a key frame. */
const DECODE_THROUGH = 2;

/** The pictures of one file, by time. Reading forwards decodes each picture once. */
export class PictureReader {
  readonly #sink: VideoSampleSink;
  #samples: AsyncGenerator<VideoSample, void> | undefined;
  #shown: VideoSample | undefined;
  #next: VideoSample | undefined;
  #time = 0;

  constructor(media: Media) {
    this.#sink = new VideoSampleSink(media.video);
  }

  /** Starts decoding, so that the picture is ready when it is asked for. */
  prepare(time: number): void {
    if (this.#samples && time >= this.#time && time <= this.#time + DECODE_THROUGH) return;
    this.close();
    this.#samples = this.#sink.samples(time);
    this.#time = time;
  }

  /** The last picture that starts at or before `time`. It stays open until the next call. */
  async at(time: number): Promise<VideoSample> {
    this.prepare(time);
    this.#time = time;
    for (;;) {
      this.#next ??= (await this.#samples!.next()).value ?? undefined;
      if (!this.#next || (this.#shown && this.#next.timestamp > time)) break;
      this.#shown?.close();
      [this.#shown, this.#next] = [this.#next, undefined];
    }
    if (!this.#shown) throw new Error('It has no picture there');
    return this.#shown;
  }

  close(): void {
    void this.#samples?.return();
    this.#shown?.close();
    this.#next?.close();
    this.#samples = this.#shown = this.#next = undefined;
  }
}
