// The indexes of SQLite that can give the rows of a condition.
import type { MediaKind } from '../fields.js';
import type { Condition } from '../match/match.js';
import { filterOf } from './filter.js';
import { COLUMNS } from './schema.js';
import { join, raw, sql, type Sql } from './statement.js';
import { fold } from './text.js';

/** A way to some rows, which include all that match. */
export interface Source {
  /** A query for their `seq`. */
  readonly rows: Sql;
  /** The index of `search_entries` that it reads, if that is all it does. Other sources have rows of every kind. */
  readonly index?: string;
}

/** Each costs a look-up, and this many leave few rows that lack the term. */
const MAX_TRIGRAMS = 12;

/** A query of FTS5 for the rows that have a term's trigrams, in any order. Undefined if it is too short for one. */
function trigramQuery(term: string): string | undefined {
  const chars = [...fold(term)];
  const count = Math.min(chars.length - 2, MAX_TRIGRAMS);
  if (count < 1) return undefined;
  const starts = Array.from({ length: count }, (_, i) => Math.round((i * (chars.length - 3)) / Math.max(1, count - 1)));
  const trigrams = new Set(starts.map((start) => chars.slice(start, start + 3).join('')));
  return `(${[...trigrams].map((trigram) => `"${trigram.replaceAll('"', '""')}"`).join(' AND ')})`;
}

function byIndex(kind: MediaKind, column: string, filter: Sql): Source {
  const index = `search_by_${column}`;
  return {
    index,
    rows: sql`select seq from search_entries indexed by ${raw(index)} where kind = ${kind} and ${filter}`,
  };
}

export function wholeKind(kind: MediaKind): Source {
  return byIndex(kind, 'created', raw('1'));
}

export function sourceOf(kind: MediaKind, condition: Condition): Source | undefined {
  const column = COLUMNS[condition.property];
  if (condition.type === 'fuzzy') {
    const queries = condition.terms.map(trigramQuery);
    if (queries.length === 0 || queries.includes(undefined)) return undefined;
    const table = raw(`search_${column}`);
    return { rows: sql`select rowid as seq from ${table} where ${table} match ${queries.join(' OR ')}` };
  }
  if (condition.type === 'exact' && (condition.property === 'categories' || condition.values.length === 0)) {
    return { rows: sql`select seq from search_categories where category in (${join(condition.values)})` };
  }
  return byIndex(kind, column, filterOf(condition, 'sqlite'));
}
