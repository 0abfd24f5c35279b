import type { FieldInfo, MediaKind, SearchError } from '@eddycast/search';
import type { ReactNode } from 'react';
import { Field, Table, type Column } from '../../../ui/index.js';
import { fieldsOf } from '../assets.js';

interface Props {
  kind: MediaKind;
  value: string;
  fault: SearchError | undefined;
  autoFocus: boolean;
  onChange: (value: string) => void;
}

const caretToEnd = (area: HTMLTextAreaElement | null): void =>
  area?.setSelectionRange(area.value.length, area.value.length);

/** A text area cannot style a part of its text. So a copy of the text lies under it, and has the mark. */
export function StatementField({ kind, value, fault, autoFocus, onChange }: Props): ReactNode {
  const { position: start = 0, length = 0 } = fault ?? {};
  // Not an alert, which would cut in on a screen reader at every key.
  const note = (
    <span className={fault && 'field-error'} aria-live="polite">
      {fault ? `At character ${start + 1}: ${fault.problem}.` : 'Join conditions with and, or and parentheses.'}
    </span>
  );
  return (
    <>
      <Field label="Match statement" hint={note}>
        {(control) => (
          <div className="library-editor mono">
            <div aria-hidden>
              {value.slice(0, start)}
              {fault && <mark>{value.slice(start, start + length)}</mark>}
              {`${value.slice(start + length)}\n`}
            </div>
            <textarea
              {...control}
              ref={caretToEnd}
              className="input"
              rows={1}
              placeholder="Title = 'cup' and Status in ('Normal','Transcoding')"
              spellCheck={false}
              autoCapitalize="none"
              autoCorrect="off"
              autoFocus={autoFocus}
              aria-invalid={!!fault}
              value={value}
              onChange={({ target }) => onChange(target.value)}
              onKeyDown={(event) => {
                if (event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing) event.preventDefault();
              }}
            />
          </div>
        )}
      </Field>
      <details className="small">
        <summary className="muted">Fields that can be searched</summary>
        <Table
          label="Fields"
          columns={COLUMNS}
          rows={fieldsOf(kind).filter(([, { match }]) => match)}
          rowKey={([name]) => name}
        />
      </details>
    </>
  );
}

const MATCHES = { exact: 'Is', fuzzy: 'Contains', range: 'Lies in' };

function exampleOf({ type, match, values }: FieldInfo): string {
  if (match === 'range') return type === 'time' ? "= ['2026-01-31T08:00:00Z',)" : '= [10,60)';
  if (values) return `in (${values.map((value) => `'${value}'`).join(', ')})`;
  return type === 'integer' ? '= 12' : "= 'text'";
}

const COLUMNS: Column<[string, FieldInfo]>[] = [
  { header: 'Field', cell: ([name]) => <code>{name}</code> },
  { header: 'Test', cell: ([, { match }]) => MATCHES[match!] },
  { header: 'Written as', cell: ([, info]) => <code>{exampleOf(info)}</code> },
];
