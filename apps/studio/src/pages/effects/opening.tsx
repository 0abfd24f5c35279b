import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { addEffect } from '../../effects/catalog.js';
import { fromDrop, fromInput, packagesOf, readPackage, type Picked } from '../../effects/packages.js';
import { href, navigate, useFragment } from '../../router.js';
import { Button, EmptyState, FileButton, messageOf, toast } from '../../ui/index.js';
import { STARTER } from './package/starter.js';

export interface Opening {
  open: (picked: Picked | Promise<Picked>) => void;
  busy: boolean;
  /** One for each package that could not be opened. */
  problems: string[];
  dismiss: () => void;
}

/** Adds the user's effects to the catalog. A single one is then shown. */
export function useOpening(): Opening {
  const [state, setState] = useState<{ busy: boolean; problems?: string[]; shownAt?: string }>({ busy: false });
  const fragment = useFragment();
  const open = async (picked: Picked | Promise<Picked>): Promise<void> => {
    setState({ busy: true });
    const failures: string[] = [];
    try {
      const packages = packagesOf(await picked);
      for (const each of packages) {
        try {
          const { id } = await addEffect(await readPackage(each));
          navigate(href(packages.length === 1 ? ['effects', id] : ['effects']));
        } catch (error) {
          const name = [...each.keys()][0]?.split('/')[0] ?? 'That folder';
          const message = messageOf(error);
          failures.push(message.startsWith(name) ? message : `${name} could not be opened. ${message}`);
        }
      }
    } catch (error) {
      failures.push(messageOf(error));
    }
    setState({ busy: false, problems: failures, shownAt: location.hash });
  };
  const dismiss = (): void => setState({ busy: state.busy });
  if (state.shownAt !== undefined && state.shownAt !== fragment) dismiss();
  return { open: (picked) => void open(picked), busy: state.busy, problems: state.problems ?? [], dismiss };
}

export function OpenButtons({ opening: { open, busy } }: { opening: Opening }): ReactNode {
  const onFiles = (files: File[]): void => open(fromInput(files));
  const create = async (): Promise<void> => navigate(href(['effects', (await addEffect(STARTER)).id, 'source']));
  return (
    <>
      <FileButton multiple icon="upload" accept=".zip,.cube,.glsl,.png,.json" {...{ busy, onFiles }}>
        Open a file
      </FileButton>
      <FileButton folder icon="folder" {...{ busy, onFiles }}>
        Open a folder
      </FileButton>
      <Button variant="primary" icon="plus" onClick={() => void create().catch(toast.error)}>
        New filter
      </Button>
    </>
  );
}

/** Takes a drop anywhere in the window, and says so while files are held over it. */
export function DropTarget({ opening }: { opening: Opening }): ReactNode {
  const [isOver, setOver] = useState(false);
  const open = useEffectEvent(opening.open);
  useEffect(() => {
    const listening = new AbortController();
    const follow = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // The editor would paste the file in.
      event.stopPropagation();
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') open(fromDrop(event.dataTransfer));
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, follow, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  if (!isOver) return null;
  return (
    <div className="effects-drop">
      <EmptyState icon="upload" title="Drop it to open it">
        A package as a folder or zip, a lookup.png, a .cube table or a gl-transitions shader
      </EmptyState>
    </div>
  );
}
