import { lazy, Suspense, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { updateEffect, type Entry } from '../../../effects/catalog.js';
import { Button, Card, FormDialog, LoadingState, Notice, Segmented } from '../../../ui/index.js';
import { fileName, placeOf, sourcePaths, textOf } from '../package/sources.js';
import type { EditorHandle } from './editor.js';
import type { Outcome } from './use-compiled.js';

const Editor = lazy(() => import('./editor.js'));

export function CodeCard({ entry, outcome }: { entry: Entry; outcome: Outcome }): ReactNode {
  const { id, files, draft } = entry;
  const paths = sourcePaths(files);
  const [path, setPath] = useState(paths[0]!);
  const [reverts, setReverts] = useState(0);
  const [asking, setAsking] = useState(false);
  const editor = useRef<EditorHandle>(null);
  const place = placeOf(outcome?.problem ?? '', paths);

  const edit = (text: string): void => {
    const others = Object.fromEntries(Object.entries(draft).filter(([each]) => each !== path));
    updateEffect(id, { draft: text === textOf(files[path]!) ? others : { ...others, [path]: text } });
  };
  const revert = (): void => {
    updateEffect(id, { draft: {} });
    setReverts(reverts + 1);
  };
  const goToFault = place && (
    <Button
      small
      onClick={() => {
        flushSync(() => setPath(place.path));
        editor.current?.goToLine(place.line);
      }}
    >
      Go to line {place.line}
    </Button>
  );

  return (
    <Card
      title="Source"
      className="effects-code"
      actions={
        <Button small icon="undo" disabled={Object.keys(draft).length === 0} onClick={() => setAsking(true)}>
          Revert
        </Button>
      }
    >
      <Segmented
        label="File"
        value={path}
        options={paths.map((value) => ({ value, label: fileName(value) }))}
        onChange={setPath}
      />
      <Suspense fallback={<LoadingState label="Loading the editor…" />}>
        <Editor
          key={`${reverts} ${path}`}
          ref={editor}
          name={fileName(path)}
          text={draft[path] ?? textOf(files[path]!)}
          faulty={place?.path === path ? place.line : undefined}
          onChange={edit}
        />
      </Suspense>
      {outcome?.problem && (
        <Notice tone="danger" action={goToFault}>
          {outcome.problem}
        </Notice>
      )}
      {outcome && !outcome.problem && <Notice tone="success">It compiles. Changes are kept in this browser.</Notice>}
      {asking && (
        <FormDialog
          danger
          title="Revert to the original?"
          submitLabel="Revert"
          onSubmit={() => Promise.resolve(revert())}
          onClose={() => setAsking(false)}
        >
          <p>Your changes to every file of {entry.effect.name} will be lost.</p>
        </FormDialog>
      )}
    </Card>
  );
}
