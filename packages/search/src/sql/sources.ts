// The indexes of SQLite that can give the rows of a condition.
import type { MediaKind } from '../fields.js';
import type { Condition } from '../match/match.js';
import { filterOf } from './filter.js';
import { COLUMNS } from './schema.js';
import { join, raw, sql, type Connection, type Sql } from './statement.js';
import { rarestOf, trigramQuery, trigramsOf } from './trigrams.js';

/** A way to some rows, which include all that match. */
export interface Source {
  /** A query for their `seq`. */
  readonly rows: Sql;
  /** The index of `search_entries` that it reads, if that is all it does. Other sources have rows of every kind. */
  readonly index?: string;
  /** Makes a query that is quicker, and may give more rows. */
  readonly roughRows?: (db: Connection) => Promise<Sql>;
}

function byTrigrams(column: string, terms: string[][]): Source {
  const table = `search_${column}`;
  const having = (trigrams: string[][]): Sql =>
    sql`select rowid as seq from ${raw(table)} where ${raw(table)} match ${trigramQuery(trigrams)}`;
  return { rows: having(terms), roughRows: async (db) => having(await rarestOf(db, table, terms)) };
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
    const terms = condition.terms.map(trigramsOf);
    return terms.length > 0 && terms.every(({ length }) => length > 0) ? byTrigrams(column, terms) : undefined;
  }
  if (condition.type === 'exact' && (condition.property === 'categories' || condition.values.length === 0)) {
    return { rows: sql`select seq from search_categories where category in (${join(condition.values)})` };
  }
  return byIndex(kind, column, filterOf(condition, 'sqlite'));
}
