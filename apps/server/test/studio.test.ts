import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { verifyUrl } from '@eddycast/auth';
import { createClient } from '@eddycast/openapi';
import { decodedFrames, hasFfmpeg, KEYS, makeClip, tempFolder, waitFor } from '@eddycast/testkit';
import { describe, expect, test } from 'vitest';
import { openapiCore, popCore } from './api-clients.js';
import { actionsOf, byDomain, packetsOf, refusedWith } from './api-helpers.js';
import { getMediaPlaylist, manualClock, readPackets, startServer } from './harness.js';
import { startReceiver } from './receiver.js';

const SHOW = { AppName: 'live', StreamName: 'show' };
const HERE = { DomainName: 'localhost', ...SHOW };
const REFUSED = refusedWith('InvalidSignInToken');

const bearer = (server, token) => createClient({ endpoint: server.url, token });
const works = (server, token) => bearer(server, token).call('DescribeLiveUserDomains');
const newToken = async (server, params) => (await server.invoke('CreateSignInToken', params)).Token;

test("Alibaba's clients can call every action", async () => {
  const server = await startServer();
  const receiver = await startReceiver();
  await server.invoke('SetLiveStreamsNotifyUrlConfig', { DomainName: 'push.localhost', NotifyUrl: receiver.url });
  const source = await server.connect('show');
  source.send(packetsOf(5));
  await source.publication.listed();
  await receiver.call(1);

  const story = [
    ['CreateSignInToken', { ValidSeconds: 60 }, { Token: expect.stringMatching(/^\w{48}$/) }],
    ['RevokeSignInToken', { All: true }, {}],
    ['DescribeLiveStreamUrls', SHOW, { Play: { Hls: expect.stringContaining('/live/show.m3u8?auth_key=') } }],
    ['DescribeLiveStreamsHealth', {}, { Streams: { Stream: [{ ...HERE, Video: { Codec: 'h264' } }] } }],
    ['DescribeLiveShiftStreams', HERE, { Streams: { Stream: [{ ...HERE, Online: true }] } }],
    ['DescribeLiveStreamPicture', HERE, { Picture: { Width: expect.any(Number) } }],
    ['DescribeCallbackDeliveries', SHOW, { Deliveries: { Delivery: [{ Event: 'publish' }] } }],
  ];
  expect(new Set(story.map(([name]) => name))).toEqual(actionsOf('Studio'));
  for (const call of [popCore(server.url), openapiCore(server.url)]) {
    for (const [name, params, answer] of story) expect(await call(name, params), name).toMatchObject(answer);
  }
});

describe('sign-in tokens', () => {
  test('work until they expire or are revoked, and cannot make more', async () => {
    const clock = manualClock();
    const server = await startServer({ clock });
    const [short, one, two] = [
      await newToken(server, { ValidSeconds: 60 }),
      await newToken(server),
      await newToken(server),
    ];
    clock.advance(59_999);
    await works(server, short);
    clock.advance(1);
    await expect(works(server, short)).rejects.toEqual(REFUSED);
    await expect(works(server, one.slice(0, -1))).rejects.toEqual(REFUSED);
    await expect(bearer(server, one).call('CreateSignInToken')).rejects.toEqual(refusedWith('IllegalOperation'));
    await expect(bearer(server, one).call('RevokeSignInToken')).rejects.toEqual(refusedWith('InvalidParameter'));

    await bearer(server, one).call('RevokeSignInToken', { Token: one });
    await expect(works(server, one)).rejects.toEqual(REFUSED);
    await bearer(server, two).call('RevokeSignInToken', { All: true });
    await expect(works(server, two)).rejects.toEqual(REFUSED);
  });

  test('outlast a restart but not a new secret, and are written nowhere', async () => {
    const first = await startServer();
    const token = await newToken(first);
    const answer = await fetch(`${first.url}/?Action=DescribeLiveUserDomains`, {
      headers: { authorization: `bearer ${token}` },
    });
    expect(await answer.json()).toMatchObject({ TotalCount: 2 });
    await first.close();
    const files = (await readdir(first.data, { withFileTypes: true })).filter((entry) => entry.isFile());
    const written = await Promise.all(files.map(({ name }) => readFile(join(first.data, name), 'latin1')));
    expect(written.join().includes('sign_in_tokens')).toBe(true);
    expect((written.join() + JSON.stringify(first.logs)).includes(token)).toBe(false);

    const second = await startServer({ data: first.data });
    await works(second, token);
    await second.close();
    const third = await startServer({ data: first.data, secrets: { ...KEYS, accessKeySecret: 'another' } });
    await expect(works(third, token)).rejects.toEqual(REFUSED);
  });
});

