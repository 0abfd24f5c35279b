import type { Renderer } from './render/renderer.js';
import type { Chain } from './render/scene.js';

/**
 * Applies filters to a stream of frames, such as a camera's. It closes each frame that it takes, and keeps timestamps.
 *
 * The chain is read anew for every frame, so changes to it apply at once. A function is given the seconds since the
 * first frame, which is also what `BUILTIN_PTS` counts from.
 */
export function createEffectStream(
  renderer: Renderer,
  effects: Chain | ((time: number) => Chain),
): TransformStream<VideoFrame, VideoFrame> {
  let origin: number | undefined;
  return new TransformStream({
    async transform(frame, controller) {
      let result: VideoFrame | undefined;
      try {
        const { timestamp, duration } = frame;
        // A camera's clock may have run for days, which is more milliseconds than a 32-bit float can tell apart.
        const time = (timestamp - (origin ??= timestamp)) / 1e6;
        const scene = { inputs: [frame], effects: typeof effects === 'function' ? effects(time) : effects, time };
        result = await renderer.renderFrame(scene, { timestamp, duration: duration ?? undefined });
        controller.enqueue(result);
      } catch (error) {
        result?.close();
        throw error;
      } finally {
        frame.close();
      }
    },
  });
}
