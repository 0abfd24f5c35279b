import type { ReactNode } from 'react';
import { IconButton } from '../../ui/index.js';

export const PAGE_SIZE = 10;

/** `page` counts from 1. */
export function Pager({
  page,
  total,
  onChange,
}: {
  page: number;
  total: number;
  onChange: (page: number) => void;
}): ReactNode {
  if (page === 1 && total <= PAGE_SIZE) return null;
  const last = Math.min(page * PAGE_SIZE, total);
  return (
    <div className="row settings-pager">
      <span className="muted small numeric" role="status">
        {Math.min((page - 1) * PAGE_SIZE + 1, last)}–{last} of {total.toLocaleString()}
      </span>
      <IconButton
        small
        variant="plain"
        icon="chevron-left"
        label="Previous page"
        disabled={page === 1}
        onClick={() => onChange(page - 1)}
      />
      <IconButton
        small
        variant="plain"
        icon="chevron-right"
        label="Next page"
        disabled={last === total}
        onClick={() => onChange(page + 1)}
      />
    </div>
  );
}
