import type { ReactNode } from 'react';
import { useStore } from '../../store.js';
import { IconButton, Notice, Progress } from '../../ui/index.js';
import { imports } from './state/imports.js';

/** The file that is being opened, and those that could not be. */
export function ImportList(): ReactNode {
  const all = useStore(imports);
  const [current, ...waiting] = all.filter(({ error }) => error === undefined);
  return (
    <div className="edit-imports" aria-live="polite">
      {all.map(
        ({ id, name, error, dismiss }) =>
          error !== undefined && (
            <Notice key={id} tone="danger" action={<IconButton small icon="close" label="Dismiss" onClick={dismiss} />}>
              <b>{name}</b> could not be added. {error}
            </Notice>
          ),
      )}
      {current && (
        <Notice action={<IconButton small icon="close" label={`Cancel ${current.name}`} onClick={current.dismiss} />}>
          {current.converted === undefined ? 'Opening' : 'Converting'} <b>{current.name}</b>
          {current.converted !== undefined && ', which this browser cannot decode'}
          {waiting.length > 0 ? `. ${waiting.length} more to come.` : '…'}
          <Progress label={`Adding ${current.name}`} value={current.converted || undefined} />
        </Notice>
      )}
    </div>
  );
}
