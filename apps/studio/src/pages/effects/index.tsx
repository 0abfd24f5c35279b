import type { ReactNode } from 'react';
import { catalog } from '../../effects/catalog.js';
import { href, useRoute } from '../../router.js';
import { useStore } from '../../store.js';
import { count, EmptyState, IconButton, LinkButton, LoadingState, Notice, Page } from '../../ui/index.js';
import { Actions } from './actions.js';
import { Gallery } from './gallery.js';
import { DropTarget, OpenButtons, useOpening } from './opening.js';
import { useDrawing } from './preview/backend.js';
import { PainterContext } from './preview/preview.js';
import { Toolbar } from './preview/toolbar.js';
import { Workbench } from './workbench.js';
import './effects.css';

/** The routes are #/effects, #/effects/ID and #/effects/ID/source. */
export default function Effects(): ReactNode {
  const [, id, part] = useRoute().path;
  const entries = useStore(catalog);
  const drawing = useDrawing();
  const opening = useOpening();
  const entry = entries.find((each) => each.id === id);
  const editing = part === 'source';

  const heading = entry
    ? {
        title: entry.effect.name,
        description: `A ${entry.effect.kind} of ${count(entry.effect.nodes.length, 'node')}`,
        actions: <Actions {...{ entry, editing }} />,
      }
    : {
        title: 'Effects',
        description: 'Try one and change it, or drop in your own',
        actions: <OpenButtons opening={opening} />,
      };

  const content = (): ReactNode => {
    if (entries.length === 0) return <LoadingState />;
    if (entry) return <Workbench key={id} {...{ entry, editing }} />;
    if (id === undefined) return <Gallery entries={entries} />;
    const back = <LinkButton href={href(['effects'])}>All effects</LinkButton>;
    return (
      <EmptyState icon="search" title="There is no such effect here" action={back}>
        An effect that you open stays in the browser that you opened it in.
      </EmptyState>
    );
  };

  return (
    <Page className="effects" {...heading}>
      <Toolbar drawing={drawing} />
      {opening.problems.length > 0 && (
        <Notice tone="danger" action={<IconButton small icon="close" label="Dismiss" onClick={opening.dismiss} />}>
          {opening.problems.map((problem) => (
            <p key={problem}>{problem}</p>
          ))}
        </Notice>
      )}
      <PainterContext value={drawing.painter.data}>{content()}</PainterContext>
      <DropTarget opening={opening} />
    </Page>
  );
}
