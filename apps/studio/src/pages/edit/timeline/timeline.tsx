import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useStore } from '../../../store.js';
import { Button, IconButton } from '../../../ui/index.js';
import { split } from '../model/changes.js';
import { lengthOf, type Edit } from '../model/edit.js';
import { redoChange, removeSelected, splitAtPlayhead, undoChange } from '../state/commands.js';
import { edits, playhead, selection } from '../state/session.js';
import { Clips } from './clips.js';
import { dragging } from './drag.js';
import { Filters } from './filters.js';
import { Ruler } from './ruler.js';
import './timeline.css';

/** In pixels: the margin on both sides together, the widest frame, and the widest row that browsers lay out well. */
const MARGINS = 32;
const MAX_SCALE = 48;
const MAX_WIDTH = 8e6;

export function Timeline({ edit, onAddFilter }: { edit: Edit; onAddFilter: () => void }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(800);
  const [left, setLeft] = useState(0);
  const [zoom, setZoom] = useState(1);
  const dragged = useStore(dragging);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.max(100, entry!.contentRect.width - MARGINS)));
    observer.observe(scroller.current!);
    return () => observer.disconnect();
  }, []);

  // At a zoom of 1 the edit fills the width. A drag must not change the scale under the pointer.
  const [length, setLength] = useState(lengthOf(edit));
  if (!dragged && length !== lengthOf(edit)) setLength(lengthOf(edit));
  const scale = (zoom * width) / length;
  const shift = (dragged?.shift ?? 0) * scale;
  const view = { scale, left: Math.max(0, left - MARGINS - shift), right: left + width + MARGINS - shift };

  return (
    <section className="card edit-timeline" aria-label="Timeline">
      <div className="edit-toolbar">
        <Tools edit={edit} onAddFilter={onAddFilter} />
        <div className="row edit-zoom">
          <IconButton small icon="minus" label="Zoom out" disabled={zoom === 1} onClick={() => setZoom(zoom / 2)} />
          <IconButton
            small
            icon="plus"
            label="Zoom in"
            disabled={scale >= MAX_SCALE || zoom * width * 2 > MAX_WIDTH}
            onClick={() => setZoom(zoom * 2)}
          />
        </div>
      </div>
      <div ref={scroller} className="edit-scroller" onScroll={(event) => setLeft(event.currentTarget.scrollLeft)}>
        <div className="edit-lanes" style={{ width: zoom * width + MARGINS }}>
          <div style={{ translate: shift }}>
            <Ruler edit={edit} view={view} />
            <Clips edit={edit} view={view} />
            <Filters edit={edit} scale={scale} />
          </div>
        </div>
      </div>
    </section>
  );
}

function Tools({ edit, onAddFilter }: { edit: Edit; onAddFilter: () => void }): ReactNode {
  const { past, future } = useStore(edits);
  const canSplit = split(edit, useStore(playhead)) !== edit;
  const selected = useStore(selection);
  return (
    <div className="row">
      <IconButton small icon="undo" label="Undo" disabled={past.length === 0} onClick={undoChange} />
      <IconButton small icon="redo" label="Redo" disabled={future.length === 0} onClick={redoChange} />
      <Button small variant="quiet" icon="scissors" disabled={!canSplit} onClick={splitAtPlayhead}>
        <span>Split</span>
      </Button>
      <Button small variant="quiet" icon="sparkles" onClick={onAddFilter}>
        <span>Add filter</span>
      </Button>
      <Button small variant="quiet" icon="trash" disabled={!selected} onClick={removeSelected}>
        <span>Remove</span>
      </Button>
    </div>
  );
}
