import { useState, type ReactNode } from 'react';
import { useSession } from '../../api/index.js';
import { removeEffect, type Entry } from '../../effects/catalog.js';
import { href, navigate } from '../../router.js';
import { Button, FormDialog, IconButton, LinkButton, toast } from '../../ui/index.js';
import { sourcePaths } from './package/sources.js';

async function download({ effect, files, draft }: Entry): Promise<void> {
  const { zip } = await import('../../effects/zip.js');
  const url = URL.createObjectURL(await zip({ ...files, ...draft }));
  Object.assign(document.createElement('a'), { href: url, download: `${effect.name}.zip` }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** What can be done with one effect. */
export function Actions({ entry, editing }: { entry: Entry; editing: boolean }): ReactNode {
  const { id, effect, files, bundled } = entry;
  const [removing, setRemoving] = useState(false);
  const canGoLive = useSession().status !== 'no-server' && effect.kind === 'filter';
  const toggle = (): void => navigate(href(editing ? ['effects', id] : ['effects', id, 'source']), { replace: true });
  const remove = (): void => {
    navigate(href(['effects']), { replace: true });
    removeEffect(id);
  };
  return (
    <>
      <LinkButton className="effects-back" variant="quiet" icon="chevron-left" href={href(['effects'])}>
        All effects
      </LinkButton>
      {sourcePaths(files).length > 0 && (
        <Button icon="code" aria-pressed={editing} onClick={toggle}>
          Edit the source
        </Button>
      )}
      <Button icon="download" onClick={() => void download(entry).catch(toast.error)}>
        Download
      </Button>
      {canGoLive && (
        <LinkButton variant="primary" icon="broadcast" href={href(['go-live'], { add: id })}>
          Use on Go live
        </LinkButton>
      )}
      {!bundled && <IconButton icon="trash" label="Remove this effect" onClick={() => setRemoving(true)} />}
      {removing && (
        <FormDialog
          danger
          title={`Remove ${effect.name}?`}
          submitLabel="Remove"
          onSubmit={() => Promise.resolve(remove())}
          onClose={() => setRemoving(false)}
        >
          <p>This browser will forget it, and your changes to it. The files that it came from are not touched.</p>
        </FormDialog>
      )}
    </>
  );
}
