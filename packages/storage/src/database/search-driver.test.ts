import { join } from 'node:path';
import { tempFolder } from '@eddycast/testkit';
import { sql } from 'kysely';
import { expect, it, onTestFinished } from 'vitest';
// Workers and child processes load built files.
import { openSqlite } from '../../dist/index.js';

const ENDLESS = sql`with recursive n(i) as (select 1 union all select i + 1 from n) select count(*) from n`;
const outcome = (query) => query.then(() => 'finished').catch(({ code }) => code);

async function open(searchLimitMs) {
  const database = await openSqlite(join(tempFolder(), 'test.db'), { searchLimitMs });
  onTestFinished(() => database.close());
  return { database, ...(await database.use('test', [(db) => sql`create table t (n integer)`.execute(db)])) };
}

it('holds up no write, read or other search with a slow one, and ends it on closing', async () => {
  const { database, write, read, search } = await open(600_000);
  const slow = outcome(ENDLESS.execute(search));
  await sql`insert into t values (7)`.execute(write);
  for (const db of [read, search]) expect((await sql`select n from t`.execute(db)).rows).toEqual([{ n: 7 }]);
  expect(await outcome(sql`delete from t`.execute(search))).toBe('SQLITE_READONLY');
  await database.close();
  expect(await slow).toBe('DATABASE_FAILED');
});

it('stops searches at the time limit, and gives their turns to others or turns those away', async () => {
  const { search } = await open(200);
  const six = () => Array.from({ length: 6 }, () => outcome(search.transaction().execute((db) => ENDLESS.execute(db))));
  for (let round = 0; round < 2; round++) {
    const codes = await Promise.all(six());
    expect([...codes.slice(0, 2), codes[5]]).toEqual(['SEARCH_TIMEOUT', 'SEARCH_TIMEOUT', 'SEARCH_BUSY']);
  }
});
