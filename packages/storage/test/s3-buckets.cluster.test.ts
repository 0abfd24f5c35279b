import dns from 'node:dns';
import { hasCeph, startCeph, waitFor } from '@eddycast/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { openS3Buckets } from '../dist/index.js';
import { bucketContract, collect, failure, LARGE, md5, MIB, MP4, stream } from './bucket-contract.js';

describe.skipIf(!hasCeph())('buckets on Ceph', () => {
  let ceph;
  let count = 0;
  beforeAll(async () => void (ceph = await startCeph()));
  afterEach(() => ceph.startGateway());
  afterAll(() => ceph?.stop());

  async function fresh(url = ceph.storageUrl) {
    const Bucket = `bucket-${count++}`;
    await ceph.createBucket(Bucket);
    const buckets = openS3Buckets(url, {});
    onTestFinished(() => buckets.close());
    return {
      Bucket,
      buckets,
      bucket: buckets.open(Bucket),
      keys: async () => ((await ceph.s3.listObjectsV2({ Bucket })).Contents ?? []).map(({ Key }) => Key).sort(),
      leftovers: async () => ((await ceph.s3.listMultipartUploads({ Bucket })).Uploads ?? []).map(({ Key }) => Key),
      putDirectly: (Key, Body) => ceph.s3.putObject({ Bucket, Key, Body }),
      fetchUrl: async (url) => (await fetch(url)).text(),
    };
  }

  bucketContract(fresh);

  test('a large object goes up in parts, and each object has its content type', async () => {
    const { bucket, Bucket } = await fresh();
    await bucket.create('a.mp4', stream(LARGE), MP4);
    await bucket.create('a.ts', LARGE.subarray(0, 188), { contentType: 'video/mp2t' });
    const head = (Key) => ceph.s3.headObject({ Bucket, Key });
    expect(await head('a.mp4')).toMatchObject({ ContentType: 'video/mp4', ETag: expect.stringMatching(/-3"$/) });
    expect(await head('a.ts')).toMatchObject({ ContentType: 'video/mp2t' });
  });

  test.each([
    ['at once', 1],
    ['in parts', 4],
  ])('an object changes its storage class %s, and keeps its bytes and type', async (_, times) => {
    const { bucket, Bucket, leftovers } = await fresh();
    const Key = 'a/直播 a+b.mp4';
    const bytes = Buffer.concat(Array(times).fill(LARGE));
    const head = () => ceph.s3.headObject({ Bucket, Key });
    await bucket.create(Key, bytes, MP4);
    await bucket.setStorageClass(Key, 'IA');
    expect(await head()).toMatchObject({ StorageClass: 'STANDARD_IA', ContentType: 'video/mp4' });
    expect((await failure(bucket.setStorageClass(Key, 'ColdArchive'))).code).toBe('UNSUPPORTED_STORAGE_CLASS');
    await bucket.setStorageClass(Key, 'Standard');
    expect((await head()).StorageClass ?? 'STANDARD').toBe('STANDARD');
    expect([md5(await collect(bucket.read(Key))), await leftovers()]).toEqual([md5(bytes), []]);
  });

  test('the bucket can be in the host name', async () => {
    const lookup = dns.lookup;
    const spy = vi.spyOn(dns, 'lookup').mockImplementation((_, ...rest) => lookup('127.0.0.1', ...rest));
    onTestFinished(() => spy.mockRestore());
    const { bucket, Bucket, keys } = await fresh(`${ceph.storageUrl.replace('127.0.0.1', 'localhost')}&style=virtual`);
    await bucket.create('a/b', LARGE, MP4);
    expect(await keys()).toEqual(['a/b']);
    expect(spy.mock.calls.map(([host]) => host)).toContain(`${Bucket}.localhost`);
    expect(bucket.url('a/b')).toBe(`${ceph.endpoint.replace('127.0.0.1', `${Bucket}.localhost`)}/a/b`);
  });

  test('a missing bucket and a wrong key are told apart', async () => {
    const missing = (await fresh()).buckets.open('noSuchBucket');
    const calls = [
      () => missing.check(),
      () => missing.create('a', LARGE.subarray(0, 10), MP4),
      () => missing.create('a', LARGE.subarray(0, 8 * MIB), MP4),
      () => missing.create('a', LARGE, MP4),
      () => collect(missing.read('a')),
      () => missing.delete(['a']),
    ];
    for (const call of calls) expect(await failure(call()), String(call)).toMatchObject({ code: 'BUCKET_NOT_FOUND' });

    const { bucket } = await fresh(ceph.storageUrl.replace('secret@', 'wrong@'));
    const refused = { code: 'STORE_UNAVAILABLE', message: expect.stringContaining('refused the keys') };
    expect(await failure(bucket.check())).toMatchObject(refused);
    expect(await failure(bucket.create('a', LARGE, MP4))).toMatchObject(refused);
  });

  test('an outage midway fails the write, and the next try clears away its parts and no others', async () => {
    const { bucket, Bucket, keys, leftovers } = await fresh();
    const key = 'live/直播 a+b.mp4';
    await ceph.s3.createMultipartUpload({ Bucket, Key: `${key}.other` });
    const body = stream(LARGE, () => ceph.stopGateway());
    expect((await failure(bucket.create(key, body, MP4))).code).toBe('STORE_UNAVAILABLE');
    expect((await failure(bucket.check())).code).toBe('STORE_UNAVAILABLE');

    await ceph.startGateway();
    expect([await keys(), (await leftovers()).sort()]).toEqual([[], [key, `${key}.other`]]);
    await bucket.create(key, stream(LARGE), MP4);
    expect(md5(await collect(bucket.read(key)))).toBe(md5(LARGE));
    expect(await leftovers()).toEqual([`${key}.other`]);
  });

  test('a frozen store fails each call, and works again once it thaws', async () => {
    const { bucket, keys } = await fresh(`${ceph.storageUrl}&timeout=0.5`);
    const errors = await ceph.whileFrozen(() => {
      const calls = [bucket.check(), bucket.create('a', LARGE, MP4), bucket.stat('a'), collect(bucket.read('a'))];
      return Promise.all(calls.map(failure));
    });
    for (const { code, message } of errors) expect(code + message).toMatch(/^STORE_UNAVAILABLE.*stopped answering/);
    await waitFor('the store', async () => (await bucket.check().catch(() => 'away')) !== 'away');
    expect(await keys()).toEqual([]);
  });
});
