import type { Effect } from '@eddycast/gecf';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useTask } from '../../api/index.js';
import { catalog } from '../../effects/catalog.js';
import { ParamControls } from '../../effects/index.js';
import { href, navigate, useRoute } from '../../router.js';
import { useStore } from '../../store.js';
import { Button, Card, Dialog, IconButton, Notice, Switch } from '../../ui/index.js';
import { addLink, chain, changeLink, moveLink, removeLink, type Link } from './chain.js';
import { desk } from './desk.js';

export function ChainCard(): ReactNode {
  const links = useStore(chain);
  const filters = useStore(catalog).filter(({ effect }) => effect.kind === 'filter');
  const [picking, setPicking] = useState(false);
  const addButton = useRef<HTMLButtonElement>(null);
  // It is compiled first, so that the picture neither waits for it nor stops at a broken one.
  const add = useTask(async (effect: Effect) => {
    setPicking(false);
    await (await desk.get().mixers?.video.renderer)?.prepare(effect);
    addLink(effect);
  });

  // The Effects page links to #/go-live?add=ID.
  const wanted = useRoute().query.get('add');
  const sent = filters.find(({ id }) => id === wanted)?.effect;
  useEffect(() => {
    if (!sent) return;
    navigate(href(['go-live']), { replace: true });
    add.run(sent);
  }, [sent]);

  return (
    <Card
      title="Effects"
      actions={
        <Button ref={addButton} small icon="plus" busy={add.busy} onClick={() => setPicking(true)}>
          Add a filter
        </Button>
      }
    >
      {add.error && <Notice tone="danger">{add.error.message}</Notice>}
      {links.length === 0 ? (
        <p className="muted small">Filters apply from the top down, and can be changed while you are on the air.</p>
      ) : (
        <ol className="go-live-chain" aria-label="Filters, in order">
          {links.map((link, index) => (
            <LinkRow
              key={link.id}
              {...{ link, index }}
              isLast={index === links.length - 1}
              onRemove={() => {
                removeLink(link.id);
                addButton.current?.focus();
              }}
            />
          ))}
        </ol>
      )}
      {picking && (
        <Dialog title="Add a filter" onClose={() => setPicking(false)}>
          <div className="go-live-filters">
            {filters.map(({ id, effect }) => (
              <Button key={id} onClick={() => add.run(effect)}>
                <span className="truncate">{effect.name}</span>
              </Button>
            ))}
          </div>
          <p className="muted small">
            See them move, or open your own, in <a href={href(['effects'])}>Effects</a>.
          </p>
        </Dialog>
      )}
    </Card>
  );
}

function LinkRow(props: { link: Link; index: number; isLast: boolean; onRemove: () => void }): ReactNode {
  const { link, index, isLast, onRemove } = props;
  const { id, effect, params, on } = link;
  // At the end of the list these stay enabled, or they would lose the focus.
  const mover = (way: 'up' | 'down', to: number, atEnd: boolean): ReactNode => (
    <IconButton
      small
      icon={`chevron-${way}`}
      label={`Move ${effect.name} ${way}`}
      aria-disabled={atEnd}
      onClick={() => moveLink(index, to)}
    />
  );
  return (
    <li>
      <div className="go-live-link">
        <Switch label={effect.name} checked={on} onChange={(next) => changeLink(id, { on: next })} />
        {mover('up', index - 1, index === 0)}
        {mover('down', index + 1, isLast)}
        <IconButton small icon="trash" label={`Remove ${effect.name}`} onClick={onRemove} />
      </div>
      {on && <ParamControls effect={effect} values={params} onChange={(next) => changeLink(id, { params: next })} />}
    </li>
  );
}
