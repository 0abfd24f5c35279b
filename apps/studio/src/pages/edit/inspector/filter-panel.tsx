import type { ReactNode } from 'react';
import { ParamControls, type Values } from '../../../effects/index.js';
import { changeFilter } from '../model/changes.js';
import type { Edit, Filter } from '../model/edit.js';
import { change, playhead, playing, seek } from '../state/session.js';
import { Panel } from './panel.js';
import { TimeField } from './time-field.js';

export function FilterPanel({ edit, filter }: { edit: Edit; filter: Filter }): ReactNode {
  const { id, effect, start, end, params } = filter;
  const set = (changes: Partial<Filter>, gesture?: string): void =>
    change((now) => changeFilter(now, id, changes), gesture);
  // A start that is typed past the end opens the end, which is likely to be typed next.
  const setStart = (frame: number): void => set({ start: frame, end: frame < end ? end : Infinity });
  const adjust = (values: Values): void => {
    set({ params: values }, `params ${id}`);
    // So that the change can be seen.
    if (!playing.get() && (playhead.get() < start || playhead.get() >= end)) seek(start);
  };
  return (
    <Panel title={effect.name} description="Filter">
      <div className="edit-pair">
        <TimeField label="From" rate={edit.rate} frame={start} onChange={setStart} />
        <TimeField label="To" rate={edit.rate} frame={end} onChange={(frame) => set({ end: frame })} />
      </div>
      <ParamControls effect={effect} values={params} onChange={adjust} />
    </Panel>
  );
}
