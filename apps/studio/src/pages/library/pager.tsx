import type { ReactNode } from 'react';
import { Button } from '../../ui/index.js';

interface Props {
  label: string;
  /** From 1. */
  page: number;
  pages: number;
  onChange: (page: number) => void;
}

export function Pager({ label, page, pages, onChange }: Props): ReactNode {
  if (page === 1 && pages <= 1) return null;
  return (
    <nav className="row library-pager" aria-label={label}>
      <Button
        icon="chevron-left"
        disabled={page === 1}
        onClick={() => onChange(Math.max(1, Math.min(page - 1, pages)))}
      >
        Previous
      </Button>
      <span className="muted numeric">
        Page {page} of {Math.max(page, pages)}
      </span>
      <Button icon="chevron-right" disabled={page >= pages} onClick={() => onChange(page + 1)}>
        Next
      </Button>
    </nav>
  );
}
