import { SearchError } from './error.js';
import type { MediaKind } from './fields.js';
import { LIMITS } from './limits.js';
import { parseSortBy, type SortKey } from './lists.js';
import type { Match } from './match/match.js';
import { parseMatch } from './match/parse.js';
import { formatScroll, parseScroll, type Scroll } from './scroll.js';
import { filterOf } from './sql/filter.js';
import { ORDERS, pageQuery, remainderOf, type PageQuery, type PageRow } from './sql/page.js';
import { accessBy, bestAccess } from './sql/plan.js';
import { rowsOf, sql, type Connection, type Sql } from './sql/statement.js';

/** A search. `match` and `sortBy` may be text, or parsed already. */
export interface SearchRequest {
  /** `video` if absent. */
  readonly kind?: MediaKind;
  readonly match?: string | Match;
  /** The newest first if absent. */
  readonly sortBy?: string | readonly SortKey[];
  /** From 1. Beside a scroll token it can jump ahead, and 1 means the next page. */
  readonly pageNo?: number;
  /** 10 if absent. */
  readonly pageSize?: number;
  /** From the answer for the page before. */
  readonly scrollToken?: string;
}

/** One page of a search. */
export interface SearchResult {
  /** In a scroll, as it was at the first page. */
  readonly total: number;
  readonly ids: string[];
  /** Absent if the page is empty, or if there is more than one sort field. */
  readonly scrollToken?: string;
}

/** Up to this many rows are found and then sorted. Among more, reading in order soon fills a page. */
const SORTED_ROWS = 10_000;

function rowsToSkip(pageNo: number, pageSize: number, after: Scroll | undefined): number {
  if (!Number.isInteger(pageNo) || pageNo < 1) throw new SearchError('PageNo', 'expected a whole number from 1');
  if (!Number.isInteger(pageSize) || pageSize < 1 || pageSize > LIMITS.pageSize) {
    throw new SearchError('PageSize', `expected a whole number from 1 to ${LIMITS.pageSize}`);
  }
  const skip = pageNo === 1 ? 0 : (pageNo - 1) * pageSize - (after?.position ?? 0);
  if (skip < 0) throw new SearchError('PageNo', `a scroll only goes forward, and has passed row ${after!.position}`);
  if (skip < LIMITS.reach) return skip;
  throw new SearchError('PageNo', `page numbers reach ${LIMITS.reach} rows. Go on with the latest ScrollToken`);
}

async function count(db: Connection, access: Sql, match: Match): Promise<Pick<Scroll, 'revision' | 'total'>> {
  const [row] = await rowsOf<Record<'revision' | 'total', number | string>>(
    db,
    sql`select (select revision from search_counter) as revision, count(*) as total
      from ${access} and ${filterOf(match, db.dialect)}`,
  );
  return { revision: Number(row!.revision), total: Number(row!.total) };
}

async function checkScroll(db: Connection, { revision }: Scroll, sort: readonly SortKey[]): Promise<void> {
  if (sort[0]!.field !== 'ModificationTime') return;
  const [now] = await rowsOf<{ revision: number | string }>(db, sql`select revision from search_counter`);
  if (Number(now!.revision) - revision <= LIMITS.scrollChanges) return;
  throw new SearchError('ScrollToken', `it has expired, after ${LIMITS.scrollChanges} changes. Start again`);
}

/**
 * Finds one page of entries. A scroll gives each entry that was there at its first page, and goes on matching, exactly
 * once, whatever is written meanwhile. It needs no transaction, and writes nothing. Throws `SearchError`.
 */
export async function search(db: Connection, request: SearchRequest = {}): Promise<SearchResult> {
  const { kind = 'video', match: statement = '', sortBy = '', pageNo = 1, pageSize: size = 10, scrollToken } = request;
  const match = typeof statement === 'string' ? parseMatch(statement, kind) : statement;
  const keys = typeof sortBy === 'string' ? parseSortBy(sortBy, kind) : sortBy;
  const sort = keys.length > 0 ? keys : [{ field: 'CreationTime', descending: true } as const];
  if (scrollToken && sort.length > 1) throw new SearchError('SortBy', 'a scroll takes one sort field');
  const identity = JSON.stringify([kind, match, sort]);
  const after = scrollToken ? parseScroll(scrollToken, identity) : undefined;
  const skip = rowsToSkip(pageNo, size, after);
  const position = (after?.position ?? 0) + skip + size;

  if (after) await checkScroll(db, after, sort);
  let access = after ? undefined : await bestAccess(db, kind, match);
  const { revision, total } = after ?? (await count(db, access!, match));
  if (total === 0) return { total, ids: [] };

  const query: PageQuery = { dialect: db.dialect, kind, match, sort, revision, after, skip, size };
  const index = `search_by_${ORDERS[sort[0]!.field].time}`;
  // Read in order, a last page that is not full would go through all the other rows in search of more.
  if (total > SORTED_ROWS && position <= total) access = accessBy(db, kind, { index });
  access ??= await bestAccess(db, kind, remainderOf(query), index);
  const rows = await rowsOf<PageRow>(db, pageQuery(query, access));
  const ids = rows.map(({ id }) => id);
  const last = rows.at(-1);
  if (!last || sort.length > 1) return { total, ids };
  const next = { revision, total, position, time: Number(last.at), tie: Number(last.tie) };
  return { total, ids, scrollToken: formatScroll(next, identity) };
}
