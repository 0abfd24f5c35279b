import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { useTask } from '../api/index.js';
import { Button, IconButton } from './buttons.js';
import { Notice } from './feedback.js';
import { Form } from './fields.js';

interface DialogProps {
  title: string;
  /** Escape and the close button call it. The dialog is open for as long as it is rendered. */
  onClose: () => void;
  wide?: boolean;
  children?: ReactNode;
}

export function Dialog({ title, onClose, wide, children }: DialogProps): ReactNode {
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current!;
    dialog.showModal();
    dialog.querySelector<HTMLElement>(':is(input, select, textarea):not([hidden], [readonly], :disabled)')?.focus();
    // Closing it, rather than only removing it, gives the focus back to what opened it.
    return () => dialog.close();
  }, []);
  return (
    <dialog
      ref={ref}
      className={wide ? 'dialog dialog-wide' : 'dialog'}
      aria-labelledby={id}
      onCancel={(event) => {
        // A file input and an inner dialog send this event too.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
    >
      <div className="stack">
        <div className="heading">
          <h2 id={id}>{title}</h2>
          <IconButton icon="close" label="Close" onClick={onClose} />
        </div>
        {children}
      </div>
    </dialog>
  );
}

interface FormDialogProps extends DialogProps {
  submitLabel: string;
  /** For what cannot be undone. */
  danger?: boolean;
  /** The dialog closes when this resolves, and shows the error if it rejects. */
  onSubmit: () => Promise<unknown>;
}

/** A form, or with only text in it, a question to confirm. */
export function FormDialog({ submitLabel, danger, onSubmit, children, ...dialog }: FormDialogProps): ReactNode {
  const { run, busy, error } = useTask(() => onSubmit().then(dialog.onClose));
  return (
    <Dialog {...dialog}>
      <Form onSubmit={run}>
        {children}
        {error && <Notice tone="danger">{error.message}</Notice>}
        <div className="row dialog-actions">
          <Button onClick={dialog.onClose}>Cancel</Button>
          <Button type="submit" variant={danger ? 'danger' : 'primary'} busy={busy}>
            {submitLabel}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}
