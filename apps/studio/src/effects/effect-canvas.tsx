import { createRenderer, type Chain, type Renderer, type RendererOptions } from '@eddycast/gecf';
import { useEffect, useEffectEvent, useRef, type CSSProperties, type ReactNode } from 'react';
import { drawVideo } from './draw-video.js';

interface Props {
  /** What to show. It may be hidden, but it is up to the caller to play it. */
  video: HTMLVideoElement;
  /** Filters, which may change at any time. */
  effects: Chain;
  backend?: RendererOptions['backend'];
  /** A taller picture is scaled down to this. */
  maxHeight?: number;
  /** Is told of a failure, and of `undefined` once it is over. Meanwhile the canvas is hidden. */
  onError?: (error: Error | undefined) => void;
  /** Is told of each new renderer, and of its canvas. */
  onReady?: (renderer: Renderer, canvas: HTMLCanvasElement) => void;
  className?: string;
  style?: CSSProperties;
}

/** A video, seen through a chain of effects. The picture is fitted inside the element, whose size is the caller's. */
export function EffectCanvas({ video, effects, backend, maxHeight, onError, onReady, ...rest }: Props): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const redraw = useRef<() => void>(undefined);
  const chain = useEffectEvent(() => effects);
  const report = useEffectEvent((error: Error | undefined) => onError?.(error));
  const ready = useEffectEvent((renderer: Renderer, canvas: HTMLCanvasElement) => onReady?.(renderer, canvas));

  useEffect(() => {
    // A canvas keeps the first context that it is given, so each renderer gets a new one.
    const canvas = holder.current!.appendChild(document.createElement('canvas'));
    Object.assign(canvas.style, { display: 'none', width: '100%', height: '100%', objectFit: 'contain' });
    const stop = new AbortController();
    const { signal } = stop;
    let problem: string | undefined;
    const onDrawn = (error: Error | undefined): void => {
      canvas.style.display = error ? 'none' : 'block';
      if (error?.message !== problem && !signal.aborted) report(error);
      problem = error?.message;
    };
    report(undefined);
    createRenderer({ canvas, backend }).then((renderer) => {
      if (signal.aborted) return renderer.dispose();
      signal.addEventListener('abort', () => renderer.dispose());
      redraw.current = drawVideo(renderer, video, { chain: () => chain(), maxHeight, onDrawn, signal });
      ready(renderer, canvas);
    }, onDrawn);
    return () => {
      stop.abort();
      canvas.remove();
    };
  }, [video, backend, maxHeight]);

  useEffect(() => redraw.current?.(), [effects]);
  return <div ref={holder} {...rest} />;
}
