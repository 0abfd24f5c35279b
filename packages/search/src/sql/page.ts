import type { MediaKind } from '../fields.js';
import type { SortKey } from '../lists.js';
import type { Bound, Match } from '../match/match.js';
import type { Scroll } from '../scroll.js';
import { filterOf } from './filter.js';
import { join, raw, sql, type Dialect, type Sql } from './statement.js';

export const ORDERS = {
  CreationTime: { property: 'createdAt', time: 'created', tie: 'seq' },
  ModificationTime: { property: 'modifiedAt', time: 'modified', tie: 'revision' },
} as const;

export interface PageQuery {
  readonly dialect: Dialect;
  readonly kind: MediaKind;
  readonly match: Match;
  readonly sort: readonly SortKey[];
  /** Rows are in the order that they had at this change, and later ones are left out. */
  readonly revision: number;
  readonly after: Scroll | undefined;
  readonly skip: number;
  readonly size: number;
}

export interface PageRow {
  id: string;
  at: number | string;
  tie: number | string;
}

/**
 * The statement, for the rows that a scroll has still to give. Its own ranges of the sort field are narrowed, since
 * SQLite seeks by one bound on each side and might take the looser.
 */
export function remainderOf({ match, sort, after }: PageQuery): Match {
  if (!after) return match;
  const { field, descending } = sort[0]!;
  const { property } = ORDERS[field];
  const side = descending ? 'upper' : 'lower';
  const reached: Bound = { value: after.time * 1000, inclusive: true };
  const isTighter = (bound?: Bound): boolean => !!bound && (reached.value - bound.value) * (descending ? 1 : -1) >= 0;
  const isOnSortField = (operand: Match): boolean => operand.type === 'range' && operand.property === property;
  const operands = match.type === 'and' ? [...match.operands] : [match];
  if (!operands.some(isOnSortField)) operands.push({ type: 'range', field, property });
  const narrowed = (operand: Match): Match =>
    operand.type === 'range' && isOnSortField(operand) && !isTighter(operand[side])
      ? { ...operand, [side]: reached }
      : operand;
  return { type: 'and', operands: operands.map(narrowed) };
}

/** The query for a page's rows. `access` is a way to those of {@link remainderOf}. */
export function pageQuery(query: PageQuery, access: Sql): Sql {
  const { dialect, kind, match, sort, revision, after, skip, size } = query;
  const { field, descending } = sort.at(-1)!;
  const { time, tie } = ORDERS[field];
  const direction = (down: boolean): string => (down ? 'desc' : 'asc');
  const times = sort.map((key) => `${ORDERS[key.field].time} ${direction(key.descending)}`);
  const order = raw([...times, `${tie} ${direction(descending)}`].join(', '));
  // A plus sign keeps a column from being looked up by its index.
  const isPast = (columns: string): Sql =>
    after ? sql`(${raw(columns)}) ${raw(descending ? '<' : '>')} (${after.time}, ${after.tie})` : raw('1 = 1');
  const rows = (newest: string): Sql =>
    sql`select id, ${raw(time)} as at, ${raw(tie)} as tie from ${access} and ${filterOf(remainderOf(query), dialect)}
      and ${raw(`+${newest}`)} <= ${revision} and ${isPast(`+${time}, +${tie}`)} order by ${order}`;
  if (field === 'CreationTime' || sort.length > 1) return sql`${rows('seq')} limit ${size} offset ${skip}`;

  // A row that has changed since is given where it stood then, so it neither comes again nor gets behind the scroll.
  const moved = sql`select id, at, tie
    from (select seq as moved, modified as at, revision as tie from search_moves
      where until > ${revision} and revision <= ${revision}) as moves
    cross join search_entries ${raw(dialect === 'sqlite' ? 'not indexed' : '')}
    where ${isPast('at, tie')} and seq = moved and kind = ${kind} and ${filterOf(match, dialect)}`;
  const both = join([sql`select * from (${rows('revision')} limit ${skip + size}) as unmoved`, moved], ' union all ');
  return sql`${both} order by ${raw(`at ${direction(descending)}, tie ${direction(descending)}`)}
    limit ${size} offset ${skip}`;
}
