import type { ReactNode } from 'react';
import { FormDialog } from '../../ui/index.js';

export interface Question {
  title: string;
  /** What comes of it. */
  warning: string;
  /** The word on the button. */
  verb: string;
  run: () => Promise<unknown>;
}

export function Confirm({ question, onClose }: { question: Question; onClose: () => void }): ReactNode {
  return (
    <FormDialog danger title={question.title} submitLabel={question.verb} onSubmit={question.run} onClose={onClose}>
      <p>{question.warning}</p>
    </FormDialog>
  );
}