test('URLs are signed by the right domains, name a host that leads to them, and follow what is offered', async () => {
  const server = await startServer({ clock: manualClock() });
  const domains = byDomain(server);
  const urls = (params) => server.invoke('DescribeLiveStreamUrls', { ...SHOW, ...params });
  await server.addPackaging({ Protocol: 'HLSDASH_CMAF', SegmentNum: 3, SegmentDuration: 2 });
  await (await domains.publish('live/show')).feed(5);

  const { Ingest, Play } = await urls();
  expect([Play.OnHost, Play.Llhls, Play.ExpireTime]).toEqual([true, undefined, '2026-01-11T12:00:04Z']);
  const clip = `${Play.Clip}&lhs_start_human_s_0=20260110120000&lhs_vodend_human_s_0=20260110120002`;
  for (const url of [Play.Hls, Play.Cmaf, Play.Dash, clip]) expect((await fetch(url)).status, url).toBe(200);
  expect(`${Ingest.Server}/${Ingest.StreamKey}`).toBe(server.ingestUrl('show'));
  expect((await urls({ Host: '192.168.1.9' })).Ingest.Server).toBe(`rtmp://192.168.1.9:${server.ports.rtmp}/live`);

  await domains.add('.example.com', 'streaming', 'playkey2');
  expect((await urls({ DomainName: '.example.com' })).Ingest).toBeUndefined();
  await domains.add('in.example.org', 'ingest', 'pushkey2', '.example.com');
  const signedBy = (url, key) => [new URL(url).hostname, verifyUrl(url, { key, now: server.context.clock.now() }).ok];
  const named = await urls({ DomainName: 'in.example.org' });
  expect([signedBy(named.Play.Hls, 'playkey2'), named.Play.OnHost]).toEqual([['live.example.com', true], false]);
  const there = await urls({ Host: 'TV.example.com' });
  expect([signedBy(there.Play.Hls, 'playkey2'), there.Play.OnHost]).toEqual([['tv.example.com', true], true]);
  expect([signedBy(there.Ingest.Rtmp, 'pushkey2'), there.Ingest.OnHost]).toEqual([['in.example.org', true], false]);

  await domains.setFunctions('localhost', { aliauth: { auth_type: 'no_auth' } });
  expect((await urls()).Play).toMatchObject({ Clip: `${server.url}/live/show.mp4`, ExpireTime: undefined });
});

describe.skipIf(!hasFfmpeg)('health and pictures', () => {
  const healthOf = async (server) => (await server.invoke('DescribeLiveStreamsHealth', SHOW)).Streams.Stream[0];
  const codes = ({ Warnings }) => Warnings.Warning.map(({ Code }) => Code);
  const clip = (gop) => makeClip({ format: 'flv', seconds: 20, size: '64x36', rate: '10', gop });
  const between = (packets, from, to) => packets.filter(({ dts }) => dts >= from * 90_000 && dts < to * 90_000);

  test('a stream starts, is well, has viewers, needs repair and stalls', async () => {
    const clock = manualClock();
    const server = await startServer({ clock });
    const packets = await readPackets(await clip(10));
    const source = await server.connect('show');
    expect(await healthOf(server)).toMatchObject({ Health: 'starting', Video: undefined });

    source.send(between(packets, 0, 7));
    await source.publication.listed();
    const playlist = await getMediaPlaylist(server.playUrl('/live/show.m3u8'));
    for (const agent of ['one', 'two', 'one']) {
      await fetch(playlist.resolve(playlist.segments[0].uri), { headers: { 'user-agent': agent } });
    }
    source.publication.attend();
    expect(await healthOf(server)).toMatchObject({
      Health: 'good',
      Protocol: 'rtmp',
      Video: { Codec: 'h264', Width: 64, Height: 36, FrameRate: 10, Gop: 1 },
      Audio: { Codec: 'aac' },
      Viewers: 3,
    });

    for (const packet of between(packets, 0, 1)) source.publication.packet(packet);
    await source.publication.listed();
    const repaired = await healthOf(server);
    expect([repaired.Health, codes(repaired)]).toEqual(['warning', ['Timestamps']]);
    expect(repaired.Repairs.Repair).toContainEqual(expect.objectContaining({ Kind: 'timestamp-jump' }));

    clock.advance(31_000);
    const stalled = await healthOf(server);
    expect([stalled.Health, codes(stalled), stalled.Viewers]).toEqual(['stalled', ['Stalled'], 1]);
  });

  test('an encoder that is slow, with a long GOP, is warned of both', async () => {
    const clock = manualClock();
    const server = await startServer({ clock });
    const packets = await readPackets(await clip(40));
    const { publication } = await server.connect('show');
    for (let second = 0; second < 20; second++) {
      for (const packet of between(packets, second, second + 1)) publication.packet(packet);
      await publication.listed();
      clock.advance(2000);
    }
    const health = await healthOf(server);
    expect(codes(health)).toEqual(['Slow', 'LongGop']);
    expect(health.Warnings.Warning[0].Message).toMatch(/at 5\d% of real time/);
  });

  test('the picture is the latest key frame, on the air and after it, and the stream is listed until it expires', async () => {
    const clock = manualClock();
    const server = await startServer({ clock });
    const file = await clip(10);
    const [frames, packets] = [await decodedFrames(file, 'video'), await readPackets(file)];
    const picture = async () => {
      const path = join(tempFolder(), 'picture.mp4');
      await writeFile(
        path,
        Buffer.from((await server.invoke('DescribeLiveStreamPicture', HERE)).Picture.Mp4, 'base64'),
      );
      return decodedFrames(path, 'video');
    };
    const kept = async () => (await server.invoke('DescribeLiveShiftStreams')).Streams.Stream;
    expect(await server.invoke('DescribeLiveStreamPicture', HERE)).toEqual({});

    const source = await server.connect('show');
    source.send(between(packets, 0, 4.6));
    expect(await picture()).toEqual([frames[40]]);
    source.send(between(packets, 4.6, 7.5));
    await source.end();
    expect(await picture()).toEqual([frames[70]]);

    expect(await kept()).toMatchObject([
      { ...HERE, Online: false, StartTime: '2026-01-10T12:00:00Z', EndTime: '2026-01-10T12:00:07Z' },
    ]);
    clock.advance(2 * 86_400_000);
    await server.context.segments.sweep({ now: clock.now() });
    expect(await kept()).toEqual([]);
  });
});

