import type { Effect, EffectStep } from '@eddycast/gecf';
import { useCallback, type ReactNode } from 'react';
import type { Entry } from '../../effects/catalog.js';
import { href } from '../../router.js';
import { Badge } from '../../ui/index.js';
import { Preview, progressAt } from './preview/preview.js';

const SHELVES: { title: string; about: string; holds: (entry: Entry) => boolean }[] = [
  { title: 'Yours', about: 'Kept in this browser, and offered on Go live and Edit.', holds: ({ bundled }) => !bundled },
  {
    title: 'Filters',
    about: 'Each swings one of its controls, to show what it does.',
    holds: ({ bundled, effect }) => bundled && effect.kind === 'filter',
  },
  {
    title: 'Transitions',
    about: 'They lead from one clip to the next.',
    holds: ({ bundled, effect }) => bundled && effect.kind === 'transition',
  },
];

export function Gallery({ entries }: { entries: readonly Entry[] }): ReactNode {
  return SHELVES.filter(({ holds }) => entries.some(holds)).map(({ title, about, holds }) => (
    <section key={title} className="stack effects-shelf" aria-label={title}>
      <div className="row">
        <h2>{title}</h2>
        <p className="muted small">{about}</p>
      </div>
      <ul className="grid">
        {entries.filter(holds).map((entry) => (
          <Tile key={entry.id} entry={entry} />
        ))}
      </ul>
    </section>
  ));
}

/** Some filters do nothing at their defaults, so the first bounded number swings about its own. */
function showOff(effect: Effect, time: number): EffectStep {
  const progress = progressAt(time);
  const param = effect.params.find(({ type, min, max }) => type === 'FLOAT' && min && max);
  if (effect.kind === 'transition' || !param) return { effect, progress };
  const [value, swing] = [param.value[0]!, Math.sin(time)];
  const room = Math.min(value - param.min![0]!, param.max![0]! - value);
  return { effect, progress, params: { [`${param.nodeId}.${param.name}`]: value + 0.3 * room * swing } };
}

function Tile({ entry: { id, effect, draft, bundled } }: { entry: Entry }): ReactNode {
  const stepAt = useCallback((time: number) => showOff(effect, time), [effect]);
  return (
    <li>
      <a className="card effects-tile" href={href(['effects', id])}>
        <Preview stepAt={stepAt} />
        <span className="effects-name">
          <span className="truncate">{effect.name}</span>
          {!bundled && <Badge>{effect.kind === 'filter' ? 'Filter' : 'Transition'}</Badge>}
          {bundled && Object.keys(draft).length > 0 && <Badge tone="accent">Edited</Badge>}
        </span>
      </a>
    </li>
  );
}
