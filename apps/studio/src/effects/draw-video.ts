import type { Chain, Renderer } from '@eddycast/gecf';

export interface DrawOptions {
  /** It is asked for each frame. */
  chain: () => Chain;
  /** A taller picture is scaled down to this, to spare the GPU. */
  maxHeight?: number;
  /** Is told how each frame went. A failure stops nothing, since the next chain may work. */
  onDrawn: (error: Error | undefined) => void;
  signal: AbortSignal;
}

/**
 * Draws each new picture of a video on a renderer's canvas, and drops those that come while one is being drawn.
 * The result draws the present picture again, which is how a change to the chain shows on a paused video.
 */
export function drawVideo(renderer: Renderer, video: HTMLVideoElement, options: DrawOptions): () => void {
  const { chain, maxHeight = Infinity, onDrawn, signal } = options;
  let state: 'idle' | 'drawing' | 'behind' = 'idle';

  const draw = (): void => {
    if (signal.aborted || video.readyState < video.HAVE_CURRENT_DATA || video.videoWidth === 0) return;
    if (state !== 'idle') return void (state = 'behind');
    state = 'drawing';
    const height = Math.min(video.videoHeight, maxHeight);
    const finish = (error?: Error): void => {
      const isBehind = state === 'behind';
      state = 'idle';
      // A video that loses its picture meanwhile, as at a seek, is no fault of the chain.
      if (!signal.aborted && (!error || video.readyState >= video.HAVE_CURRENT_DATA)) onDrawn(error);
      if (isBehind) requestAnimationFrame(draw);
    };
    renderer
      .render({ inputs: [video], effects: chain(), time: video.currentTime, height })
      .then(() => finish(), finish);
  };

  const follow = (): void => {
    draw();
    if (!signal.aborted) video.requestVideoFrameCallback(follow);
  };
  follow();
  for (const type of ['loadeddata', 'seeked']) video.addEventListener(type, draw, { signal });
  return draw;
}
