import { CanvasSink } from 'mediabunny';
import type { Media } from './media.js';

export const THUMBNAIL = { width: 192, height: 108 };
const KEPT_PER_MEDIA = 120;

const caches = new WeakMap<Media, Map<number, CanvasImageSource>>();
let queue: Promise<unknown> = Promise.resolve();

/** A small picture from some seconds into a file. One is decoded at a time, and only if it is still wanted by then. */
export async function thumbnail(media: Media, seconds: number, signal: AbortSignal): Promise<CanvasImageSource | null> {
  const cache = caches.get(media) ?? new Map<number, CanvasImageSource>();
  caches.set(media, cache);
  const decode = async (): Promise<CanvasImageSource | null> => {
    if (signal.aborted || cache.has(seconds)) return cache.get(seconds) ?? null;
    const sink = new CanvasSink(media.video, { ...THUMBNAIL, fit: 'cover' });
    for await (const { canvas } of sink.canvases(media.start + seconds)) {
      cache.set(seconds, canvas);
      if (cache.size > KEPT_PER_MEDIA) cache.delete(cache.keys().next().value!);
      return canvas;
    }
    return null;
  };
  // A picture that cannot be decoded is reported by the preview. Here it is only left blank.
  return cache.get(seconds) ?? (queue = queue.then(decode).catch(() => null));
}
