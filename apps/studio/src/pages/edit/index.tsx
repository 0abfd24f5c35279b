import { useState, type DragEvent, type ReactNode } from 'react';
import { useSession } from '../../api/index.js';
import { playableUrl, VideoPicker } from '../../library/index.js';
import { useStore } from '../../store.js';
import { Button, EmptyState, FileButton, Page } from '../../ui/index.js';
import { AddFilterDialog } from './add-filter.js';
import { ExportButton, ExportDialog } from './export-dialog.js';
import { ImportList } from './import-list.js';
import { Inspector } from './inspector/inspector.js';
import { Preview } from './preview.js';
import { useShortcuts } from './shortcuts.js';
import { undoChange } from './state/commands.js';
import { importFiles, importMedia } from './state/imports.js';
import { edits, playing } from './state/session.js';
import { Timeline } from './timeline/timeline.js';
import './edit.css';

const ACCEPT = 'video/*,.mkv,.ts,.mts,.m2ts,.flv,.mxf,.gif';

export default function Edit(): ReactNode {
  if (typeof VideoDecoder === 'function') return <Editor />;
  return (
    <Page title="Edit">
      <EmptyState icon="alert" tone="warning" title="This browser cannot edit video here">
        {isSecureContext
          ? 'Editing needs WebCodecs. Open the studio in a current version of Chrome, Edge, Firefox or Safari.'
          : 'Editing needs WebCodecs, which browsers give only to secure pages. Open the studio over HTTPS, or on localhost.'}
      </EmptyState>
    </Page>
  );
}

function Editor(): ReactNode {
  const { present: edit, past } = useStore(edits);
  const session = useSession();
  const [dialog, setDialog] = useState<'library' | 'filter' | 'export'>();
  const [isOver, setOver] = useState(false);
  const isEmpty = edit.clips.length === 0;
  useShortcuts();

  const open = (which: typeof dialog) => () => {
    playing.set(false);
    setDialog(which);
  };
  const close = open(undefined);
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') importFiles(event.dataTransfer.files);
  };

  const sources = (
    <>
      <FileButton variant={isEmpty ? 'primary' : 'plain'} icon="plus" multiple accept={ACCEPT} onFiles={importFiles}>
        Add files
      </FileButton>
      {session.status === 'signed-in' && (
        <Button icon="library" onClick={open('library')}>
          From library
        </Button>
      )}
    </>
  );
  const actions = (
    <>
      {sources}
      <ExportButton onClick={open('export')} />
    </>
  );

  return (
    <div className="edit" data-over={isOver || undefined} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <Page title="Edit" actions={!isEmpty && actions}>
        <ImportList />
        {isEmpty ? (
          <div className="edit-empty">
            <EmptyState icon="film" title="Drop videos here to start" action={sources}>
              Trim and join them, add filters and transitions, and export an MP4. It all happens in this browser.
            </EmptyState>
            {past.length > 0 && (
              <Button variant="quiet" icon="undo" onClick={undoChange}>
                Bring the last edit back
              </Button>
            )}
          </div>
        ) : (
          <div className="edit-desk">
            <Preview edit={edit} />
            <Timeline edit={edit} onAddFilter={open('filter')} />
            <Inspector edit={edit} />
          </div>
        )}
      </Page>
      {dialog === 'filter' && <AddFilterDialog onClose={close} />}
      {dialog === 'export' && <ExportDialog edit={edit} onClose={close} />}
      {dialog === 'library' && session.status === 'signed-in' && (
        <VideoPicker
          onClose={close}
          onPick={(videos) => {
            for (const { id, title } of videos) importMedia(title, () => playableUrl(session.client, id));
          }}
        />
      )}
    </div>
  );
}
