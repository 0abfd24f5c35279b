import type { ReactNode } from 'react';
import { Card, IconButton } from '../../../ui/index.js';
import { selection } from '../state/session.js';

/** The frame of the settings of a selection. */
export function Panel(props: { title: string; description: string; children: ReactNode }): ReactNode {
  const done = <IconButton small icon="close" label="Deselect" onClick={() => selection.set(undefined)} />;
  return <Card className="edit-inspector" actions={done} {...props} />;
}
