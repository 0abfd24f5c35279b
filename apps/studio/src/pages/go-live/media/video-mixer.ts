import { createRenderer, type Chain, type Renderer } from '@eddycast/gecf';
import { createFrameSink, readFrames, repeat } from './frames.js';

/** A screen on which nothing moves gives no frames, and the server cannot cut segments without them. */
const REPEAT_MS = 100;
const OPAQUE_BLACK = 0xff_00_00_00;

const even = (length: number): number => Math.max(2, length - (length % 2));

/** Draws a source through a chain of effects. Its one track outlasts any change of either, so a broadcast does too. */
export class VideoMixer {
  readonly #sink = createFrameSink();
  readonly #life = new AbortController();
  readonly #started = performance.now();
  readonly #chain: () => Chain;
  readonly #onDrawn: (error: Error | undefined) => void;
  readonly track = this.#sink.track;
  /** While it is set, a source of another shape is fitted in. A change of size would be a discontinuity in HLS. */
  holdsSize = false;
  #size = { width: 640, height: 360 };
  #renderer: Promise<Renderer> | undefined;
  #reading: AbortController | undefined;
  #latest: VideoFrame | undefined;
  #drawnAt = 0;
  #drawing = false;

  constructor(chain: () => Chain, onDrawn: (error: Error | undefined) => void) {
    this.#chain = chain;
    this.#onDrawn = onDrawn;
    const drawIfIdle = (): void => void (performance.now() - this.#drawnAt >= REPEAT_MS && this.#draw());
    repeat(drawIfIdle, REPEAT_MS / 2, this.#life.signal);
  }

  /** It is made when it is first needed, so a plain camera works with no GPU. WebGL2 has no translators to wait for. */
  get renderer(): Promise<Renderer> {
    return (this.#renderer ??= createRenderer({ backend: 'webgl2' }));
  }

  /** With no source, the picture is black. */
  setSource(track: MediaStreamTrack | undefined): void {
    this.#reading?.abort();
    this.#reading = new AbortController();
    if (!track) return this.#keep(undefined);
    const take = (frame: VideoFrame): void => {
      this.#keep(frame);
      void this.#draw();
    };
    readFrames(track, take, this.#reading.signal);
  }

  close(): void {
    this.#life.abort();
    this.setSource(undefined);
    this.track.stop();
    this.#renderer?.then((renderer) => renderer.dispose()).catch(() => undefined);
  }

  #keep(frame: VideoFrame | undefined): void {
    this.#latest?.close();
    this.#latest = frame;
  }

  /** A frame that fails is dropped, never sent plain, since a filter may be there to hide something. */
  async #draw(): Promise<void> {
    if (this.#drawing) return;
    this.#drawing = true;
    const input = this.#latest?.clone();
    let problem: Error | undefined;
    try {
      await this.#sink.write(await this.#render(input));
    } catch (error) {
      problem = error as Error;
    }
    input?.close();
    this.#drawing = false;
    this.#drawnAt = performance.now();
    if (!this.#life.signal.aborted) this.#onDrawn(problem);
  }

  async #render(input: VideoFrame | undefined): Promise<VideoFrame> {
    const time = (performance.now() - this.#started) / 1000;
    const timestamp = Math.round(time * 1e6);
    if (input && !this.holdsSize) this.#size = { width: even(input.displayWidth), height: even(input.displayHeight) };
    const { width, height } = this.#size;
    if (!input) {
      const black = new Uint32Array(width * height).fill(OPAQUE_BLACK);
      return new VideoFrame(black, { format: 'RGBA', codedWidth: width, codedHeight: height, timestamp });
    }
    const effects = this.#chain();
    const fits = input.displayWidth === width && input.displayHeight === height;
    if (fits && effects.length === 0) return new VideoFrame(input, { timestamp });
    return (await this.renderer).renderFrame({ inputs: [input], effects, time, width, height }, { alpha: 'discard' });
  }
}
