import type { ReactNode } from 'react';
import { useStore } from '../../../store.js';
import { layOut, type Edit } from '../model/edit.js';
import { selection } from '../state/session.js';
import { ClipPanel } from './clip-panel.js';
import { EditPanel } from './edit-panel.js';
import { FilterPanel } from './filter-panel.js';
import { TransitionPanel } from './transition-panel.js';

/** The settings of what is selected, or else of the whole edit. */
export function Inspector({ edit }: { edit: Edit }): ReactNode {
  const { kind, id } = useStore(selection) ?? {};
  const placed = layOut(edit).find(({ clip }) => clip.id === id);
  const filter = edit.filters.find((each) => each.id === id);
  const isLast = placed?.clip === edit.clips.at(-1);

  if (kind === 'clip' && placed) return <ClipPanel key={id} edit={edit} clip={placed.clip} />;
  if (kind === 'transition' && placed && !isLast) return <TransitionPanel key={id} edit={edit} clip={placed.clip} />;
  if (kind === 'filter' && filter) return <FilterPanel key={id} edit={edit} filter={filter} />;
  return <EditPanel edit={edit} />;
}
