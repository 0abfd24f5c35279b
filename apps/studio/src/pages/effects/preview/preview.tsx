import { createContext, use, useEffect, useRef, useState, type ReactNode } from 'react';
import type { Painter, View } from './painter.js';

/** It is undefined while a renderer is being made. */
export const PainterContext = createContext<Painter | undefined>(undefined);

const TRANSITION_SECONDS = 3;

/** There and back, with a rest at each end. */
export function progressAt(time: number): number {
  const swing = 1 - Math.abs(((time / TRANSITION_SECONDS) % 2) - 1);
  return Math.min(1, Math.max(0, 1.5 * swing - 0.25));
}

interface Props extends Omit<View, 'onDrawn'> {
  /** Without one, it is a decoration. */
  label?: string;
  children?: ReactNode;
}

/** It is drawn again whenever `stepAt` changes. After a failure it keeps its last good picture. */
export function Preview({ stepAt, split, label, children }: Props): ReactNode {
  const painter = use(PainterContext);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [state, setState] = useState<'waiting' | 'drawn' | 'failed'>('waiting');
  useEffect(() => {
    const element = canvas.current!;
    return () => painter?.remove(element);
  }, [painter]);
  useEffect(() => {
    painter?.set(canvas.current!, { stepAt, split, onDrawn: (error) => setState(error ? 'failed' : 'drawn') });
  }, [painter, stepAt, split]);
  return (
    <div className="effects-preview" data-state={state}>
      <canvas ref={canvas} {...(label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true })} />
      {state === 'failed' ? <span className="effects-failed">This cannot be drawn</span> : children}
    </div>
  );
}
