import type { ReactNode } from 'react';
import { Select, TextField, type Option } from '../../../ui/index.js';
import { isPlayable } from '../assets.js';
import { categoryOptions, type Category } from '../categories.js';
import { SOURCES, STATUSES } from '../labels.js';
import { LENGTHS, type NO_FILTERS, type Search } from './search.js';
import type { ChangeSearch } from './use-search.js';

const ANY = { value: '', label: 'Any' };

export const optionsOf = (choices: Record<string, string | { label: string }>): Option<string>[] =>
  Object.entries(choices).map(([value, choice]) => ({
    value,
    label: typeof choice === 'string' ? choice : choice.label,
  }));

interface Props {
  search: Search;
  categories: readonly Category[];
  onChange: ChangeSearch;
}

export function Filters({ search, categories, onChange }: Props): ReactNode {
  const bind = (key: keyof typeof NO_FILTERS): { value: string; onChange: (value: string) => void } => ({
    value: search[key],
    onChange: (value) => onChange({ [key]: value }),
  });
  const playable = isPlayable(search.kind);
  const isUnlisted = search.category && !categories.some(({ id }) => id === Number(search.category));
  const unlisted = isUnlisted ? [{ value: search.category, label: `Number ${search.category}` }] : [];
  return (
    <div className="library-filters" role="group" aria-label="Filters">
      <Select label="Status" options={[ANY, ...optionsOf(STATUSES)]} {...bind('status')} />
      {playable && <Select label="Source" options={[ANY, ...optionsOf(SOURCES)]} {...bind('source')} />}
      <Select label="Category" options={[ANY, ...categoryOptions(categories), ...unlisted]} {...bind('category')} />
      {playable && <Select label="Length" options={[ANY, ...optionsOf(LENGTHS)]} {...bind('length')} />}
      <TextField label="Added from" type="date" {...bind('from')} />
      <TextField label="Added until" type="date" {...bind('to')} />
      <TextField label="Tags" placeholder="jazz, live" {...bind('tags')} />
    </div>
  );
}
