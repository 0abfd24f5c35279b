import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { tempFolder } from '@eddycast/testkit';
import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { FolderStore, openSqlite } from '../dist/index.js';
import { openLog } from './fixture.js';

const create = (db) => sql`create table notes (text text, flag integer, bytes blob)`.execute(db);
const extend = (db) => sql`alter table notes add column more text`.execute(db);

describe('SQLite', () => {
  test('migrations run once, all or none, and a newer schema is refused', async () => {
    const { database } = await openLog();
    const { write } = await database.use('notes', [create]);
    await write
      .insertInto('notes')
      .values({ text: '直播', flag: true, bytes: Uint8Array.of(1) })
      .execute();
    const failing = () => Promise.reject(new Error('no'));
    await expect(database.use('notes', [create, extend, failing])).rejects.toThrow('no');
    const { read } = await database.use('notes', [create, extend]);
    expect(await read.selectFrom('notes').selectAll().execute()).toMatchObject([{ text: '直播', flag: 1, more: null }]);
    await expect(database.use('notes', [create])).rejects.toMatchObject({ code: 'SCHEMA_TOO_NEW' });
  });

  test('readers neither wait for a transaction nor see into it', async () => {
    const { read, write } = await (await openLog()).database.use('notes', [create]);
    await write.transaction().execute(async (trx) => {
      await trx.insertInto('notes').values({ text: 'a' }).execute();
      expect(await read.selectFrom('notes').selectAll().execute()).toEqual([]);
    });
    expect(await read.selectFrom('notes').selectAll().execute()).toHaveLength(1);
  });

  test('a value that cannot be bound is an error, not a crash', async () => {
    const { read } = await (await openLog()).database.use('notes', [create]);
    await expect(sql`select ${{}}`.execute(read)).rejects.toThrow(/cannot be of type object/);
  });

  test('a second opener, and a file that is no database, get clear errors', async () => {
    const { folder } = await openLog();
    await expect(openSqlite(join(folder, 'index.db'))).rejects.toMatchObject({ code: 'DATABASE_IN_USE' });
    await writeFile(join(folder, 'text'), 'x'.repeat(5000));
    await expect(openSqlite(join(folder, 'text'))).rejects.toThrow(/Cannot open the database .*not a database/);
  });
});

describe('a folder store', () => {
  test('puts, gets, syncs and deletes', async () => {
    const store = await FolderStore.open(tempFolder());
    const chunks = Array.from({ length: 3000 }, (_, n) => Uint8Array.of(n));
    await store.put('a/b/c', chunks);
    await store.sync(['a/b/c', 'gone/d']);
    expect(Buffer.concat(chunks).equals(await store.get('a/b/c'))).toBe(true);
    await store.delete(['a/b/c', 'gone/d']);
    expect(await store.get('a/b/c')).toBeUndefined();
  });

  test.each(['../x', '/x', 'a//b', 'a/./b', 'a\\b', ''])('the key "%s" is refused', async (key) => {
    const store = await FolderStore.open(tempFolder());
    await expect(store.put(key, [])).rejects.toMatchObject({ code: 'INVALID_KEY' });
  });
});