test('deliveries are listed with each attempt, while they wait and afterwards, and without secrets', async () => {
  const server = await startServer();
  const receiver = await startReceiver(() => (receiver.calls.length === 1 ? 503 : undefined));
  const list = async (params) => (await server.invoke('DescribeCallbackDeliveries', params)).Deliveries.Delivery;
  const results = ({ Status, Attempts }) => [Status, ...Attempts.Attempt.map(({ Result }) => Result)];
  const stream = { domain: 'localhost', app: 'live', name: 'show' };
  const signing = { domain: 'push.localhost', key: 'SECRET' };
  await server.context.outbox.send({
    topic: 'ingest',
    stream,
    event: 'publish',
    url: `${receiver.url}/SECRET?SECRET`,
    signing,
  });

  const { response, headers } = await receiver.call(2);
  expect((await list()).map(results)).toEqual([['waiting', 'HTTP 503']]);
  response.end();
  const delivered = await waitFor('the outcome', async () => (await list({ Status: 'delivered' }))[0]);
  expect(results(delivered)).toEqual(['delivered', 'HTTP 503', 'HTTP 200']);
  expect(delivered).toMatchObject({ ...HERE, DeliveryId: headers['eddycast-delivery-id'], Receiver: receiver.url });
  expect(JSON.stringify(delivered)).not.toContain('SECRET');
  expect([await list({ DomainName: 'push.localhost' }), await list({ StreamName: 'other' })]).toEqual([
    [delivered],
    [],
  ]);
});

test('files are compressed, cached by their kind, and confined to their folder', async () => {
  const outer = tempFolder();
  const studioDir = join(outer, 'dist');
  await mkdir(join(studioDir, 'assets'), { recursive: true });
  const policy = `<meta http-equiv="content-security-policy" content="default-src 'none'" />`;
  await writeFile(join(studioDir, 'index.html'), `${policy}<meta name="eddycast-server" content="" />`);
  await writeFile(join(studioDir, 'assets/core-a1.wasm'), 'wasm');
  await writeFile(join(outer, 'secrets.json'), '{}');
  const server = await startServer({ studioDir });
  const get = (path, headers) => fetch(`${server.url}/studio/${path}`, { headers });

  const page = await get('');
  expect(await page.text()).toContain('name="eddycast-server" content="../"');
  expect(page.headers.get('cache-control')).toBe('no-cache');
  expect((await get('', { 'if-none-match': page.headers.get('etag') })).status).toBe(304);
  expect(Object.fromEntries((await get('assets/core-a1.wasm')).headers)).toMatchObject({
    'content-type': 'application/wasm',
    'content-encoding': 'gzip',
    'cache-control': 'max-age=31536000, immutable',
    'content-security-policy': "default-src 'none'; frame-ancestors 'self'",
  });
  const plain = await get('assets/core-a1.wasm', { 'accept-encoding': 'identity' });
  expect([plain.headers.get('content-encoding'), await plain.text()]).toEqual([null, 'wasm']);
  for (const path of ['assets/..%2F..%2Fsecrets.json', 'assets/none.js'])
    expect((await get(path)).status, path).toBe(404);

  // An app may be named "studio" too.
  const domains = byDomain(server);
  await (await domains.publish('studio/a')).feed(5);
  const playlist = await getMediaPlaylist(server.playUrl('/studio/a.m3u8'));
  expect((await fetch(playlist.resolve(playlist.segments[0].uri))).status).toBe(200);
});
