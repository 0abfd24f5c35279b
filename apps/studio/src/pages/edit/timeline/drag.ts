import type { PointerEvent as ReactPointerEvent } from 'react';
import { createStore } from '../../../store.js';

/** A press that moves fewer pixels than this is a click. */
const SLACK = 4;

/** While something is dragged, the timeline keeps its scale, and its lanes may be shifted by some frames. */
export const dragging = createStore<{ shift: number } | undefined>(undefined);

/** Follows a pointer from its press, and reports how many pixels it has moved along the timeline. */
export function drag(
  press: ReactPointerEvent<HTMLElement>,
  onMove: (pixels: number) => void,
  onDrop?: (pixels: number) => void,
): void {
  if (press.button !== 0) return;
  const target = press.currentTarget;
  const scroller = target.closest('.edit-scroller')!;
  const origin = press.clientX + scroller.scrollLeft;
  const stop = new AbortController();
  const { signal } = stop;
  let pixels: number | undefined;

  const move = ({ clientX, pointerId }: PointerEvent): void => {
    const moved = clientX + scroller.scrollLeft - origin;
    if (pointerId !== press.pointerId || (pixels === undefined && Math.abs(moved) < SLACK)) return;
    if (pixels === undefined) dragging.set({ shift: 0 });
    onMove((pixels = moved));
  };
  const end = ({ type }: PointerEvent): void => {
    stop.abort();
    dragging.set(undefined);
    if (pixels !== undefined) onDrop?.(type === 'pointerup' ? pixels : 0);
  };
  target.setPointerCapture(press.pointerId);
  addEventListener('pointermove', move, { signal });
  addEventListener('pointerup', end, { signal });
  addEventListener('pointercancel', end, { signal });
}
