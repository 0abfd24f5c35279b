import { hasPostgres, startPostgres } from '@eddycast/testkit';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { parseMatch, putEntries, schemaSteps, search, toSql } from '../src/index.js';
import { agreement } from './agreement.js';
import { exec } from './engines.js';

describe.skipIf(!hasPostgres())('on PostgreSQL', () => {
  const clients = [];
  let server, db;

  async function connect() {
    const client = new pg.Client(server.url);
    await client.connect();
    clients.push(client);
    return { dialect: 'postgres', run: async ({ sql, parameters }) => (await client.query(sql, parameters)).rows };
  }

  beforeAll(async () => {
    server = await startPostgres();
    db = await connect();
    for (const statement of schemaSteps('postgres').flat()) await exec(db, statement);
  });

  afterAll(async () => {
    await Promise.all(clients.map((client) => client.end()));
    await server?.stop();
  });

  agreement(() => db, 2);

  it.each([
    ["Title = 'music'", 'search_by_title'],
    ["Tags in ('音乐会','jazz')", 'search_by_tags'],
    ['CateId = 5', 'search_by_categories'],
  ])('can answer %s from an index', async (match, index) => {
    const { sql, parameters } = toSql(parseMatch(match), 'postgres');
    await exec(db, 'begin; set local enable_seqscan = off');
    const plan = await db.run({ sql: `explain select id from search_entries where ${sql}`, parameters });
    await exec(db, 'rollback');
    expect(JSON.stringify(plan)).toContain(index);
  });

  it('keeps a scroll whole across a change that began before it and commits during it', async () => {
    await exec(db, 'delete from search_entries');
    const row = (id, modifiedAt) => ({ id, kind: 'video', createdAt: 0, modifiedAt });
    await putEntries(db, [row('a', 3000), row('b', 2000), row('c', 1000)]);
    const other = await connect();
    await exec(other, 'begin');
    await putEntries(other, [row('c', 9000), row('d', 0)]);
    const request = { sortBy: 'ModificationTime:Desc', pageSize: 2 };
    const { ids, scrollToken } = await search(db, request);
    await exec(other, 'commit');
    expect([ids, (await search(other, { ...request, scrollToken })).ids]).toEqual([['a', 'b'], ['c']]);
  });
});
