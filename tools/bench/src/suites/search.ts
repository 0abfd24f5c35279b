// Searches run in this process, so that their CPU time can be read. The peer gives the page and the total in one scan.
import { join } from 'node:path';
import { search, type Connection, type SearchRequest } from '@eddycast/search';
import { tempFolder } from '@eddycast/testkit';
import Sqlite from 'libsql';
import { figure, race, type Result, type Suite } from '../measure.js';
import { fill, MATCHES } from '../search/library.js';
import { queriesFor, type Query } from '../search/queries.js';

/** The variable is for trying the suite at a smaller size: a multiple of 20,000. */
const LARGE = Number(process.env.EDDYCAST_BENCH_ASSETS ?? 1_000_000);
const SMALL = LARGE / 10;
const REPEATS = 20;

/** A connection with the server's settings: SQLite's own cache size, and statements that stay prepared. */
async function withAssets(count: number): Promise<Connection> {
  const path = join(tempFolder(), 'search.db');
  await fill(path, count);
  const sqlite = new Sqlite(path);
  sqlite.exec('PRAGMA journal_mode = WAL');
  const prepared = new Map<string, Sqlite.Statement>();
  const prepare = (sql: string): Sqlite.Statement => prepared.set(sql, sqlite.prepare(sql)).get(sql)!;
  return { dialect: 'sqlite', run: ({ sql, parameters }) => (prepared.get(sql) ?? prepare(sql)).all(parameters) };
}

async function scan(db: Connection, query: Query): Promise<string> {
  const sql = `select id, count(*) over () as total from search_entries not indexed
    where kind = 'video' and ${query.scan} order by created desc, seq desc limit 10`;
  const rows = (await db.run({ sql, parameters: [] })) as { id: string; total: number }[];
  return [rows[0]?.total, ...rows.map(({ id }) => id)].join();
}

async function verify(db: Connection, query: Query): Promise<void> {
  const { total, ids } = await search(db, query);
  if (total !== MATCHES || [total, ...ids].join() !== (await scan(db, query))) {
    throw new Error(`The search and the scan differ, or do not match ${MATCHES} rows: ${query.name} has ${total}`);
  }
}

const repeat = (db: Connection, request: SearchRequest, times: number) => async (): Promise<void> => {
  for (let i = 0; i < times; i++) await search(db, request);
};

const costs = (ours: number, theirs: number): Pick<Result, 'ours' | 'theirs'> => ({
  ours: figure(ours, 'ms'),
  theirs: figure(theirs, 'ms'),
});

async function compare(large: Connection, small: Connection, query: Query, smallQuery: Query): Promise<Result[]> {
  await verify(large, query);
  await verify(small, smallQuery);
  const times = query.short ? 1 : REPEATS;
  const jobs = { large: repeat(large, query, times), small: repeat(small, smallQuery, times) };
  const ms = await race({ ...jobs, scan: () => scan(large, query) }, 5);
  const [ours, smaller] = [ms.large / times, ms.small / times];
  const path = `Search of ${figure(LARGE, 'assets')}, ${query.name}`;
  const scanned = { peer: 'a table scan', ...costs(ours, ms.scan) };
  if (query.short) return [{ path: `${path}: cost`, ...scanned, value: ours / ms.scan, target: { atMost: 3 } }];
  const growth = { peer: `the same of ${figure(SMALL, 'assets')}`, ...costs(ours, smaller), value: ours / smaller };
  return [
    { path: `${path}: speed`, ...scanned, value: ms.scan / ours, target: { atLeast: 20 } },
    { path: `${path}: cost`, ...growth, target: { atMost: 3 } },
  ];
}

/** The first page also counts the total, so the second is the harder peer. */
async function scroll(db: Connection, sortBy: string): Promise<Result[]> {
  const first = { match: "Status = 'Normal'", sortBy, pageSize: 100 };
  const seen = new Set<string>();
  const requests: SearchRequest[] = [];
  for (let request: SearchRequest = first; ;) {
    const { ids, scrollToken } = await search(db, request);
    if (!scrollToken) break;
    for (const id of ids) seen.add(id);
    requests.push(request);
    request = { ...first, scrollToken };
  }
  if (seen.size !== LARGE - MATCHES || requests.length * 100 !== seen.size) throw new Error('The scroll is not whole');
  const [second, last] = [repeat(db, requests[1]!, REPEATS), repeat(db, requests.at(-1)!, REPEATS)];
  const ms = await race({ first: repeat(db, first, 1), second, last });
  const ours = ms.last / REPEATS;
  return Object.entries({ first: ms.first, second: ms.second / REPEATS }).map(([page, theirs]) => ({
    path: `Last page of a scroll through ${figure(LARGE, 'assets')}, by ${sortBy}: cost`,
    peer: `the ${page} page`,
    ...costs(ours, theirs),
    value: ours / theirs,
    target: { atMost: 2 },
  }));
}

export const run: Suite = async () => {
  const [small, large] = [await withAssets(SMALL), await withAssets(LARGE)];
  const smallQueries = queriesFor(SMALL);
  const results: Result[] = [];
  for (const [i, query] of queriesFor(LARGE).entries()) {
    results.push(...(await compare(large, small, query, smallQueries[i]!)));
  }
  for (const sortBy of ['CreationTime', 'ModificationTime']) results.push(...(await scroll(large, sortBy)));
  return results;
};
