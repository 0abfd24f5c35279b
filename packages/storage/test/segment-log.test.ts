import { appendFile, readdir, rm, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { runReadmeExamples } from '@eddycast/testkit';
import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { append, DAY, openLog, session, STREAM, T0 } from './fixture.js';

const sequences = (segments) => segments.map((segment) => segment.sequence);
const files = async (folder) => (await readdir(folder, { recursive: true })).filter((name) => name.endsWith('.mp4'));
const ALWAYS = { start: 0, end: 9e12 };

describe('writing and reading', () => {
  test('segments come back whole after a restart, and their numbers carry on', async () => {
    const first = await openLog();
    const written = await session(first.log, T0, 3, { retentionMs: DAY, settings: { a: 1 } });
    await first.database.close();

    const { log } = await openLog(first.folder);
    const reader = await log.openReader(STREAM);
    expect(reader.settings).toEqual({ a: 1 });
    expect(await reader.tail(10)).toEqual(written);
    expect((await log.read(written[2])).parts[0].packets[0].data[999]).toBe(2);
    expect(await session(log, T0 + 60_000, 1)).toMatchObject([{ sequence: 3, epoch: 2, discontinuity: 1 }]);
    expect(await log.openReader({ ...STREAM, app: "x' or 1=1 --" })).toBeUndefined();
  });

  test('the rewind timeline leaves out what was not kept', async () => {
    const { log } = await openLog();
    await session(log, T0, 2);
    await session(log, T0 + 10_000, 5, {});
    await session(log, T0 + 30_000, 2);
    const reader = await log.openReader(STREAM);
    const kept = await reader.segmentsBetween(0, 1e6);
    expect(kept.map(({ sequence, replay }) => [sequence, replay.index, replay.run, replay.position / 180_000])).toEqual(
      [
        [0, 0, 0, 0],
        [1, 1, 0, 1],
        [7, 2, 1, 2],
        [8, 3, 1, 3],
      ],
    );
    expect(sequences([await reader.segmentAt(T0 + 15_000), await reader.segmentAfter(T0 + 15_000)])).toEqual([1, 7]);
    expect(await reader.spans(ALWAYS)).toEqual([
      { start: T0, end: T0 + 4000 },
      { start: T0 + 30_000, end: T0 + 34_000 },
    ]);
  });

  test('a newer writer fences off the old one, whose bytes are cleared away', async () => {
    const { log, folder } = await openLog();
    const old = await log.openWriter(STREAM, { retentionMs: DAY });
    await append(old);
    await session(log, T0 + 5000, 1);
    await expect(append(old)).rejects.toMatchObject({ code: 'FENCED' });
    await log.sweep({ now: T0 });
    expect((await (await log.openReader(STREAM)).tail(5)).map(({ epoch }) => epoch)).toEqual([1, 2]);
    expect(await files(folder)).toHaveLength(2);
  });

  test('many streams append at once', async () => {
    const { log } = await openLog();
    const streams = Array.from({ length: 30 }, (_, n) => ({ ...STREAM, name: `s${n}` }));
    await Promise.all(streams.map((stream) => session(log, T0, 3, { retentionMs: DAY }, stream)));
    for (const stream of streams) expect(sequences(await (await log.openReader(stream)).tail(9))).toEqual([0, 1, 2]);
  });
});

describe('failures', () => {
  test.each([
    [true, [0, 1, 2], [false, true, false]],
    [false, [0, 1], [false, false]],
  ])(
    'a writer that vanishes, reserving %s, leaves a gap only if its number was public',
    async (reserve, numbers, gaps) => {
      const first = await openLog();
      await append(await first.log.openWriter(STREAM, { reserve }));
      await first.database.close();
      const { log } = await openLog(first.folder);
      await session(log, T0 + 60_000, 1);
      const tail = await (await log.openReader(STREAM)).tail(9);
      expect([sequences(tail), tail.map(({ gap }) => gap)]).toEqual([numbers, gaps]);
    },
  );

  test('after a power cut, torn files become gaps, and a file with zeros after it still plays', async () => {
    const first = await openLog();
    const written = await session(first.log, T0, 5);
    await first.database.close();
    const path = (n) => join(first.folder, written[n].object.key);
    await truncate(path(1), 100);
    await writeFile(path(2), Buffer.alloc(written[2].size));
    await rm(path(3));
    await appendFile(path(4), Buffer.alloc(4096));

    const { log } = await openLog(first.folder);
    const tail = await (await log.openReader(STREAM)).tail(9);
    expect([log.torn, tail.map(({ gap }) => gap)]).toEqual([3, [false, true, true, true, false]]);
    expect((await log.read(tail[4])).parts[0].packets[0].data[0]).toBe(4);
    await expect(log.read(tail[1])).rejects.toMatchObject({ code: 'SEGMENT_LOST' });
  });

  test('what was synced is not read again at the next start', async () => {
    const first = await openLog();
    const [segment] = await session(first.log, T0, 1);
    await first.log.sync();
    await first.database.close();
    await truncate(join(first.folder, segment.object.key), 100);
    const { log } = await openLog(first.folder);
    expect(log.torn).toBe(0);
    await expect(log.read(segment)).rejects.toMatchObject({ code: 'SEGMENT_LOST' });
  });

  test('rows that the index cannot take wait, and go in later in order', async () => {
    const { log, database } = await openLog();
    const { write } = await database.use('test', []);
    const writer = await log.openWriter(STREAM, { retentionMs: DAY });
    await sql`pragma query_only = on`.execute(write);
    for (let n = 0; n < 2; n++) expect((await append(writer)).problem.message).toMatch(/readonly/);
    await sql`pragma query_only = off`.execute(write);
    expect((await append(writer)).problem).toBeUndefined();
    expect(sequences(await (await log.openReader(STREAM)).tail(9))).toEqual([0, 1, 2]);
  });
});

describe('retention', () => {
  test('age takes the old end, and numbers outlive the last segment', async () => {
    const { log, folder } = await openLog();
    await session(log, T0, 5, { retentionMs: 30 * DAY });
    const reader = await log.openReader(STREAM);
    expect((await log.sweep({ now: T0 + 30 * DAY })).expired).toBe(0);
    await log.sweep({ now: T0 + 30 * DAY + 5000 });
    expect(sequences(await reader.tail(9))).toEqual([2, 3, 4]);
    expect(await reader.extent()).toEqual({ start: T0 + 4000, end: T0 + 10_000 });
    expect(await files(folder)).toHaveLength(3);

    expect((await log.sweep({ now: T0 + 31 * DAY })).stored).toBe(0);
    expect([await reader.extent(), await readdir(folder)]).toEqual([
      undefined,
      expect.not.arrayContaining(['segments']),
    ]);
    expect(sequences(await session(log, T0 + 32 * DAY, 1))).toEqual([5]);
  });

  test('what is not kept for time shift lasts five minutes, and shortens nothing else', async () => {
    const { log } = await openLog();
    await session(log, T0, 2);
    await session(log, T0 + 10_000, 2, {});
    await log.sweep({ now: T0 + 311_000 });
    expect(sequences(await (await log.openReader(STREAM)).tail(9))).toEqual([0, 1, 3]);
  });

  test.each([{ retentionMs: DAY }, {}])('a hold outlasts age and the disk limit, with %o', async (options) => {
    const { log } = await openLog();
    const written = await session(log, T0, 4, options);
    const left = async () => {
      await log.sweep({ now: T0 + 9 * DAY, maxBytes: 1 });
      return sequences(await (await log.openReader(STREAM)).segmentsFrom(0, 9));
    };
    await log.hold('a', STREAM, 1);
    expect(await left()).toEqual([1, 2, 3]);
    expect(await log.readHead(written[1])).toHaveLength(written[1].size - 1000);
    await log.hold('a', STREAM, 3);
    expect([await left(), await log.holds()]).toEqual([[3], ['a']]);
    await log.release('a');
    expect(await left()).toEqual([]);
  });

  test('the disk limit takes the oldest media of any stream, but never the live edge', async () => {
    const { log, folder } = await openLog();
    const other = { ...STREAM, name: 'other' };
    const [{ size }] = await session(log, T0, 4);
    await session(log, T0 + 100_000, 4, { retentionMs: DAY }, other);
    const now = T0 + 144_000;
    expect(await log.sweep({ now, maxBytes: 5 * size })).toEqual({ expired: 0, evicted: 3 * size, stored: 5 * size });
    expect(sequences(await (await log.openReader(STREAM)).tail(9))).toEqual([3]);
    await log.sweep({ now, maxBytes: 1 });
    expect(sequences(await (await log.openReader(other)).tail(9))).toEqual([2, 3]);
    expect(await files(folder)).toHaveLength(2);
  });
});

test('the README example runs', runReadmeExamples);
