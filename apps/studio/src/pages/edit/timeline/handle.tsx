import type { ReactNode } from 'react';
import type { Edit } from '../model/edit.js';
import { formatTimecode } from '../model/timecode.js';
import { arrowStep } from '../shortcuts.js';
import { drag } from './drag.js';

/** Where the timeline is scrolled to, and how large it is drawn. */
export interface View {
  /** Pixels a frame. */
  scale: number;
  /** The pixels that can be seen. */
  left: number;
  right: number;
}

interface HandleProps {
  edit: Edit;
  side: 'start' | 'end';
  label: string;
  frame: number;
  max: number;
  scale: number;
  selected: boolean;
  onSelect: () => void;
  /** A drag works from the edit as it was at the press, so that going too far and coming back loses nothing. */
  onChange: (frame: number, from: Edit, gesture?: symbol) => void;
}

/** An edge of a clip or filter, which is dragged or moved with the arrow keys. */
export function Handle({ edit, side, label, frame, max, scale, selected, onSelect, onChange }: HandleProps): ReactNode {
  return (
    <div
      className={`edit-handle edit-handle-${side}`}
      role="slider"
      tabIndex={selected ? 0 : -1}
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={max}
      aria-valuenow={frame}
      aria-valuetext={formatTimecode(frame, edit.rate)}
      onPointerDown={(event) => {
        const gesture = Symbol();
        onSelect();
        drag(event, (pixels) => onChange(frame + Math.round(pixels / scale), edit, gesture));
      }}
      onKeyDown={(event) => {
        const to = { Home: 0, End: max }[event.key] ?? (arrowStep(event) ? frame + arrowStep(event) : undefined);
        if (to === undefined) return;
        event.preventDefault();
        onChange(to, edit);
      }}
    />
  );
}
