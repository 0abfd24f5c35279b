import { createHash, randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';

export const MIB = 1 << 20;
export const MP4 = { contentType: 'video/mp4' };
export const md5 = (bytes) => createHash('md5').update(bytes).digest('hex');
export const failure = (promise) =>
  promise.then(
    () => expect.unreachable('It should have failed'),
    (error) => error,
  );

export async function collect(chunks) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all);
}

/** Gives bytes in pieces of an odd size, all through one buffer, as a muxer does. `after` runs before the end. */
export async function* stream(bytes, after = () => undefined) {
  const buffer = Buffer.alloc(700_001);
  for (let at = 0; at < bytes.length; at += buffer.length) yield buffer.subarray(0, bytes.copy(buffer, 0, at));
  await after();
}

/** Three parts, on a store that takes parts. */
export const LARGE = randomBytes(17 * MIB + 3);
const SMALL = randomBytes(1000);

/**
 * What every kind of bucket must do. `fresh()` gives an empty `bucket` among `buckets`, with `keys()`, which lists its
 * objects, and `leftovers()`, which lists what unfinished writes have left. Neither goes through the product.
 */
export function bucketContract(fresh) {
  test.each([
    ['nothing', Buffer.alloc(0)],
    ['a little', SMALL],
    ['exactly two parts', LARGE.subarray(0, 16 * MIB)],
    ['much', LARGE],
  ])('stores %s, given whole or as a stream', async (_, bytes) => {
    const { bucket, keys, leftovers } = await fresh();
    await bucket.check();
    await bucket.create('a/whole', bytes, MP4);
    await bucket.create('a/stream', stream(bytes), { ...MP4, size: 10 });
    for (const key of ['a/whole', 'a/stream']) {
      expect(await bucket.stat(key)).toEqual({ size: bytes.length });
      expect(md5(await collect(bucket.read(key)))).toBe(md5(bytes));
    }
    expect(await keys()).toEqual(['a/stream', 'a/whole']);
    expect(await leftovers()).toEqual([]);
  });

  test('reads ranges, and tells of a missing object', async () => {
    const { bucket } = await fresh();
    await bucket.create('a/b', SMALL, MP4);
    for (const start of [0, 1, 999, 1000, 2000]) {
      for (const end of [0, 1, 1000, 1001, Infinity]) {
        const bytes = await collect(bucket.read('a/b', { start, end }));
        expect(md5(bytes), `${start} to ${end}`).toBe(md5(SMALL.subarray(start, end)));
      }
    }
    for (const key of ['a', 'a/c', 'a/b/c']) {
      expect(await bucket.stat(key)).toBeUndefined();
      expect((await failure(collect(bucket.read(key)))).code).toBe('OBJECT_NOT_FOUND');
    }
  });

  test.each([
    ['small', SMALL],
    ['large', LARGE],
  ])('a %s object is never overwritten, and of several writers one wins', async (_, bytes) => {
    const { bucket, leftovers } = await fresh();
    const bodies = [0, 1, 2].map((n) => bytes.subarray(n));
    const results = await Promise.allSettled(bodies.map((body) => bucket.create('a', stream(body), MP4)));
    const codes = results.map((result) => result.reason?.code ?? 'won');
    expect(codes.toSorted()).toEqual(['OBJECT_EXISTS', 'OBJECT_EXISTS', 'won']);
    expect((await failure(bucket.create('a', bytes, MP4))).code).toBe('OBJECT_EXISTS');
    expect(md5(await collect(bucket.read('a')))).toBe(md5(bodies[codes.indexOf('won')]));
    expect(await leftovers()).toEqual([]);
  });

  test.each([
    ['small', SMALL],
    ['large', LARGE],
  ])('a %s object that another writer has meanwhile stored stays', async (_, bytes) => {
    const { bucket, putDirectly, leftovers } = await fresh();
    const body = stream(bytes, () => putDirectly('a', 'theirs'));
    expect((await failure(bucket.create('a', body, MP4))).code).toBe('OBJECT_EXISTS');
    expect(String(await collect(bucket.read('a')))).toBe('theirs');
    expect(await leftovers()).toEqual([]);
  });

  test('nothing stands under the key before the end, and a failed body leaves nothing', async () => {
    const { bucket, keys, leftovers } = await fresh();
    // It looks like an error of the disk's, and still passes through as it is.
    const error = Object.assign(new Error('The source broke'), { code: 'ENOSPC' });
    let midway;
    const body = stream(LARGE, async () => {
      midway = { keys: await keys(), leftovers: (await leftovers()).length };
      throw error;
    });
    expect(await failure(bucket.create('a/b', body, MP4))).toBe(error);
    expect(midway).toEqual({ keys: [], leftovers: 1 });
    expect([await keys(), await leftovers()]).toEqual([[], []]);
    await bucket.create('a/b', SMALL, MP4);
  });

  test.each([
    ['small', SMALL],
    ['large', LARGE],
  ])('a signal stops a %s write', async (_, bytes) => {
    const { bucket, keys, leftovers } = await fresh();
    const controller = new AbortController();
    const options = { ...MP4, signal: controller.signal };
    const body = stream(bytes, () => controller.abort('Shutting down'));
    expect(await failure(bucket.create('a', body, options))).toBe('Shutting down');
    expect(await failure(bucket.create('a', bytes, options))).toBe('Shutting down');
    expect([await keys(), await leftovers()]).toEqual([[], []]);
  });

  test('keys are text: they come back as given, and their URLs lead to them', async () => {
    const { bucket, keys, fetchUrl } = await fresh();
    const names = [
      '直播/é 😀.mp4',
      'a+b %41%2F?x=1#y',
      `<a>&amp;"'`,
      '12:00:00(*)!',
      ' a ',
      '..a/b..',
      'x'.repeat(255),
    ];
    for (const key of names) await bucket.create(key, Buffer.from(key), MP4);
    expect(await keys()).toEqual(names.toSorted());
    for (const key of names) expect(await fetchUrl(bucket.url(key))).toBe(key);
    await bucket.delete(names);
    expect(await keys()).toEqual([]);
  });

  test('deletes what it is told to and no more, past a thousand keys at once', async () => {
    const { bucket, keys } = await fresh();
    for (const n of [0, 999, 1000, 2000, 2001]) await bucket.create(`a/${n}`, SMALL, MP4);
    await bucket.delete([]);
    await bucket.delete([...Array.from({ length: 2001 }, (_, n) => `a/${n}`), 'a', 'a/2001/b']);
    expect(await keys()).toEqual(['a/2001']);
  });

  test('lists a folder, and nothing that only starts like it', async () => {
    const { bucket } = await fresh();
    const inside = ['a/b/1', 'a/b/c/直播 2+&.ts', 'a/b/c/d/3'];
    for (const key of [...inside, 'a/bc/4', 'a/5']) await bucket.create(key, SMALL, MP4);
    expect((await bucket.list('a/b')).sort()).toEqual(inside.sort());
    expect([await bucket.list('none'), await bucket.list('a/5')]).toEqual([[], []]);
    await bucket.setStorageClass('a/5', 'Standard');
    expect((await failure(bucket.setStorageClass('a/6', 'IA'))).code).toBe('OBJECT_NOT_FOUND');
  });

  test('refuses a key that could mean anything else, before it acts on any', async () => {
    const { bucket, keys } = await fresh();
    await bucket.create('kept', SMALL, MP4);
    const paths = ['', '/a', 'a/', 'a//b', '../a', 'a/../../b', './a', 'a\\b'];
    for (const key of [...paths, 'a\0', 'a\nb', '\ud800', '播'.repeat(86), `${'a/'.repeat(512)}a`]) {
      const calls = [
        () => bucket.create(key, SMALL, MP4),
        () => bucket.stat(key),
        () => bucket.list(key),
        () => bucket.setStorageClass(key, 'IA'),
        () => collect(bucket.read(key)),
        () => bucket.delete(['kept', key]),
        async () => bucket.url(key),
      ];
      for (const call of calls) expect((await failure(call())).code, `${call} with ${key}`).toBe('INVALID_KEY');
    }
    expect(await keys()).toEqual(['kept']);
  });

  test('refuses a name that could be anything but one bucket', async () => {
    const { buckets } = await fresh();
    for (const name of ['liveBucket', 'a', 'my.old_bucket-1', 'a'.repeat(63)]) buckets.open(name);
    const names = ['', '.', '..', '.partial', 'a/b', 'a\\b', 'a..b', 'a.', 'a b', 'a\n', 'arn:aws:s3', 'a@b', 'a%2f'];
    for (const name of [...names, 'a'.repeat(64)]) {
      expect(() => buckets.open(name), name).toThrow(expect.objectContaining({ code: 'INVALID_BUCKET' }));
    }
  });
}
