import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useTask } from '../../../api/index.js';
import { Button, Dialog, Form, Notice } from '../../../ui/index.js';
import type { Context } from '../context.js';
import { findEmptied, toDraft, toParams } from './draft.js';
import { FieldGrid } from './field-grid.js';
import { entriesOf, isShown, type Draft, type Fields } from './fields.js';
import { explain, type Refusal } from './refusal.js';

interface Props {
  title: string;
  context: Context;
  fields: Fields;
  /** The parameters of what is being edited. Without them, the form adds something. */
  params?: object;
  /** The action keeps what it is not given, so emptying a field would change nothing. */
  merges?: boolean;
  /** When saving takes effect. */
  effect: string;
  onSave: (params: Draft) => Promise<unknown>;
  onClose: () => void;
}

const CANNOT_EMPTY = 'This can be changed, but not emptied. To be rid of it, delete the whole and add it again.';

/** The one form of this page. It stays open, as it was filled in, until the server has taken it. */
export function SettingsForm({ title, context, fields, params, merges, effect, onSave, onClose }: Props): ReactNode {
  const [start] = useState(() => toDraft(fields, params));
  const [draft, setDraft] = useState(start);
  const [refusal, setRefusal] = useState<Refusal>();
  const form = useRef<HTMLFormElement>(null);

  const save = useTask(async () => {
    const emptied = params && merges ? findEmptied(fields, start, draft) : undefined;
    setRefusal(emptied ? { path: emptied, message: CANNOT_EMPTY } : undefined);
    if (emptied) return;
    await onSave(toParams(fields, draft)).then(onClose, (error: unknown) => setRefusal(explain(error, fields, draft)));
  });

  const reveal = (element: Element | null | undefined): void => element?.closest('details')?.setAttribute('open', '');
  useEffect(() => {
    const said = form.current?.querySelector('[role=alert]');
    reveal(said);
    form.current?.querySelector<HTMLElement>('[aria-invalid]')?.focus();
    said?.scrollIntoView({ block: 'nearest' });
  }, [refusal]);

  const part = (more: boolean): Fields =>
    Object.fromEntries(entriesOf(fields).filter(([, field]) => !!field.more === more && isShown(field, draft)));
  const grid = { context, draft, refusal, editing: !!params, onChange: setDraft };
  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        ref={form}
        className="stack settings-form"
        onSubmit={save.run}
        onInvalid={({ target }) => reveal(target as Element)}
      >
        <FieldGrid {...grid} fields={part(false)} />
        {Object.keys(part(true)).length > 0 && (
          <details>
            <summary>More options</summary>
            <FieldGrid {...grid} fields={part(true)} />
          </details>
        )}
        {refusal && !refusal.path && <Notice tone="danger">{refusal.message}</Notice>}
        <div className="settings-form-end">
          <p className="muted small">{effect}</p>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" busy={save.busy}>
            Save
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}
