import type { ReactNode } from 'react';
import { ParamControls } from '../../../effects/index.js';
import { changeFilter } from '../model/changes.js';
import type { Edit, Filter } from '../model/edit.js';
import { change } from '../state/session.js';
import { Panel } from './panel.js';
import { TimeField } from './time-field.js';

export function FilterPanel({ edit, filter }: { edit: Edit; filter: Filter }): ReactNode {
  const { id, effect, start, end, params } = filter;
  const set = (changes: Partial<Filter>, gesture?: string): void =>
    change((now) => changeFilter(now, id, changes), gesture);
  // A start that is typed past the end opens the end, which is likely to be typed next.
  const setStart = (frame: number): void => set({ start: frame, end: frame < end ? end : Infinity });
  return (
    <Panel title={effect.name} description="Filter">
      <div className="edit-pair">
        <TimeField label="From" rate={edit.rate} frame={start} onChange={setStart} />
        <TimeField label="To" rate={edit.rate} frame={end} onChange={(frame) => set({ end: frame })} />
      </div>
      <ParamControls effect={effect} values={params} onChange={(values) => set({ params: values }, `params ${id}`)} />
    </Panel>
  );
}
