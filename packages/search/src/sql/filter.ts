import type { Bound, Condition, Match } from '../match/match.js';
import { COLUMNS } from './schema.js';
import { join, raw, sql, type Dialect, type Sql, type Statement } from './statement.js';
import { fold, storable } from './text.js';

type RangeCondition = Extract<Condition, { type: 'range' }>;

const NOTHING = raw('1 = 0');
const EVERYTHING = raw('1 = 1');

function compare({ property }: RangeCondition, { value, inclusive }: Bound, side: '>' | '<'): Sql {
  const test = raw(`${COLUMNS[property]} ${side}${inclusive ? '=' : ''}`);
  if (property === 'duration') return sql`${test} ${value}`;
  // PostgreSQL takes no fraction for a column of integers, so the bound moves to the one that gives the same rows.
  const scaled = property === 'size' ? value : value / 1000;
  const whole = (side === '>') === inclusive ? Math.ceil(scaled) : Math.floor(scaled);
  return sql`${test} ${whole}`;
}

function group(parts: readonly Sql[], joiner: 'and' | 'or'): Sql {
  if (parts.length === 0) return joiner === 'and' ? EVERYTHING : NOTHING;
  return parts.length === 1 ? parts[0]! : sql`(${join(parts, ` ${joiner} `)})`;
}

function inCategories(ids: readonly (string | number)[], dialect: Dialect): Sql {
  if (dialect === 'sqlite') {
    return sql`exists (select 1 from search_categories
      where category in (${join(ids)}) and search_categories.seq = search_entries.seq)`;
  }
  const tests = ids.map((id) => sql`categories @> cast(${JSON.stringify([id])} as jsonb)`);
  return group(tests, 'or');
}

function contains(column: Sql, term: string, dialect: Dialect): Sql {
  if (dialect === 'sqlite') return sql`instr(${column}, ${term}) > 0`;
  // pg_trgm speeds up LIKE, and not strpos.
  return sql`${column} like ${`%${term.replace(/[\\%_]/g, '\\$&')}%`}`;
}

const depthOf = (match: Match): number => ('operands' in match ? 1 + Math.max(0, ...match.operands.map(depthOf)) : 0);

/** The test of a row of `search_entries`. It decides alone: indexes only narrow down the rows that it is put to. */
export function filterOf(match: Match, dialect: Dialect): Sql {
  switch (match.type) {
    case 'and':
    case 'or': {
      // SQLite's parser has a stack of 100, and a group that comes first takes a third as much of it.
      const deepestFirst = match.operands.toSorted((a, b) => depthOf(b) - depthOf(a));
      const operands = deepestFirst.map((operand) => filterOf(operand, dialect));
      return group(operands, match.type);
    }
    case 'exact': {
      if (match.values.length === 0) return NOTHING;
      if (match.property === 'categories') return inCategories(match.values, dialect);
      return sql`${raw(COLUMNS[match.property])} in (${join(match.values.map((value) => storable(String(value))))})`;
    }
    case 'fuzzy': {
      const tests = match.terms.map((term) => contains(raw(COLUMNS[match.property]), fold(term), dialect));
      return group(tests, 'or');
    }
    case 'range': {
      const { lower, upper } = match;
      const tests = [lower && compare(match, lower, '>'), upper && compare(match, upper, '<')];
      return group(tests.filter(Boolean) as Sql[], 'and');
    }
  }
}

/** A statement as a condition on the rows of `search_entries`, for queries of your own. It does not test `kind`. */
export function toSql(match: Match, dialect: Dialect): Statement {
  return filterOf(match, dialect).for(dialect);
}
