import { createRenderer, type Renderer } from '@eddycast/gecf';
import type { VideoSample } from 'mediabunny';
import { layOut, toTimeline, type Clip, type Edit, type Size } from '../model/edit.js';
import { PictureReader } from './picture-reader.js';
import { Readers, unreadable } from './readers.js';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** How many seconds before a cut the next clip starts decoding. */
const LOOK_AHEAD = 1;

/** Draws any frame of an edit. The preview and the export both use it, so they show the same. */
export class Compositor {
  readonly #renderer: Renderer;
  readonly #readers = new Readers((media) => new PictureReader(media));
  readonly #stages = [0, 1].map(() => new OffscreenCanvas(1, 1).getContext('2d')!);
  #timeline: { of: Edit; value: ReturnType<typeof toTimeline> } | undefined;

  static async create(): Promise<Compositor> {
    return new Compositor(await createRenderer());
  }

  private constructor(renderer: Renderer) {
    this.#renderer = renderer;
  }

  /** Fills the context's canvas. Wait for one frame before asking for another. */
  async draw(edit: Edit, frame: number, context: Context): Promise<void> {
    const { width, height } = context.canvas;
    if (this.#timeline?.of !== edit) this.#timeline = { of: edit, value: toTimeline(edit) };
    const { clips, effects } = this.#timeline.value.at(frame);

    const coming = layOut(edit).find(({ start }) => start > frame && start <= frame + LOOK_AHEAD * edit.rate)?.clip;
    this.#readers.keepOnly([...clips.map(({ clip }) => clip), ...(coming ? [coming] : [])]);
    if (coming) this.#readers.of(coming).prepare(timestampOf(coming, 0, edit.rate));

    const samples = [];
    for (const { clip, time } of clips) {
      const picture = this.#readers.of(clip).at(timestampOf(clip, time, edit.rate));
      samples.push(
        await picture.catch((error: unknown) => unreadable(clip.media, (clip.in + time) / edit.rate, error)),
      );
    }
    const inputs = samples.map((sample, index) => upright(sample, { width, height }, this.#stages[index]!));
    try {
      const scene = { inputs, effects, time: frame / edit.rate, width, height, fit: edit.fit };
      const result = await this.#renderer.renderFrame(scene);
      // What an effect leaves transparent is black, as an MP4 has no alpha.
      context.fillRect(0, 0, width, height);
      context.drawImage(result, 0, 0);
      result.close();
    } finally {
      for (const input of inputs) if (input instanceof VideoFrame) input.close();
    }
  }

  close(): void {
    this.#readers.keepOnly([]);
    this.#renderer.dispose();
  }
}

/**
 * When in its file a frame of a clip is. Containers round their timestamps, so this aims a little way into the
 * frame, by a share that no two usual frame rates bring onto a boundary.
 */
function timestampOf({ media, in: first }: Clip, frame: number, rate: number): number {
  return media.start + (first + frame) / rate + 0.23 / Math.max(rate, media.rate);
}

/** The decoded frame itself if it can be, or else a copy that is turned upright and shrunk without aliasing. */
function upright(
  sample: VideoSample,
  size: Size,
  stage: OffscreenCanvasRenderingContext2D,
): VideoFrame | OffscreenCanvas {
  const { displayWidth, displayHeight } = sample;
  const scale = Math.max(size.width / displayWidth, size.height / displayHeight);
  if (!sample.rotation && !sample.flip && scale >= 0.5) {
    const frame = sample.toVideoFrame();
    if (frame.displayWidth === displayWidth && frame.displayHeight === displayHeight) return frame;
    frame.close();
  }
  const [width, height] = [displayWidth, displayHeight].map((side) => Math.round(side * Math.min(scale, 1)));
  if (stage.canvas.width !== width || stage.canvas.height !== height) Object.assign(stage.canvas, { width, height });
  stage.imageSmoothingQuality = 'medium';
  stage.globalCompositeOperation = 'copy';
  sample.draw(stage, 0, 0, width, height);
  return stage.canvas;
}
