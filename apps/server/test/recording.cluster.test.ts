import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { signUrl } from '@eddycast/auth';
import * as kit from '@eddycast/testkit';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { popCore } from './api-clients.js';
import { startServer } from './harness.js';
import { around, DOMAIN, formats, SHOW, startListener } from './recording-helpers.js';
import { startReceiver } from './receiver.js';

const { decodedFrames, makeClip, waitFor } = kit;
const ALL = formats({ Format: 'm3u8', SliceDuration: 5 }, { Format: 'cmaf', SliceDuration: 5 }, 'mp4', 'flv');

/** Noise, so that a few small pictures make more than one part. */
const largeClip = () => makeClip({ extra: ['-vf', 'noise=alls=100:allf=t', '-qp', '10', '-preset', 'ultrafast'] });

describe.skipIf(!kit.hasCeph() || !kit.hasFfmpeg)('recording to Ceph', () => {
  let ceph;
  beforeAll(async () => void (ceph = await kit.startCeph()));
  afterEach(() => ceph.startGateway());
  afterAll(() => ceph?.stop());

  /** Sets up a new bucket, a rule and callbacks through Alibaba's client. */
  async function record(server, Bucket, rule) {
    const call = popCore(server.url);
    const listener = await startListener();
    await ceph.createBucket(Bucket);
    await call('AddLiveRecordNotifyConfig', { ...DOMAIN, NotifyUrl: listener.url, NeedStatusNotify: true });
    await call('AddLiveAppRecordConfig', { ...SHOW, OssEndpoint: 'local', OssBucket: Bucket, ...rule });
    return {
      call,
      listener,
      keys: async () => ((await ceph.s3.listObjectsV2({ Bucket })).Contents ?? []).map(({ Key }) => Key),
      uploads: async () => (await ceph.s3.listMultipartUploads({ Bucket })).Uploads ?? [],
      /** Ends the recording once its publisher has left. */
      async finish(publisher) {
        expect(await publisher.exited, publisher.output.stderr).toBe(0);
        await waitFor('the pause', () => listener.events().includes('record_paused'), 120_000);
        await call('RealTimeRecordCommand', { ...SHOW, Command: 'cancel_delay' });
      },
      /** Waits for so many files, and has ffmpeg read each straight from Ceph. */
      async expectFiles(count, clip) {
        await waitFor(`${count} files`, () => listener.created().length >= count, 120_000);
        const wanted = { video: await decodedFrames(clip, 'video'), audio: await decodedFrames(clip, 'audio') };
        const keys = listener.created().map(({ uri }) => uri);
        for (const key of keys) {
          for (const kind of ['video', 'audio']) {
            expect(await decodedFrames(`${ceph.endpoint}/${Bucket}/${key}`, kind), `${kind} of ${key}`).toEqual(
              wanted[kind],
            );
          }
        }
        expect(listener.created()).toHaveLength(count);
        return keys;
      },
    };
  }

  test("each format has the source's frames, large files go up in parts, and RemoveFile takes all away", async () => {
    const clip = await largeClip();
    const server = await startServer({ storage: ceph.storageUrl });
    const elsewhere = await startReceiver();
    const rule = { ...ALL, OssEndpoint: `127.0.0.1:${elsewhere.port}` };
    const { call, keys, finish, expectFiles } = await record(server, 'formats', rule);
    await finish(server.publish('show', clip, { speed: Infinity }));
    await expectFiles(4, clip);

    const listed = await call('DescribeLiveStreamRecordIndexFiles', { ...SHOW, ...around(Date.now()) });
    const files = listed.RecordIndexInfoList.RecordIndexInfo;
    expect(files.map(({ Format }) => Format).sort()).toEqual(['cmaf', 'flv', 'm3u8', 'mp4']);
    const mp4 = files.find(({ Format }) => Format === 'mp4');
    const stored = await ceph.s3.headObject({ Bucket: 'formats', Key: mp4.OssObject });
    expect(stored).toMatchObject({ ContentType: 'video/mp4', ETag: expect.stringMatching(/-[2-9]"$/) });
    const seek = ['-ss', '4.5'];
    expect(await decodedFrames(mp4.RecordUrl, 'video', seek)).toEqual(await decodedFrames(clip, 'video', seek));

    const RecordId = files.map((file) => file.RecordId);
    await call('DeleteLiveStreamRecordIndexFiles', { ...SHOW, RecordId, RemoveFile: true });
    await waitFor('the bucket to be empty', async () => (await keys()).length === 0, 120_000);
    expect(existsSync(join(server.data, 'buckets'))).toBe(false);
    expect(elsewhere.calls).toEqual([]);
  });

  test('a rule for a bucket that Ceph does not have is refused', async () => {
    const call = popCore((await startServer({ storage: ceph.storageUrl })).url);
    const adding = call('AddLiveAppRecordConfig', { ...SHOW, OssEndpoint: 'local', OssBucket: 'missing', ...ALL });
    await expect(adding).rejects.toMatchObject({ code: 'InvalidOssBucket.NotFound' });
  });

  test('an outage in mid-stream sends record_error, and afterwards the whole recording arrives', async () => {
    const clip = await makeClip({ seconds: 24 });
    const server = await startServer({ storage: ceph.storageUrl });
    const { listener, keys, finish, expectFiles } = await record(server, 'outage', ALL);
    const publisher = server.publish('show', clip, { speed: 4 });
    await waitFor('the first slice', async () => (await keys()).length > 0, 120_000);
    await ceph.stopGateway();
    await finish(publisher);
    await waitFor('record_error', () => listener.events().includes('record_error'), 120_000);
    expect(listener.created()).toEqual([]);

    await ceph.startGateway();
    await expectFiles(4, clip);
    expect(listener.errors()).toEqual(['StoreUnavailable']);
    // Six slices of each kind, one CMAF header and the four files: no retry has left a second copy.
    expect(await keys()).toHaveLength(17);
    const told = JSON.stringify([server.logs, listener.calls.map(({ body }) => body)]);
    for (const key of Object.values(ceph.keys)) expect(told).not.toContain(key);
  });

  test('SIGKILL amid an upload leaves no object, and a restart stores one and clears away the parts', async () => {
    const [clip, data] = [await largeClip(), kit.tempFolder()];
    const relay = await startRelay(ceph.endpoint, 'partNumber=2');
    const { accessKeyId, secretAccessKey } = ceph.keys;
    const variables = { ...kit.KEY_VARIABLES, AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey };
    async function serve(endpoint) {
      const args = ['--storage', `s3://eddycast?endpoint=${endpoint}`];
      const server = await kit.startServe(data, args, { ...variables, AWS_SESSION_TOKEN: '' });
      onTestFinished(() => server.kill());
      return server;
    }

    const first = await serve(relay.url);
    const { keys, uploads, finish, expectFiles } = await record(first, 'crash', formats('mp4'));
    const token = { key: kit.KEYS.ingestKey, timestamp: Math.floor(Date.now() / 1000) };
    await finish(kit.publishWithFfmpeg(clip, signUrl(`${first.rtmpUrl}/live/show`, token), { speed: Infinity }));
    await waitFor('the second part', () => relay.stuck, 120_000);
    await first.kill();
    expect([await keys(), (await uploads()).length]).toEqual([[], 1]);

    await serve(ceph.endpoint);
    expect(await expectFiles(1, clip)).toEqual(await keys());
    expect(await uploads()).toEqual([]);
  });
});

/** Passes connections on to `target`, until a request has `mark` in it. From then on it passes nothing. */
async function startRelay(target, mark) {
  const relay = { url: '', stuck: false };
  const server = createServer((client) => {
    const upstream = connect(Number(new URL(target).port), '127.0.0.1');
    client.on('data', (bytes) => (relay.stuck ||= bytes.includes(mark)) || upstream.write(bytes));
    upstream.pipe(client);
    for (const socket of [client, upstream]) socket.on('error', () => undefined);
    client.on('close', () => upstream.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  relay.url = `http://127.0.0.1:${server.address().port}`;
  return relay;
}
