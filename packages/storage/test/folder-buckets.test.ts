import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { link, readFile, statfs, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { startChild, tempFolder, waitFor } from '@eddycast/testkit';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { FolderStore, openFolderBuckets } from '../src/index.js';
import { bucketContract, collect, failure, LARGE, md5, MIB, MP4, stream } from './bucket-contract.js';

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, link: vi.fn(real.link), statfs: vi.fn(real.statfs) };
});
afterEach(() => void vi.resetAllMocks());

function filesIn(folder) {
  if (!existsSync(folder)) return [];
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.map((entry) => relative(folder, join(entry.parentPath, entry.name))).sort();
}

async function fresh(root = tempFolder()) {
  const buckets = await openFolderBuckets(root);
  const folder = join(root, 'buckets', 'liveBucket');
  return {
    root,
    folder,
    buckets,
    bucket: buckets.open('liveBucket'),
    keys: () => filesIn(folder),
    leftovers: () => filesIn(join(root, 'buckets', '.partial')),
    putDirectly: (key, text) => writeFile(join(folder, key), text),
    fetchUrl: (url) => readFile(new URL(url), 'utf8'),
  };
}

describe('buckets as folders', () => bucketContract(fresh));

describe('on a file system with no hard links', () => {
  beforeEach(() => void link.mockRejectedValue(Object.assign(new Error('no links'), { code: 'EPERM' })));
  bucketContract(fresh);
});

test('a process that is killed midway leaves no object, and its temporary file goes at the next start', async () => {
  const { root, keys, leftovers } = await fresh();
  const program = `
    const { openFolderBuckets } = await import(process.argv[1]);
    async function* body() {
      yield new Uint8Array(1000);
      await new Promise((resolve) => setTimeout(resolve, 60_000));
    }
    await (await openFolderBuckets(process.argv[2])).open('liveBucket').create('a', body(), {});`;
  const entry = new URL('../dist/index.js', import.meta.url).href;
  const child = startChild(process.execPath, ['--input-type=module', '-e', program, entry, root]);
  await waitFor('the temporary file', () => leftovers().length > 0).finally(() => child.kill());
  expect([keys(), leftovers().length]).toEqual([[], 1]);
  await fresh(root);
  expect(leftovers()).toEqual([]);
});

test('a write stops short of the last megabytes, and gives its room back to live segments', async () => {
  const root = tempFolder();
  const used = () =>
    filesIn(join(root, 'buckets')).reduce((sum, file) => sum + statSync(join(root, 'buckets', file)).size, 0);
  statfs.mockImplementation(async () => ({ blocks: 1, bsize: 1, bavail: 20 * MIB - used() }));
  const segments = await FolderStore.open(root);
  const { bucket, keys, leftovers } = await fresh(root);

  expect((await failure(bucket.create('a', stream(LARGE), MP4))).code).toBe('DISK_FULL');
  const unread = { [Symbol.asyncIterator]: () => expect.unreachable('It was known not to fit') };
  expect((await failure(bucket.create('a', unread, { ...MP4, size: 13 * MIB }))).code).toBe('DISK_FULL');
  expect([keys(), leftovers()]).toEqual([[], []]);
  await segments.put('segments/1', [LARGE.subarray(0, 5 * MIB)]);
});

const hasOtherDisk = existsSync('/dev/shm') && statSync('/dev/shm').dev !== statSync(tmpdir()).dev;

test.skipIf(!hasOtherDisk)('a bucket can be on a disk of its own', async () => {
  const disk = mkdtempSync('/dev/shm/eddycast-');
  onTestFinished(() => rmSync(disk, { recursive: true }));
  const { root, folder, bucket, leftovers } = await fresh();
  mkdirSync(join(root, 'buckets'));
  symlinkSync(disk, folder);
  await bucket.create('a/b', stream(LARGE), MP4);
  expect(md5(await collect(bucket.read('a/b')))).toBe(md5(LARGE));
  expect([filesIn(disk), leftovers()]).toEqual([['a/b'], []]);
});

test('what a folder cannot hold gets a clear error', async () => {
  const { root, buckets, bucket, folder } = await fresh();
  await bucket.create('a/b/c', LARGE.subarray(0, 1), MP4);
  const codes = { 'a/b': 'OBJECT_EXISTS', 'a/b/c/d': 'INVALID_KEY', '.partial/a': 'INVALID_KEY' };
  for (const [key, code] of Object.entries(codes)) {
    expect((await failure(bucket.create(key, LARGE.subarray(0, 1), MP4))).code, key).toBe(code);
  }
  await bucket.delete(['a/b/c']);
  expect(readdirSync(folder)).toEqual([]);

  await writeFile(join(root, 'buckets', 'file'), '');
  const blocked = (await fresh(root)).buckets.open('file');
  expect((await failure(blocked.check())).code).toBe('STORE_UNAVAILABLE');
  expect((await failure(buckets.open('file').create('a', LARGE, MP4))).code).toBe('STORE_UNAVAILABLE');
});
