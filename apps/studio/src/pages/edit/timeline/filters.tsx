import type { ReactNode } from 'react';
import { useStore } from '../../../store.js';
import { Icon } from '../../../ui/index.js';
import { changeFilter, slideFilter } from '../model/changes.js';
import { layOut, lengthOf, type Edit, type Filter } from '../model/edit.js';
import { formatTimecode } from '../model/timecode.js';
import { arrowStep } from '../shortcuts.js';
import { goTo } from '../state/commands.js';
import { change, currentEdit, playhead, selection } from '../state/session.js';
import { drag } from './drag.js';
import { Handle } from './handle.js';

const LANE = 32;
/** Within this many pixels, a dragged edge jumps to a cut. */
const SNAP = 6;

/** Each filter lies below the earlier ones that it overlaps, which is the order in which they apply. */
function lanesOf(filters: readonly Filter[]): number[] {
  const lanes: number[] = [];
  for (const { start, end } of filters) {
    const taken = lanes.filter((_, index) => filters[index]!.start < end && start < filters[index]!.end);
    lanes.push(Math.max(-1, ...taken) + 1);
  }
  return lanes;
}

export function Filters({ edit, scale }: { edit: Edit; scale: number }): ReactNode {
  const selected = useStore(selection);
  const lanes = lanesOf(edit.filters);
  const cuts = layOut(edit).flatMap(({ start, end }) => [start, end]);
  const snap = (frame: number): number => cuts.find((cut) => Math.abs(cut - frame) * scale < SNAP) ?? frame;

  return (
    <div
      className="edit-filters"
      role="group"
      aria-label="Filters"
      style={{ height: LANE * (Math.max(0, ...lanes) + 1) }}
    >
      {edit.filters.length === 0 && <span className="edit-hint muted small">Filters appear here</span>}
      {edit.filters.map(({ id, effect, start, end }, index) => {
        const isSelected = selected?.kind === 'filter' && selected.id === id;
        const select = (): void => selection.set({ kind: 'filter', id });
        const [from, to] = [start, end].map((frame) => formatTimecode(frame, edit.rate));
        return (
          <div
            key={id}
            className="edit-item edit-filter"
            data-selected={isSelected || undefined}
            style={{ left: start * scale, width: (end - start) * scale, top: lanes[index]! * LANE }}
          >
            <button
              type="button"
              className="edit-block"
              aria-label={`${effect.name} filter, from ${from} to ${to}`}
              aria-pressed={isSelected}
              onClick={() => {
                select();
                if (playhead.get() < start || playhead.get() >= end) goTo(start);
              }}
              onKeyDown={(event) => {
                if (!event.altKey || !arrowStep(event)) return;
                event.preventDefault();
                change((now) => slideFilter(now, id, start + arrowStep(event)));
              }}
              onPointerDown={(event) => {
                const gesture = Symbol();
                drag(event, (pixels) => change((now) => slideFilter(now, id, snap(start + pixels / scale)), gesture));
              }}
            >
              <Icon name="sparkles" size={14} />
              <span className="truncate">{effect.name}</span>
            </button>
            {(['start', 'end'] as const).map((side) => (
              <Handle
                key={side}
                {...{ edit, side, scale }}
                label={`${side === 'start' ? 'Start' : 'End'} of ${effect.name}`}
                frame={side === 'start' ? start : end}
                max={lengthOf(edit)}
                selected={isSelected}
                onSelect={select}
                onChange={(frame, _, gesture) => {
                  change((now) => changeFilter(now, id, { [side]: gesture ? snap(frame) : frame }), gesture);
                  goTo(currentEdit().filters[index]![side] - (side === 'end' ? 1 : 0));
                }}
              />
            ))}
          </div>
        );
      })}
    </div>
  );
}
