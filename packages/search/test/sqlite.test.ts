import { runReadmeExamples } from '@eddycast/testkit';
import { beforeAll, describe, expect, it } from 'vitest';
import { LIMITS, putEntries, search } from '../src/index.js';
import { agreement } from './agreement.js';
import { exec, sqlite } from './engines.js';
import { START } from './model.js';

describe('on SQLite', () => {
  const db = sqlite();
  agreement(() => db);

  it('has trigram tables that agree with the entries after all that', () => {
    for (const table of ['search_title', 'search_tags', 'search_description', 'search_file_name']) {
      expect(() => exec(db, `insert into ${table} (${table}, rank) values ('integrity-check', 1)`)).not.toThrow();
    }
  });
});

describe('among 2,000 entries', () => {
  const db = sqlite();
  const rows = Array.from({ length: 2000 }, (_, i) => ({
    ...{ id: `n${i}`, kind: i < 5 ? 'image' : 'video', createdAt: START + i * 1000, modifiedAt: START, size: i },
    ...{
      title: i % 250 === 9 ? 'common rare' : `common ${i % 2 ? 'plain' : 'part'}`,
      status: i % 500 === 9 ? 'Blocked' : 'Normal',
    },
    categories: [i % 500],
  }));
  beforeAll(() => putEntries(db, rows));
  const refusal = (parameter, text) => ({ code: 'INVALID_SEARCH', parameter, message: expect.stringContaining(text) });

  it.each([
    ["VideoId in ('n7','n8')", 'search_by_id'],
    ["Status = 'Normal' and Size = [10,20]", 'search_by_size'],
    ["Status = 'Blocked' and CreationTime = ('2020-01-01T00:00:00Z',)", 'search_by_status'],
    ["Status in ('Normal','Checking') and CreationTime = (,'2026-01-01T00:01:00Z')", 'search_by_created'],
    ["Title = 'common' and CateId = 9", 'json_each', 'search_categories USING PRIMARY KEY'],
    ["Status = 'Normal' and Title = 'rare'", 'json_each', 'search_title VIRTUAL'],
    ["Title = 'c' and (Title = 'rare' or Size = [,9])", 'json_each.*search_by_size', 'search_title VIRTUAL'],
    ["Title = 'common'", 'search_by_created', 'search_title VIRTUAL', 'image'],
  ])('reaches %s through %s', async (match, way, first = way, kind = 'video') => {
    db.statements.length = 0;
    expect((await search(db, { kind, match })).total).toBeGreaterThan(0);
    const plans = db.statements.splice(0).map(({ sql, parameters }) => {
      const steps = db.run({ sql: `explain query plan ${sql}`, parameters });
      return steps.map(({ detail }) => detail).join();
    });
    expect(plans.length).toBeLessThanOrEqual(3);
    expect(plans[0]).toContain(first);
    for (const plan of plans.slice(-2)) expect(plan).toMatch(new RegExp(way));
    expect(plans.join()).not.toContain('SCAN search_entries');
  });

  it('looks up a long term by its two rarest trigrams, and by all of them if those are in many rows', async () => {
    const asked = async (term) => {
      db.statements.length = 0;
      const { total } = await search(db, { match: `Title = '${term}'` });
      const queries = db.statements.flatMap(({ parameters }) => parameters.filter((each) => /^\("/.test(each)));
      return [total, ...queries.map((query) => query.split(' AND ').length), queries[0]];
    };
    expect(await asked('common rare')).toEqual([8, 2, expect.stringContaining('AND "n r"')]);
    expect(await asked('common xx rare')).toEqual([0, 2, expect.stringContaining('("n x" AND')]);
    expect((await asked('common plain')).slice(0, 3)).toEqual([990, 2, 10]);
  });

  it('takes a page number beside a token: to count along, to jump ahead, or as 1 for the next page', async () => {
    const page = (pageNo, { scrollToken } = {}) => search(db, { sortBy: 'CreationTime:Asc', pageNo, scrollToken });
    const first = await page(1);
    const fourth = await page(4, await page(2, first));
    expect(first.scrollToken).toMatch(/^[\w-]{32}$/);
    expect([fourth.ids[0], (await page(1, fourth)).ids[0], (await page(9, first)).ids[0]]).toEqual([
      'n35',
      'n45',
      'n85',
    ]);
    await expect(page(4, fourth)).rejects.toMatchObject(refusal('PageNo', 'only goes forward'));
    await expect(page(501)).rejects.toMatchObject(refusal('PageNo', 'reach 5000 rows'));
    expect(await page(501, fourth)).toEqual({ total: 1995, ids: [] });
  });

  it('refuses a token that is damaged, from another search, or expired', async () => {
    const request = { sortBy: 'ModificationTime' };
    const { scrollToken } = await search(db, request);
    const go = (change) => expect(search(db, { ...request, scrollToken, ...change })).rejects;
    for (let i = 0; i < 32; i++) {
      const damaged = [...scrollToken].with(i, scrollToken[i] === 'x' ? 'y' : 'x').join('');
      await go({ scrollToken: damaged }).toMatchObject(refusal('ScrollToken', 'damaged'));
    }
    await go({ scrollToken: 'abc' }).toMatchObject(refusal('ScrollToken', '32 characters'));
    await go({ match: 'Title = c' }).toMatchObject(refusal('ScrollToken', 'another'));
    await go({ kind: 'image' }).toMatchObject(refusal('ScrollToken', 'another'));
    await go({ sortBy: 'ModificationTime,CreationTime' }).toMatchObject(refusal('SortBy', 'one sort field'));

    await putEntries(db, [rows[1985]]);
    exec(db, `update search_counter set revision = revision + ${LIMITS.scrollChanges - 2}`);
    await putEntries(db, [rows[0]]);
    expect((await search(db, { ...request, scrollToken })).ids).toContain('n1985');
    await putEntries(db, [rows[0], rows[1]]);
    await putEntries(db, [rows[0]]);
    await go({}).toMatchObject(refusal('ScrollToken', 'expired'));
    expect(exec(db, 'select until from search_moves where seq = 1986')).toEqual([]);
  });
});

it('has a README whose examples run', runReadmeExamples);
