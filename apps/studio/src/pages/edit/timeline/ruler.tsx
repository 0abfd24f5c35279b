import { useEffect, useRef, type ReactNode } from 'react';
import { useStore } from '../../../store.js';
import { lengthOf, type Edit } from '../model/edit.js';
import { formatTimecode } from '../model/timecode.js';
import { goTo } from '../state/commands.js';
import { playhead } from '../state/session.js';
import { drag, dragging } from './drag.js';
import type { View } from './handle.js';

const LABEL_WIDTH = 96;
const SECONDS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600, 7200, 21_600, 86_400];

/** The time scale, on which the playhead is dragged. Its keys are the page's. */
export function Ruler({ edit, view }: { edit: Edit; view: View }): ReactNode {
  const frame = useStore(playhead);
  const line = useRef<HTMLDivElement>(null);
  const { scale } = view;

  useEffect(() => {
    const scroller = line.current!.closest('.edit-scroller')!;
    const x = frame * scale - scroller.scrollLeft;
    const isHidden = x < 0 || x > scroller.clientWidth - 24;
    if (isHidden && !dragging.get()) scroller.scrollLeft = frame * scale - scroller.clientWidth / 4;
  }, [frame, scale]);

  const second = Math.max(1, Math.round(edit.rate));
  const steps = [
    ...[1, 2, 3, 5, 6, 10, 12, 15].filter((step) => second % step === 0),
    ...SECONDS.map((s) => s * second),
  ];
  const step = steps.find((frames) => frames * scale >= LABEL_WIDTH) ?? steps.at(-1)!;
  const first = Math.floor(view.left / scale / step);
  const last = Math.floor(Math.min(view.right, lengthOf(edit) * scale - LABEL_WIDTH / 1.5) / scale / step);
  const ticks = Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);

  return (
    <>
      <div
        className="edit-ruler"
        role="slider"
        tabIndex={0}
        aria-label="Playhead"
        aria-valuemin={0}
        aria-valuemax={lengthOf(edit) - 1}
        aria-valuenow={frame}
        aria-valuetext={formatTimecode(frame, edit.rate)}
        onPointerDown={(event) => {
          const x = event.clientX - event.currentTarget.getBoundingClientRect().left;
          goTo(x / scale);
          drag(event, (pixels) => goTo((x + pixels) / scale));
        }}
      >
        {ticks.map((tick) => (
          <span key={tick} className="mono" style={{ left: tick * scale }}>
            {formatTimecode(tick, edit.rate)}
          </span>
        ))}
      </div>
      <div ref={line} className="edit-playhead" style={{ translate: frame * scale }} />
    </>
  );
}
