import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join, relative } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { makeClip, waitFor } from '@eddycast/testkit';
import { expect, onTestFinished } from 'vitest';

export const AS_IT_IS = 'VOD_NO_TRANSCODE';

/** Two seconds that are cheap to decode. */
export const tinyClip = (options) =>
  makeClip({ format: 'mp4', seconds: 2, size: '64x36', rate: '10', gop: 10, ...options });

export const put = (url, body, init) => fetch(url, { method: 'PUT', body, duplex: 'half', ...init });

/** Ways to use a server's library. `call` is any client of the API. */
export function libraryOf(server, call = server.invoke) {
  const video = async (VideoId) => (await call('GetVideoInfo', { VideoId })).Video;
  const reaches = (id, Status) =>
    waitFor(`${id} to be ${Status}`, () => video(id).then((found) => found.Status === Status && found), 60_000);
  const create = (params) =>
    call('CreateUploadVideo', { Title: 'A', FileName: 'a.mp4', TemplateGroupId: AS_IT_IS, ...params });
  return {
    video,
    reaches,
    create,
    /** Uploads a video or audio, and gives its id once it is `Normal`. */
    async upload(file, params) {
      const { VideoId, UploadURL } = await create({ FileName: basename(file), ...params });
      expect((await put(UploadURL, readFileSync(file))).status).toBe(200);
      await reaches(VideoId, 'Normal');
      return VideoId;
    },
    streams: async (VideoId, params) => (await call('GetPlayInfo', { VideoId, ...params })).PlayInfoList.PlayInfo,
    /** The files under `buckets/` whose paths hold some text, such as an asset's id. */
    objects(text) {
      const root = join(server.data, 'buckets');
      const entries = existsSync(root) ? readdirSync(root, { recursive: true, withFileTypes: true }) : [];
      const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
      return paths.map((path) => relative(root, path)).filter((path) => path.includes(text));
    },
  };
}

/**
 * As much of S3 as small objects need, with the one bucket `media`, for one test. It knows the storage classes in
 * `classes`, and answers 403 to whatever `refuses` picks.
 */
export async function startStore() {
  const store = { objects: new Map(), classes: ['STANDARD', 'STANDARD_IA', 'GLACIER'], refuses: (_request) => false };
  const server = createServer(async (request, response) => {
    const { method, headers } = request;
    const url = new URL(request.url, 'http://store');
    const [, bucket, ...names] = decodeURIComponent(url.pathname).split('/');
    const key = names.join('/');
    const body = await buffer(request);
    const object = store.objects.get(key);
    const refuse = (status, code) => response.writeHead(status).end(`<Error><Code>${code}</Code></Error>`);

    if (bucket !== 'media') return refuse(404, 'NoSuchBucket');
    if (store.refuses(request)) return refuse(403, 'AccessDenied');
    if (method === 'POST') {
      for (const [, each] of String(body).matchAll(/<Key>(.*?)</g)) store.objects.delete(each);
      return response.end('<DeleteResult/>');
    }
    if (!key) {
      const keys = [...store.objects.keys()].filter((each) => each.startsWith(url.searchParams.get('prefix')));
      return response.end(`<List>${keys.map((each) => `<Contents><Key>${each}</Key></Contents>`).join('')}</List>`);
    }
    if (method === 'PUT' && !headers['x-amz-copy-source']) {
      store.objects.set(key, { body, storageClass: 'STANDARD' });
      return response.end();
    }
    if (!object) return refuse(404, 'NoSuchKey');
    if (method !== 'HEAD' && object.storageClass === 'GLACIER') return refuse(403, 'InvalidObjectState');
    if (method === 'PUT') {
      if (!store.classes.includes(headers['x-amz-storage-class'])) return refuse(400, 'InvalidStorageClass');
      object.storageClass = headers['x-amz-storage-class'];
      return response.end('<CopyObjectResult/>');
    }
    response.writeHead(200, { 'content-length': object.body.length, 'x-amz-storage-class': object.storageClass });
    response.end(object.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const endpoint = `http://127.0.0.1:${server.address().port}`;
  return Object.assign(store, { endpoint, url: `s3://test-id:test-secret@media?endpoint=${endpoint}` });
}
