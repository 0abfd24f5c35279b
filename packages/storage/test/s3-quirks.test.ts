// What Ceph cannot be made to do, played by a scripted store. The rest is in s3-buckets.cluster.test.ts.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { inspect } from 'node:util';
import { waitFor } from '@eddycast/testkit';
import { expect, onTestFinished, test } from 'vitest';
import { openS3Buckets } from '../dist/index.js';
import { collect, failure, MP4 } from './bucket-contract.js';

const KEYS = { AWS_ACCESS_KEY_ID: 'HUSH-ID', AWS_SECRET_ACCESS_KEY: 'HUSH-SECRET', AWS_SESSION_TOKEN: 'HUSH-TOKEN' };
const TEXT = Buffer.from('0123456789');

const refuse = (response, status, code, message = '') =>
  response.writeHead(status).end(`<Error><Code>${code}</Code><Message>${message}</Message></Error>`);

/** `script` answers by method. A method that it lacks gets a 404. */
async function scripted(script, query = '') {
  const seen = [];
  const server = createServer(async (request, response) => {
    seen.push({ method: request.method, url: request.url, headers: request.headers, body: await collect(request) });
    if (script[request.method]) script[request.method](seen.at(-1), response);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const buckets = openS3Buckets(`s3://home?endpoint=http://127.0.0.1:${server.address().port}${query}`, KEYS);
  onTestFinished(async () => {
    await buckets.close();
    server.close().closeAllConnections();
  });
  return { buckets, bucket: buckets.open('clips'), sent: (method) => seen.filter((one) => one.method === method) };
}

test("a store that has no If-None-Match is told in OSS's way not to overwrite", async () => {
  let taken = false;
  const { bucket, sent } = await scripted({
    PUT({ headers }, response) {
      if (headers['if-none-match']) return refuse(response, 501, 'NotImplemented');
      if (taken && headers['x-oss-forbid-overwrite'] === 'true') return refuse(response, 409, 'FileAlreadyExists');
      taken = true;
      response.end();
    },
  });
  await bucket.create('a', TEXT, MP4);
  expect((await failure(bucket.create('a', TEXT, MP4))).code).toBe('OBJECT_EXISTS');
  expect(sent('PUT').map(({ headers }) => headers['if-none-match'])).toEqual(['*', undefined, undefined]);
});

test('a write whose answer was lost is not refused by its own object', async () => {
  let metadata;
  const { bucket, sent } = await scripted({
    HEAD: (_, response) => response.writeHead(metadata ? 200 : 404, metadata).end(),
    PUT({ headers }, response) {
      if (metadata) return refuse(response, 412, 'PreconditionFailed');
      metadata = Object.fromEntries(Object.entries(headers).filter(([name]) => name.startsWith('x-amz-meta-')));
      response.destroy();
    },
  });
  await bucket.create('a', TEXT, MP4);
  expect(sent('PUT')).toHaveLength(2);
});

test('deletes go a thousand at a time with an MD5, and a key that fails is an error', async () => {
  const denied = '<Error><Key>k2000</Key><Code>AccessDenied</Code></Error>';
  const { bucket, sent } = await scripted({
    POST: ({ body }, response) => response.end(`<DeleteResult>${body.includes('k2000') ? denied : ''}</DeleteResult>`),
  });
  const error = await failure(bucket.delete(Array.from({ length: 2001 }, (_, n) => `k${n}`)));
  expect(error).toMatchObject({ code: 'STORE_UNAVAILABLE', message: expect.stringMatching(/AccessDenied.*k2000/) });
  expect(sent('POST').map(({ body }) => String(body).split('<Key>').length - 1)).toEqual([1000, 1000, 1]);
  for (const { headers, body } of sent('POST')) {
    expect(headers['content-md5']).toBe(createHash('md5').update(body).digest('base64'));
    expect(Object.keys(headers).filter((name) => name.includes('checksum'))).toEqual([]);
  }
});

test('a listing goes on for as long as the store has pages', async () => {
  const { bucket } = await scripted({
    GET({ url }, response) {
      const page = Number(/continuation-token=(\d)/.exec(url)?.[1] ?? 0);
      const next = page < 2 ? `<NextContinuationToken>${page + 1}</NextContinuationToken>` : '';
      response.end(`<ListBucketResult><Contents><Key>a/${page || ''}</Key></Contents>${next}</ListBucketResult>`);
    },
  });
  expect(await bucket.list('a')).toEqual(['a/1', 'a/2']);
});

test('an archived object is asked back once, and changes its class when it is there', async () => {
  let restore;
  const archived = (_, response) => refuse(response, 403, 'InvalidObjectState');
  const { bucket, sent } = await scripted({
    HEAD: (_, response) =>
      response.writeHead(200, { 'x-amz-storage-class': 'GLACIER', 'content-length': 10, ...restore }).end(),
    GET: archived,
    POST(_, response) {
      restore = { 'x-amz-restore': 'ongoing-request="true"' };
      response.writeHead(202).end();
    },
    PUT: (_, response) =>
      restore?.['x-amz-restore'].includes('false') ? response.end('<CopyObjectResult/>') : archived(_, response),
  });
  await bucket.setStorageClass('a b', 'Archive');
  expect(sent('PUT')).toEqual([]);
  expect((await failure(collect(bucket.read('a b')))).code).toBe('OBJECT_ARCHIVED');
  for (let i = 0; i < 2; i++) expect((await failure(bucket.setStorageClass('a b', 'IA'))).code).toBe('OBJECT_ARCHIVED');
  expect(sent('POST').map(({ url }) => url)).toEqual([expect.stringContaining('restore')]);

  restore = { 'x-amz-restore': 'ongoing-request="false"' };
  await bucket.setStorageClass('a b', 'IA');
  const copy = { 'x-amz-copy-source': 'clips/a%20b', 'x-amz-storage-class': 'STANDARD_IA' };
  expect(sent('PUT').at(-1).headers).toMatchObject(copy);
});

test('a large object changes its class in parts, which may overwrite it', async () => {
  const size = 150 << 20;
  const { bucket, sent } = await scripted({
    HEAD: (_, response) => response.writeHead(200, { 'content-length': size, 'content-type': 'video/mp4' }).end(),
    POST: (_, response) => response.end('<Result><UploadId>u</UploadId></Result>'),
    PUT: (_, response) => response.end('<CopyPartResult><ETag>e</ETag></CopyPartResult>'),
  });
  await bucket.setStorageClass('a', 'ColdArchive');
  expect(sent('PUT').map(({ headers }) => headers['x-amz-copy-source-range'])).toEqual([
    'bytes=0-67108863',
    'bytes=67108864-134217727',
    `bytes=134217728-${size - 1}`,
  ]);
  expect(sent('POST')[0].headers).toMatchObject({ 'x-amz-storage-class': 'DEEP_ARCHIVE', 'content-type': 'video/mp4' });
  expect(sent('POST').map(({ headers }) => headers['x-oss-forbid-overwrite'])).toEqual([undefined, undefined]);
});

test('a range is cut from the whole object, if that is what the store sends', async () => {
  const { bucket } = await scripted({ GET: (_, response) => response.end(TEXT) });
  expect(String(await collect(bucket.read('a', { start: 7, end: 20 })))).toBe('789');
  expect(String(await collect(bucket.read('a', { start: 2, end: 4 })))).toBe('23');
});

test('a download that stalls carries on from there, for as long as it gets somewhere', async () => {
  const GET = ({ headers }, response) => {
    const from = Number(/\d+/.exec(headers.range ?? '0'));
    response.writeHead(206, { etag: '"1"', 'content-length': 20 - from, 'content-range': `bytes ${from}-19/20` });
    response.flushHeaders();
    response.write(TEXT.subarray(from, from + 5));
  };
  const { bucket, sent } = await scripted({ GET }, '&timeout=1');
  let text = '';
  const reading = async () => {
    for await (const chunk of bucket.read('a')) text += chunk;
  };
  expect((await failure(reading())).message).toContain('stopped answering');
  expect(text).toBe('0123456789');
  expect(sent('GET').at(-1).headers).toMatchObject({ range: 'bytes=10-', 'if-match': '"1"' });
});

test('keys that the store quotes back are in no part of the error', async () => {
  const { bucket, sent } = await scripted({
    GET: ({ headers }, response) =>
      refuse(response, 403, 'InvalidToken', `${headers['x-amz-security-token']} ${headers.authorization}`),
  });
  const error = await failure(bucket.check());
  expect(sent('GET')[0].headers['x-amz-security-token']).toBe('HUSH-TOKEN');
  expect(error.message).toContain('403 InvalidToken');
  expect(inspect(error, { depth: 20, showHidden: true })).not.toContain('HUSH');
});

test('neither a signal nor closing waits for a store that is silent', async () => {
  const { buckets, bucket, sent } = await scripted({ PUT() {}, GET() {} }, '&timeout=3600');
  const controller = new AbortController();
  const writing = failure(bucket.create('a', TEXT, { ...MP4, signal: controller.signal }));
  const checking = failure(bucket.check());
  await waitFor('both requests', () => sent('PUT').length > 0 && sent('GET').length > 0);
  controller.abort('Enough');
  expect(await writing).toBe('Enough');
  await buckets.close();
  expect((await checking).code).toBe('STORE_UNAVAILABLE');
  expect(sent('GET')).toHaveLength(1);
});
