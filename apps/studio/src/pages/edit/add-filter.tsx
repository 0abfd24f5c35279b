import type { Effect } from '@eddycast/gecf';
import { useState, type ReactNode } from 'react';
import { Dialog, Segmented } from '../../ui/index.js';
import { EffectTiles } from './effect-tiles.js';
import { addFilter, nextId } from './model/changes.js';
import { lengthOf } from './model/edit.js';
import { clipAtPlayhead } from './state/commands.js';
import { change, currentEdit, playhead, selection } from './state/session.js';

const RANGES = [
  { value: 'clip', label: 'This clip' },
  { value: 'all', label: 'The whole edit' },
] as const;

export function AddFilterDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [range, setRange] = useState<'clip' | 'all'>('clip');
  const edit = currentEdit();
  const placed = clipAtPlayhead()!;
  const { media, in: first } = placed.clip;

  const add = (effect: Effect): void => {
    selection.set({ kind: 'filter', id: nextId(currentEdit()) });
    change((now) => addFilter(now, effect, range === 'clip' ? placed : { start: 0, end: lengthOf(now) }));
    onClose();
  };
  return (
    <Dialog wide title="Add a filter" onClose={onClose}>
      <Segmented label="Apply it to" value={range} options={RANGES} onChange={setRange} />
      <EffectTiles
        kind="filter"
        stills={[{ media, seconds: (first + playhead.get() - placed.start) / edit.rate }]}
        onPick={add}
      />
    </Dialog>
  );
}
