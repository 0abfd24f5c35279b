import { fileURLToPath } from 'node:url';
import { signUrl } from '@eddycast/auth';
import { createServer } from '@eddycast/server';
import * as kit from '@eddycast/testkit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { popCore } from '../../../server/test/api-clients.js';
import {
  BUCKET,
  bucketIn,
  DOMAIN,
  formats,
  picturesOf,
  SHOW,
  startListener,
} from '../../../server/test/recording-helpers.js';

const { KEYS, tempFolder, waitFor } = kit;
const STALLER = fileURLToPath(new URL('recording-staller.mjs', import.meta.url));
const PICTURES_IN_A_SEGMENT = 20;
const makeClip = () => kit.makeClip({ seconds: 20, size: '64x36', rate: '10', gop: 10 });

function owned(child) {
  onTestFinished(() => child.kill());
  return child;
}

const metric = async ({ url }, name) =>
  Number((await (await fetch(`${url}/metrics`)).text()).match(new RegExp(`^${name} (.*)`, 'm'))?.[1] ?? 0);
const publish = ({ rtmpUrl }, clip, speed = Infinity) =>
  owned(kit.publishWithFfmpeg(clip, signUrl(`${rtmpUrl}/live/show`, { key: KEYS.ingestKey }), { speed }));
const cancelDelay = ({ url }) => popCore(url)('RealTimeRecordCommand', { ...SHOW, Command: 'cancel_delay' });
const delivered = (server) =>
  waitFor('the callbacks', async () => (await metric(server, 'eddycast_callbacks_waiting')) === 0);

async function addRule({ url }, ...list) {
  const listener = await startListener();
  const call = popCore(url);
  await call('AddLiveAppRecordConfig', { ...SHOW, ...BUCKET, ...formats(...list), DelayTime: 600 });
  await call('AddLiveRecordNotifyConfig', { ...DOMAIN, NotifyUrl: listener.url, NeedStatusNotify: true });
  return listener;
}

async function publishWhole(server, listener, clip) {
  expect(await publish(server, clip).exited).toBe(0);
  const told = (event) => listener.events().lastIndexOf(event);
  await waitFor('every segment', async () => (await metric(server, 'eddycast_segments_total')) === 10);
  await delivered(server);
  await waitFor('the pause', () => told('record_paused') > Math.max(told('record_started'), told('record_resumed')));
  await delivered(server);
}

/** Waits for the end of all work, and gives the pictures of each recording. The bucket must hold nothing else. */
async function outcome(server, data, listener, count) {
  await listener.files(count);
  await waitFor('the jobs', async () => (await metric(server, 'eddycast_recording_jobs_waiting')) === 0);
  await delivered(server);
  const uris = listener.created().map(({ uri }) => uri);
  const bucket = bucketIn(data);
  expect(uris).toHaveLength(count);
  expect(bucket.keys().filter((key) => !key.endsWith('.ts'))).toEqual(uris.toSorted());
  return Promise.all(uris.map((uri) => picturesOf(bucket.path(uri))));
}

describe.skipIf(!kit.hasFfmpeg)('SIGKILL leaves one whole recording and its one callback', () => {
  test('while recording', async () => {
    const [data, clip] = [tempFolder(), await makeClip()];
    const first = owned(await kit.startServe(data));
    const listener = await addRule(first, 'm3u8', 'mp4');
    publish(first, clip, 3);
    const listed = await waitFor('three segments', async () => {
      const count = await metric(first, 'eddycast_segments_total');
      return count >= 3 && count;
    });
    await first.kill('SIGKILL');

    const second = owned(await kit.startServe(data));
    await publishWhole(second, listener, clip);
    await cancelDelay(second);
    const source = await picturesOf(clip);
    const [one, other] = await outcome(second, data, listener, 2);
    const before = one.length - source.length;
    expect(before).toBeGreaterThanOrEqual(listed * PICTURES_IN_A_SEGMENT);
    expect(one).toEqual([...source.slice(0, before), ...source]);
    expect(other).toEqual(one);
  });

  test('while waiting for a reconnect', async () => {
    const [data, clip] = [tempFolder(), await makeClip()];
    const first = owned(await kit.startServe(data));
    const listener = await addRule(first, 'm3u8', 'flv');
    await publishWhole(first, listener, clip);
    await first.kill('SIGKILL');
    expect(listener.created()).toEqual([]);

    const clock = { now: () => Date.now() + 600_000 };
    const second = await createServer({ data, httpPort: 0, rtmpPort: 0, rtmpsPort: 0, logLevel: 'error', clock });
    onTestFinished(() => second.close());
    const source = await picturesOf(clip);
    expect(await outcome(second, data, listener, 2)).toEqual([source, source]);
  });

  test.each([
    ['halfway', 0],
    ['stored but not listed', 1],
  ])('while composing: %s', async (point, standing) => {
    const [data, clip] = [tempFolder(), await makeClip()];
    const child = owned(
      kit.startChild(process.execPath, [STALLER, data, point], { ...process.env, ...kit.KEY_VARIABLES }),
    );
    const first = JSON.parse((await waitFor('the server', () => /^.*\n/.exec(child.output.stdout), 60_000))[0]);
    const listener = await addRule(first, 'mp4');
    await publishWhole(first, listener, clip);
    await cancelDelay(first);
    await waitFor('the point', () => child.output.stdout.includes('hanging'));
    await child.kill('SIGKILL');
    expect([bucketIn(data).keys().length, listener.created()]).toEqual([standing, []]);

    const second = owned(await kit.startServe(data));
    expect(await outcome(second, data, listener, 1)).toEqual([await picturesOf(clip)]);
  });
});
