import type { MediaKind } from '@eddycast/search';
import { useState, type ReactNode } from 'react';
import { Badge, Button, CopyButton, Icon, Segmented, TextField, type Option } from '../../../ui/index.js';
import { isPlayable } from '../assets.js';
import type { Category } from '../categories.js';
import { KIND_LABELS } from '../labels.js';
import { Filters, optionsOf } from './filters.js';
import { buildStatement, faultIn, NO_FILTERS, statementOf, type Search } from './search.js';
import { StatementField } from './statement-field.js';
import type { ChangeSearch } from './use-search.js';

interface Props {
  search: Search;
  categories: readonly Category[];
  onChange: ChangeSearch;
}

/** The box and the filters, with the statement that they build, or else a statement to type. */
export function SearchForm({ search, categories, onChange }: Props): ReactNode {
  const { kind, typed } = search;
  const filters = Object.keys(NO_FILTERS).filter((key) => search[key as keyof Search]).length;
  const [filtersShown, showFilters] = useState(filters > 0);
  const [switched, setSwitched] = useState(false);
  const statement = statementOf(search, categories);

  const setKind = (next: MediaKind): void =>
    onChange({ kind: next, ...(!isPlayable(next) && { source: '', length: '' }) });
  const switchMode = (): void => {
    setSwitched(true);
    onChange(typed ? { typed: '', match: '' } : { typed: 'yes', match: buildStatement(search, categories) });
  };

  return (
    <div className="card stack library-search" role="search">
      <div className="row">
        <Segmented
          label="Kind"
          value={kind}
          options={optionsOf(KIND_LABELS) as Option<MediaKind>[]}
          onChange={setKind}
        />
        {typed ? (
          <Button className="library-to-filters" variant="quiet" icon="sliders" onClick={switchMode}>
            Back to the filters
          </Button>
        ) : (
          <>
            <div className="library-box">
              <Icon name="search" />
              <TextField
                hideLabel
                type="search"
                label="Search"
                placeholder="Search titles, tags and descriptions"
                autoFocus={switched}
                value={search.q}
                onChange={(q) => onChange({ q })}
              />
            </div>
            <Button icon="sliders" aria-expanded={filtersShown} onClick={() => showFilters(!filtersShown)}>
              Filters {filters > 0 && <Badge tone="accent">{filters}</Badge>}
            </Button>
          </>
        )}
      </div>
      {typed ? (
        <StatementField
          kind={kind}
          value={statement}
          fault={faultIn(statement, kind)}
          autoFocus={switched}
          onChange={(match) => onChange({ match })}
        />
      ) : (
        <>
          {filtersShown && <Filters {...{ search, categories, onChange }} />}
          <div className="library-built small" role="group" aria-label="The statement that this builds">
            <span className="muted">Match</span>
            {statement ? <code>{statement}</code> : <span className="muted">Everything of this kind</span>}
            <div className="row">
              {statement && <CopyButton small variant="quiet" text={statement} label="Copy the statement" />}
              <Button small variant="quiet" icon="code" onClick={switchMode}>
                Type a statement
              </Button>
            </div>
          </div>
        </>
      )}
    </div>
  );
}
