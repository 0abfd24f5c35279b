import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decodedFrames, ffmpeg, hasFfmpeg, waitFor } from '@eddycast/testkit';
import { beforeAll, describe, expect, it } from 'vitest';
import { openapiCore, popCore } from './api-clients.js';
import { actionsOf, refusedWith } from './api-helpers.js';
import { bytesAt, manualClock, startServer } from './harness.js';
import { AS_IT_IS, libraryOf, put, startStore, tinyClip } from './library-helpers.js';

const LIMIT = 200_000;
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><script>document.title="ran"</script></svg>';

const decode = (text) => JSON.parse(Buffer.from(text, 'base64').toString());
const statusOf = async (url, init) => (await fetch(url, init)).status;

/** A PUT whose body the test writes. `answer` gives its status. */
function beginPut(url, headers) {
  const sending = request(url, { method: 'PUT', headers, agent: false }).on('error', () => undefined);
  const answer = new Promise((resolve) => sending.on('response', (response) => resolve(response.resume().statusCode)));
  sending.flushHeaders();
  return Object.assign(sending, { answer });
}

describe.skipIf(!hasFfmpeg)('files of the library', () => {
  let server, library, clip, bytes;
  beforeAll(async () => {
    server = await startServer({ uploadLimit: LIMIT, apiRateLimit: 10_000 });
    library = libraryOf(server);
    bytes = readFileSync((clip = await tinyClip()));
  });

  function lay(key, content) {
    const path = join(server.data, 'buckets', 'shelf', key);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }
  const register = (urls, params) =>
    server.invoke('RegisterMedia', { RegisterMetadatas: urls.map((FileURL) => ({ FileURL, Title: 'A' })), ...params });

  it.each([
    ['pop-core', (url) => popCore(url, 'POST')],
    ['openapi-core', openapiCore],
  ])('%s drives every action', async (name, connect) => {
    const [client, driven] = [connect(server.url), new Set()];
    const call = (action, params) => (driven.add(action), client(action, params));
    const details = { Title: '讲座', Description: 'About', Tags: 'a,b', AppId: 'app-2' };
    const { CateId } = (await server.invoke('AddCategory', { CateName: name })).Category;

    const { VideoId, UploadAddress, UploadAuth, UploadURL } = await call('CreateUploadVideo', {
      ...{ ...details, CateId, FileName: 'C:\\talks\\讲 "1".MP4', FileSize: bytes.length },
      ...{ TemplateGroupId: AS_IT_IS, MediaSource: 'editing', StorageLocation: 'own.oss-cn-shanghai.aliyuncs.com' },
    });
    const { Endpoint, Bucket, FileName } = decode(UploadAddress);
    expect([Bucket, `${Endpoint}/${FileName}?auth_key=${decode(UploadAuth).SecurityToken}`]).toEqual([
      'own',
      UploadURL,
    ]);
    await expect(call('GetPlayInfo', { VideoId })).rejects.toEqual(refusedWith('Forbidden.IllegalStatus', 'Uploading'));
    const sent = await put((await call('RefreshUploadVideo', { VideoId })).UploadURL, bytes);
    expect([sent.headers.get('access-control-allow-origin'), await sent.json()]).toEqual([
      '*',
      { MediaId: VideoId, Size: bytes.length },
    ]);
    expect(await library.reaches(VideoId, 'Normal')).toMatchObject({ ...details, CateId, Size: bytes.length });
    const Match = `MediaSource in ('editing') and CateId=${CateId}`;
    expect((await server.invoke('SearchMedia', { Match })).MediaList).toMatchObject([{ MediaId: VideoId }]);
    await expect(call('RefreshUploadVideo', { VideoId })).rejects.toEqual(refusedWith('Forbidden.IllegalStatus'));

    const { PlayInfoList } = await call('GetPlayInfo', { VideoId, Formats: 'm3u8,MP4', Definition: 'OD' });
    const facts = { Width: 64, Height: 36, Fps: '10', Size: bytes.length };
    expect(PlayInfoList.PlayInfo).toMatchObject([{ Format: 'mp4', StreamType: 'video', ...facts }]);
    expect(await decodedFrames(PlayInfoList.PlayInfo[0].PlayURL, 'video')).toEqual(await decodedFrames(clip, 'video'));
    for (const filter of [{ Formats: 'flv' }, { Definition: 'HD' }, { StreamType: 'audio' }]) {
      const none = refusedWith('InvalidVideo.NoneStream', 'OD mp4 video');
      await expect(call('GetPlayInfo', { VideoId, ...filter })).rejects.toEqual(none);
    }
    const { Mezzanine } = await call('GetMezzanineInfo', { VideoId });
    expect(Mezzanine).toMatchObject({ Status: 'Normal', ...facts });
    const disposition = (await fetch(Mezzanine.FileURL)).headers.get('content-disposition');
    expect(disposition).toBe("attachment; filename*=UTF-8''%E8%AE%B2%20%221%22.MP4");

    const moved = await call('UpdateMediaStorageClass', { MediaIds: `${VideoId},none`, StorageClass: 'IA' });
    expect(moved).toMatchObject({ Status: 'Success', IgnoredList: { MediaId: ['none'] } });
    await waitFor('the class', async () => (await library.video(VideoId)).StorageClass === 'IA');

    const png = (await ffmpeg('-i', clip, '-frames:v', '1', '-c:v', 'png', '-f', 'image2pipe', '-')).stdout;
    const image = await call('CreateUploadImage', { ...details, ImageType: 'cover', CateId });
    await put(image.UploadURL, png);
    const imageInfo = async () => (await server.invoke('GetImageInfo', { ImageId: image.ImageId })).ImageInfo;
    await waitFor('the image', async () => (await imageInfo()).Status === 'Normal');
    expect([await bytesAt(image.ImageURL), await bytesAt((await imageInfo()).URL)]).toEqual([png, png]);

    const subtitles = { ...details, BusinessType: 'subtitle', MediaExt: 'vtt', CateIds: `${CateId}` };
    const attached = await call('CreateUploadAttachedMedia', subtitles);
    await put(attached.UploadURL, 'WEBVTT\n');
    expect((await fetch(attached.MediaURL)).headers.get('content-type')).toBe('text/vtt');

    lay(`${name}.mp4`, bytes);
    const RegisterMetadatas = JSON.stringify([{ FileURL: `oss://shelf/${name}.mp4`, Title: 'A', Tags: 'c', CateId }]);
    const { RegisteredMediaList } = await call('RegisterMedia', { RegisterMetadatas, TemplateGroupId: AS_IT_IS });
    expect(await library.reaches(RegisteredMediaList[0].MediaId, 'Normal')).toMatchObject({ Tags: 'c', CateId });
    expect(driven).toEqual(actionsOf('Library files'));
  });

  it.each([
    [{ FileName: 'talk' }, 'InvalidFileName.Extension', 'extension'],
    [{ FileName: 'talk.M3U8' }, 'InvalidFileName.Extension', 'RegisterMedia'],
    [{ FileSize: LIMIT + 1 }, 'InvalidParameter', 'upload-limit'],
    [{ StorageLocation: '..' }, 'InvalidStorageLocation.Malformed', 'bucket'],
    [{ TemplateGroupId: 'none' }, 'InvalidTemplateGroupId.NotFound', ''],
    [{ CateId: 999_999 }, 'InvalidCateId.NotFound', ''],
  ])('refuses to make an asset with %j', async (params, code, word) => {
    await expect(library.create({ Title: 'refused', ...params })).rejects.toEqual(refusedWith(code, word));
    expect((await server.invoke('SearchMedia', { Match: "Title='refused'" })).Total).toBe(0);
  });

  it('takes audio by its extension', async () => {
    const sound = await tinyClip({ format: 'mp3', video: false, audio: 'libmp3lame' });
    const VideoId = await library.upload(sound);
    const { VideoBase, PlayInfoList } = await server.invoke('GetPlayInfo', { VideoId, StreamType: 'audio' });
    expect(VideoBase.MediaType).toBe('audio');
    expect(await decodedFrames(PlayInfoList.PlayInfo[0].PlayURL, 'audio')).toEqual(await decodedFrames(sound, 'audio'));
  });

  it('takes another try after an upload that was too large, empty, cut short or not media', async () => {
    const { VideoId, UploadURL } = await library.create();
    expect(await beginPut(UploadURL, { 'content-length': 1e12 }).answer).toBe(413);
    const endless = beginPut(UploadURL);
    endless.write(Buffer.alloc(LIMIT + 1));
    expect(await endless.answer).toBe(413);
    expect((await put(UploadURL, '')).status).toBe(400);
    const cut = beginPut(UploadURL, { 'content-length': bytes.length });
    cut.write(bytes.subarray(0, 1000));
    await waitFor('the upload to begin', () => library.objects('.partial').length > 0);
    cut.destroy();
    await waitFor('the part to be removed', () => library.objects('.partial').length === 0);
    expect([library.objects(VideoId), (await library.video(VideoId)).Status]).toEqual([[], 'Uploading']);

    await put(UploadURL, '{"not": "media"', { headers: { 'content-type': 'application/json' } });
    await library.reaches(VideoId, 'UploadFail');
    await put(UploadURL, bytes);
    expect((await library.reaches(VideoId, 'Normal')).FailureReason).toBeUndefined();
    expect(await bytesAt((await library.streams(VideoId))[0].PlayURL)).toEqual(bytes);
    expect(library.objects(`${VideoId}/source/`)).toHaveLength(1);
  });

  it('keeps the first of two uploads to end, whole', async () => {
    const { VideoId, UploadURL } = await library.create();
    const [slow, quick] = [beginPut(UploadURL), beginPut(UploadURL)];
    slow.write(Buffer.alloc(3000));
    quick.write(bytes.subarray(0, 3000));
    await waitFor('both to begin', () => library.objects('.partial').length === 2);
    expect(await quick.end(bytes.subarray(3000)).answer).toBe(200);
    expect(await slow.end(Buffer.alloc(3000)).answer).toBe(409);
    expect((await put(UploadURL, bytes)).status).toBe(409);
    await library.reaches(VideoId, 'Normal');
    expect(await bytesAt((await library.streams(VideoId))[0].PlayURL)).toEqual(bytes);
    expect(library.objects(`${VideoId}/source/`)).toHaveLength(1);
  });

  it('ends an upload whose asset is deleted, and leaves nothing', async () => {
    const { VideoId, UploadURL } = await library.create();
    const sending = beginPut(UploadURL);
    sending.write(bytes);
    await waitFor('the upload to begin', () => library.objects('.partial').length > 0);
    const closed = new Promise((resolve) => sending.on('close', resolve));
    await server.invoke('DeleteVideo', { VideoIds: VideoId });
    await closed;
    await waitFor('the part to be removed', () => library.objects('.partial').length === 0);
    expect([library.objects(VideoId), (await put(UploadURL, bytes)).status]).toEqual([[], 404]);
  });

  it('serves ranges to a URL that is signed for that file and purpose, while the asset allows it', async () => {
    const { VideoId, UploadURL } = await library.create();
    await put(UploadURL, bytes);
    await library.reaches(VideoId, 'Normal');
    const [{ PlayURL }] = await library.streams(VideoId);
    const part = await fetch(PlayURL, { headers: { range: 'bytes=10-19' } });
    expect([part.status, Buffer.from(await part.arrayBuffer())]).toEqual([206, bytes.subarray(10, 20)]);
    expect(Object.fromEntries(part.headers)).toMatchObject({ 'access-control-allow-origin': '*' });
    const cover = await waitFor('the cover', async () => (await library.video(VideoId)).CoverURL);
    expect((await fetch(cover)).headers.get('content-type')).toBe('image/jpeg');

    const [path, query] = PlayURL.split('?');
    const forged = [path, `${cover.split('?')[0]}?${query}`, PlayURL.replace('key=', 'key=1'), UploadURL];
    for (const url of [...forged, PlayURL.replace('-play-', '-download-')]) expect(await statusOf(url), url).toBe(403);
    expect((await put(PlayURL, bytes)).status).toBe(403);

    const mezzanine = async () => (await server.invoke('GetMezzanineInfo', { VideoId })).Mezzanine;
    const { FileURL } = await mezzanine();
    await server.invoke('UpdateVideoInfo', { VideoId, DownloadSwitch: 'off' });
    expect([(await mezzanine()).FileURL, await statusOf(FileURL), await statusOf(PlayURL)]).toEqual([
      undefined,
      403,
      200,
    ]);
    await server.invoke('CreateAudit', { AuditContent: [{ VideoId, Status: 'Blocked' }] });
    expect(await statusOf(PlayURL)).toBe(403);
    await expect(library.streams(VideoId)).rejects.toEqual(refusedWith('Forbidden.IllegalStatus', 'Blocked'));

    await server.invoke('DeleteVideo', { VideoIds: VideoId });
    expect(await statusOf(cover)).toBe(404);
    await waitFor('the objects to go', () => library.objects(VideoId).length === 0);
  });

  it.each([
    ['logo.svg', 'image/svg+xml'],
    ['page.html', 'application/octet-stream'],
    ['page.constructor.xml', 'application/octet-stream'],
  ])('serves %s so that it runs no script', async (FileName, type) => {
    const { UploadURL, MediaURL } = await server.invoke('CreateUploadAttachedMedia', {
      BusinessType: 'material',
      FileName,
    });
    await put(UploadURL, SVG, { headers: { 'content-type': 'text/html' } });
    expect(Object.fromEntries((await fetch(MediaURL)).headers)).toMatchObject({
      'content-type': type,
      'content-security-policy': expect.stringMatching(/^sandbox;/),
      'x-content-type-options': 'nosniff',
    });
  });

  it('registers an object once by any of its URLs, and leaves it when the asset goes', async () => {
    const path = lay('录 像/a#1.mp4', bytes);
    const key = encodeURI('录 像/a#1.mp4').replace('#', '%23');
    const urls = [
      `oss://shelf/${key}`,
      pathToFileURL(path).href,
      `https://shelf.oss-cn-shanghai.aliyuncs.com/${key}?a=b`,
    ];
    const { RegisteredMediaList: list } = await register(urls);
    const { MediaId } = list[0];
    expect(list).toEqual(urls.map((FileURL, i) => ({ FileURL, MediaId, NewRegister: i === 0 })));
    await waitFor('the probe', async () => (await library.video(MediaId)).Duration > 1.9);
    await expect(library.streams(MediaId)).rejects.toEqual(refusedWith('Forbidden.IllegalStatus', 'UploadSucc'));
    expect(await bytesAt((await server.invoke('GetMezzanineInfo', { VideoId: MediaId })).Mezzanine.FileURL)).toEqual(
      bytes,
    );
    const moved = await server.invoke('UpdateMediaStorageClass', { MediaIds: MediaId, StorageClass: 'IA' });
    expect(moved).toMatchObject({ Status: 'Failed', ForbiddenList: { MediaForbiddenReasonDTO: [{ MediaId }] } });
    await server.invoke('DeleteVideo', { VideoIds: MediaId });
    await waitFor('its own objects to go', () => library.objects(MediaId).length === 0);
    expect(readFileSync(path)).toEqual(bytes);
  });

  it('registers nothing outside the buckets, and no playlist that leads there', async () => {
    const outside = join(server.data, 'outside.mp4');
    writeFileSync(outside, bytes);
    const playlist = (name, line) => (lay(name, `#EXTM3U\r\n#EXTINF:2,\r\n${line}\r\n`), `oss://shelf/${name}`);
    const [owned] = library.objects(`${await library.upload(clip)}/source/`);
    const cases = [
      [outside, 'buckets'],
      [pathToFileURL(outside).href, 'buckets'],
      [`${server.url}/a.mp4`, 'buckets'],
      ['oss://shelf/..%2F..%2Foutside.mp4', 'plain relative path'],
      ['oss://shelf/none.mp4', 'no object'],
      ['oss://shelf/none', 'extension'],
      [`oss://${owned}`, 'belongs to an asset'],
      [playlist('up.m3u8', '../../outside.mp4'), 'within its bucket'],
      [playlist('far.m3u8', `${server.url}/a.ts`), 'within its bucket'],
      [playlist('key.m3u8', '#EXT-X-KEY:METHOD=AES-128,URI="k"'), 'EXT-X-KEY'],
    ];
    expect(await register(cases.map(([url]) => url))).toEqual({
      RegisteredMediaList: [],
      FailedFileURLs: cases.map(([url]) => url),
      FailedReasons: cases.map(([, word]) => expect.stringContaining(word)),
    });
  });

  it('gives URLs under the public name, which hold for AuthTimeout, also across a restart', async () => {
    const options = { clock: manualClock(), publicUrl: 'https://video.example' };
    const first = await startServer(options);
    const local = (url, { ports }) => url.replace(/^https:\/\/video\.example\//, `http://127.0.0.1:${ports.http}/`);
    const own = libraryOf(first);
    const { VideoId, UploadURL } = await own.create();
    expect(UploadURL).toMatch(/^https:\/\/video\.example\//);
    await put(local(UploadURL, first), bytes);
    await own.reaches(VideoId, 'Normal');
    const [{ PlayURL }] = await own.streams(VideoId, { AuthTimeout: 100 });
    await first.close();

    const second = await startServer({ ...options, data: first.data });
    options.clock.advance(100_000);
    expect(await statusOf(local(PlayURL, second))).toBe(200);
    options.clock.advance(1000);
    expect(await statusOf(local(PlayURL, second))).toBe(403);
  });

  it('passes classes and deletions on to an S3 store, however long it refuses them', async () => {
    const store = await startStore();
    let own = await startServer({ storage: store.url });
    const restart = async () => {
      await own.close();
      store.refuses = () => false;
      own = await startServer({ storage: store.url, data: own.data });
    };
    const VideoId = await libraryOf(own).upload(clip);
    await waitFor('the cover', async () => (await libraryOf(own).video(VideoId)).CoverURL);
    const move = (StorageClass, Scope) =>
      own.invoke('UpdateMediaStorageClass', { MediaIds: VideoId, StorageClass, Scope });
    const label = async () => (await libraryOf(own).video(VideoId)).StorageClass;
    const settles = (wanted) => waitFor(wanted, async () => (await label()) === wanted);
    const cold = () =>
      [...store.objects].flatMap(([key, { storageClass }]) => (storageClass === 'STANDARD' ? [] : [key, storageClass]));
    const refusal = () =>
      waitFor('the refusal', () => own.logs.some(({ msg }) => msg === 'A chore will be tried again'));

    store.refuses = ({ headers }) => 'x-amz-copy-source' in headers;
    await move('IA', 'SourceFile');
    await refusal();
    expect([await label(), (await move('Archive')).Status]).toEqual(['SourceChanging', 'Failed']);
    await restart();
    await settles('SourceIA');
    expect(cold()).toEqual([expect.stringContaining('/source/'), 'STANDARD_IA']);
    const [{ PlayURL }] = await libraryOf(own).streams(VideoId);
    expect(await bytesAt(PlayURL)).toEqual(bytes);

    expect((await move('ColdArchive')).Status).toBe('Success');
    await settles('SourceIA');
    await move('Archive');
    await settles('Archive');
    expect(cold()).toEqual([expect.stringContaining('/source/'), 'GLACIER']);
    expect((await (await fetch(PlayURL)).json()).message).toContain('archived');

    store.objects.set('a.mp4', { body: bytes, storageClass: 'STANDARD' });
    const RegisterMetadatas = [{ FileURL: `${store.endpoint}/media/a.mp4`, Title: 'A' }];
    const [{ MediaId }] = (await own.invoke('RegisterMedia', { RegisterMetadatas })).RegisteredMediaList;
    store.refuses = ({ method }) => method === 'POST';
    await own.invoke('DeleteVideo', { VideoIds: [VideoId, MediaId] });
    await refusal();
    expect(store.objects.size).toBeGreaterThan(2);
    await restart();
    await waitFor('the objects to go', () => store.objects.size === 1);
    expect([...store.objects.keys()]).toEqual(['a.mp4']);
  });
});
