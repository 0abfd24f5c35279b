import { errorMessage } from '@eddycast/media';
import type { Pixels } from '../effect.js';
import { fail } from '../errors.js';

/** A picture that effects are applied to. In Node, only {@link Pixels}. */
export type Source =
  Pixels | VideoFrame | HTMLVideoElement | ImageBitmap | HTMLCanvasElement | OffscreenCanvas | HTMLImageElement;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const isPixels = (source: Source): source is Pixels => 'data' in source;

/** The size at which a source is meant to be seen. */
export function sizeOf(source: Source, what: string): Size {
  if (typeof source !== 'object' || !source) fail('INVALID_ARGUMENT', `${what} is not a picture`);
  const [width, height] =
    'displayWidth' in source
      ? [source.displayWidth, source.displayHeight]
      : 'videoWidth' in source
        ? [source.videoWidth, source.videoHeight]
        : 'naturalWidth' in source
          ? [source.naturalWidth, source.naturalHeight]
          : [source.width, source.height];
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) {
    fail('INVALID_ARGUMENT', `${what} has no picture: it is empty, closed or not loaded yet`);
  }
  if (isPixels(source) && !(source.data?.BYTES_PER_ELEMENT === 1 && source.data.length === width * height * 4)) {
    fail('INVALID_ARGUMENT', `${what} is ${width}x${height}, so its data must be ${width * height * 4} bytes of RGBA`);
  }
  return { width, height };
}

/** Whether a frame's pixels can be copied as they are stored, with no turning or stretching. */
export function isStoredAsSeen(frame: VideoFrame): boolean {
  const { rotation, flip } = frame as { rotation?: number; flip?: boolean };
  const { width, height } = frame.visibleRect!;
  return !rotation && !flip && width === frame.displayWidth && height === frame.displayHeight;
}

/** Passes a picture through a 2D canvas, where the graphics APIs would each read it in their own way. */
export class Staging {
  #context: OffscreenCanvasRenderingContext2D | undefined;

  draw(source: Exclude<Source, Pixels>, { width, height }: Size): OffscreenCanvas {
    const context = (this.#context ??= new OffscreenCanvas(width, height).getContext('2d')!);
    const { canvas } = context;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.globalCompositeOperation = 'copy';
    context.drawImage(source, 0, 0, width, height);
    return canvas;
  }
}

/** Calls `use` with a video element's current frame, or with any other source as it is. */
export function withFrame(source: Exclude<Source, Pixels>, use: (source: Exclude<Source, Pixels>) => void): void {
  if (!('videoWidth' in source) || typeof VideoFrame !== 'function') return use(source);
  let frame;
  try {
    frame = new VideoFrame(source, { timestamp: 0 });
  } catch (error) {
    fail('INVALID_ARGUMENT', `The video has no picture yet, or is from another origin: ${errorMessage(error)}`, error);
  }
  try {
    use(frame);
  } finally {
    frame.close();
  }
}
