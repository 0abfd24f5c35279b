import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import Module from 'node:module';
import { join } from 'node:path';
import { signUrl } from '@eddycast/auth';
import { muxTs } from '@eddycast/mpegts';
import { hasFfmpeg, KEYS, makeClip, tempFolder, waitFor } from '@eddycast/testkit';
import { findFfmpeg } from '@eddycast/transcode';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { AudioConverter } from '../src/plugins/webrtc/audio-converter.js';
import { readPackets, startServer } from './harness.js';
import { beepingClip, loopbackSocket, offer, onsets } from './webrtc-helpers.js';

const ROLES = { whip: ['sendonly', KEYS.ingestKey], whep: ['recvonly', KEYS.playKey] };
const now = () => Math.floor(Date.now() / 1000);
const token = (path, key, timestamp = now()) => new URL(signUrl(`http://h${path}`, { key, timestamp })).search.slice(1);

function post(server, path, { query, body, headers } = {}) {
  const [direction, key] = ROLES[path.slice(-4)];
  return fetch(`${server.url}${path}?${query ?? token(path, key)}`, {
    method: 'POST',
    headers: { 'content-type': 'application/sdp', ...headers },
    body: body ?? offer(direction),
  });
}

async function expectRefusal(answer, status, words) {
  const response = await answer;
  expect([response.status, (await response.json()).message]).toEqual([status, expect.stringContaining(words)]);
  expect(response.headers.get('access-control-allow-origin')).toBe('*');
}

async function onAir(server, name, clip) {
  const source = await server.connect(name);
  source.send(await readPackets(await makeClip({ seconds: 1.9, size: '64x36', extra: ['-bf', '0'], ...clip })));
  return source.publication;
}

describe.skipIf(!hasFfmpeg)('WHIP and WHEP', () => {
  let server, publication;
  beforeAll(async () => {
    server = await startServer();
    publication = await onAir(server, 'show');
  });
  const sessionOf = (response) => new URL(response.headers.get('location'), response.url);
  const end = (response) => fetch(sessionOf(response), { method: 'DELETE' });

  test.each(['whip', 'whep'])('%s answers with a session that can be ended from any origin', async (protocol) => {
    const response = await post(server, `/live/show.${protocol}`);
    const answer = await response.text();
    expect([response.status, response.headers.get('content-type')]).toEqual([201, 'application/sdp']);
    expect(response.headers.get('access-control-expose-headers')).toContain('location');
    expect(answer.match(/^a=candidate.*/gm)).toEqual([
      expect.stringContaining(` 127.0.0.1 ${server.ports.rtc} typ host`),
    ]);
    expect(answer.match(/^a=(send|recv)only/gm)).toEqual(
      Array(2).fill(protocol === 'whip' ? 'a=recvonly' : 'a=sendonly'),
    );
    const viewers = async () => [publication.viewers, await server.metric('eddycast_viewers{protocol="whep"}')];
    expect(await viewers()).toEqual(protocol === 'whep' ? [1, 1] : [0, 0]);

    const session = sessionOf(response);
    expect((await fetch(session)).status).toBe(204);
    await expectRefusal(fetch(session, { method: 'PATCH', body: 'a=end-of-candidates' }), 405, 'Candidates');
    expect((await end(response)).status).toBe(200);
    await expectRefusal(fetch(session), 404, 'no such session');
    expect((await end(response)).status).toBe(200);
    // A publisher that never connected has displaced nobody.
    expect([publication.ended, ...(await viewers())]).toEqual([false, 0, 0]);
  });

  test.each(['whip', 'whep'])('%s takes its own token or that of the artc URL, and no other', async (protocol) => {
    const [path, key] = [`/live/show.${protocol}`, ROLES[protocol][1]];
    const bearer = (query) => ({ query: '', headers: { authorization: `Bearer ${query.split('=')[1]}` } });
    for (const good of [
      { query: token('/live/show', key) },
      bearer(token(path, key)),
      bearer(token('/live/show', key)),
    ]) {
      const response = await post(server, path, good);
      expect(response.status).toBe(201);
      await end(response);
    }
    const otherKey = protocol === 'whip' ? KEYS.playKey : KEYS.ingestKey;
    await expectRefusal(post(server, path, { query: '' }), 403, 'no url arg auth_key');
    await expectRefusal(post(server, path, { query: token(path, otherKey) }), 403, 'invalid md5hash');
    await expectRefusal(post(server, path, bearer(token('/live/other', key))), 403, 'invalid md5hash');
    await expectRefusal(post(server, path, { query: token(path, key, 1_000_000) }), 403, 'expired timestamp');
    expect(JSON.stringify(server.logs)).not.toMatch(/md5hash=|auth_key=/);
  });

  test.each([
    ['whip', { body: '' }, 400, 'is not SDP'],
    ['whip', { body: offer('sendonly').replace(/a=fingerprint.*/, '') }, 400, 'a=fingerprint'],
    ['whip', { body: offer('sendonly', { video: 'VP8/90000' }) }, 422, 'no H.264 for its video, only VP8'],
    ['whip', { body: offer('recvonly') }, 422, 'use WHEP'],
    ['whip', { headers: { 'content-type': 'application/json' } }, 415, 'application/sdp'],
    ['whip', { body: offer('sendonly') + 'a=x\r\n'.repeat(20_000) }, 413, 'too large'],
    ['whep', { body: offer('sendonly') }, 422, 'use WHIP'],
    ['whep', { body: offer('recvonly', { audio: 'PCMU/8000' }) }, 422, 'no Opus for its audio, only PCMU'],
  ])('a bad %s offer is refused (%#)', async (protocol, request, status, words) => {
    await expectRefusal(post(server, `/live/show.${protocol}`, request), status, words);
    expect(publication.viewers).toBe(0);
  });

  test('a banned publisher and a viewer of nothing are refused in the answer', async () => {
    const ban = { DomainName: 'push.localhost', AppName: 'live', StreamName: 'banned', LiveStreamType: 'publisher' };
    await server.invoke('ForbidLiveStream', ban);
    expect((await post(server, '/live/banned.whip')).status).toBe(403);
    await expectRefusal(post(server, '/live/banned.whep'), 404, 'is not on the air');
  });

  test.each([
    ['b', { extra: [] }, '-bf 0'],
    ['hevc', { video: 'libx265', format: 'ts' }, 'H.265'],
  ])('video that WebRTC cannot play is refused with advice, and its sound is not (%s)', async (name, clip, words) => {
    await onAir(server, name, clip);
    await expectRefusal(post(server, `/live/${name}.whep`), 422, words);
    expect(server.logs.filter(({ level, msg }) => level === 40 && msg.includes(words))).toHaveLength(1);
    const response = await post(server, `/live/${name}.whep`, { body: offer('recvonly', { video: false }) });
    expect(response.status).toBe(201);
    await end(response);
  });

  test('a track that the stream lacks is inactive, and viewers are hung up on when the stream ends', async () => {
    const silent = await onAir(server, 'silent', { audio: false });
    const response = await post(server, '/live/silent.whep');
    expect((await response.text()).match(/^a=(sendonly|inactive)/gm)).toEqual(['a=sendonly', 'a=inactive']);
    silent.end();
    await silent.finished;
    await expectRefusal(fetch(sessionOf(response)), 404, 'no such session');
  });

  test('a viewer waits for a stream whose first packet is 10 s late, as a lazy transcoder may be', async () => {
    const source = await server.connect('late');
    const packets = await readPackets(await makeClip({ seconds: 1.9, size: '64x36', extra: ['-bf', '0'] }));
    const answer = post(server, '/live/late.whep');
    await waitFor('the viewer', () => source.publication.viewers === 1);
    const real = performance.now.bind(performance);
    const later = vi.spyOn(performance, 'now').mockImplementation(() => real() + 10_000);
    onTestFinished(() => later.mockRestore());
    await waitFor('the wait to go on', () => later.mock.calls.length > 20);
    later.mockRestore();
    source.send(packets);
    expect((await answer).status).toBe(201);
    await source.end();
  });

  test('one address may have only so many sessions that are yet to connect', async () => {
    const responses = [];
    for (let i = 0; i < 50; i++) responses.push(await post(server, '/live/show.whip'));
    expect(new Set(responses.map(({ status }) => status))).toEqual(new Set([201]));
    await expectRefusal(post(server, '/live/show.whip'), 429, 'yet to connect');
    await Promise.all(responses.map(end));
    expect((await post(server, '/live/show.whip')).status).toBe(201);
  });

  test('without ffmpeg, both sides are told what will be silent; and given addresses are offered first', async () => {
    const bare = await startServer({ ffmpeg: 'none', rtcAddresses: ['127.0.0.9'] });
    await onAir(bare, 'show');
    const [viewer, publisher] = [await post(bare, '/live/show.whep'), await post(bare, '/live/new.whip')];
    expect(viewer.headers.get('x-eddycast-warning')).toMatch(/no sound.*AAC to Opus.*Install ffmpeg/);
    expect(publisher.headers.get('x-eddycast-warning')).toMatch(/Opus to AAC.*Install ffmpeg/);
    expect(bare.logs.filter(({ level, msg }) => level === 40 && msg.includes('no sound'))).toHaveLength(1);
    expect((await viewer.text()).match(/^a=(sendonly|inactive)|127\.0\.0\.\d/gm)).toEqual([
      ...['a=sendonly', '127.0.0.9', '127.0.0.1', 'a=inactive'],
    ]);
    await expectRefusal(post(bare, '/live/show.whep', { body: offer('recvonly', { video: false }) }), 422, 'ffmpeg');
  });

  test('stopping a domain hangs up on its viewers', async () => {
    const own = await startServer({ ffmpeg: 'none' });
    await onAir(own, 'show');
    const session = sessionOf(await post(own, '/live/show.whep'));
    expect((await fetch(session)).status).toBe(204);
    await own.invoke('StopLiveDomain', { DomainName: 'localhost' });
    await waitFor('the session to end', async () => (await fetch(session)).status === 404);
  });

  test('a chosen port that is taken, or a malformed STUN server, stops the start', async () => {
    const socket = await loopbackSocket();
    onTestFinished(() => void socket.close());
    await expect(startServer({ rtcPort: socket.address().port })).rejects.toThrow(/already in use.*--rtc-port/);
    await expect(startServer({ stunServer: 'a b' })).rejects.toThrow('HOST:PORT');
  });

  test('a default port that is taken gives way to a free one', async () => {
    const socket = createSocket('udp4');
    onTestFinished(() => void socket.close());
    // If something else has the port, it is just as taken.
    await once(socket.bind(8189, '127.0.0.1'), 'listening').catch(() => {});
    const own = await startServer({ rtcPort: undefined });
    expect(own.ports.rtc).not.toBe(8189);
    expect(own.logs.map(({ msg }) => msg)).toContainEqual(expect.stringContaining(`is on ${own.ports.rtc}.`));
    expect(await (await post(own, '/live/show.whip')).text()).toContain(` ${own.ports.rtc} typ host`);
  });

  test('without node-datachannel, WebRTC alone is off from the start', async () => {
    const resolve = Module._resolveFilename;
    const spy = vi
      .spyOn(Module, '_resolveFilename')
      .mockImplementation((name, ...rest) => resolve(name === 'node-datachannel' ? './absent' : name, ...rest));
    const own = await startServer().finally(() => spy.mockRestore());
    expect(own.logs.filter(({ msg }) => /^WebRTC is off: .*npm install/.test(msg))).toHaveLength(1);
    expect([own.ports.rtc, (await fetch(`${own.url}/healthz`)).status]).toEqual([undefined, 200]);
    await expectRefusal(post(own, '/live/show.whip'), 503, 'npm install node-datachannel');
  });
});

describe.skipIf(!hasFfmpeg)('converting sound', () => {
  /** Converts a clip's beeps, of which a stretch is lost, and gives when they come. */
  async function beepsAfter(clip, to, offset) {
    const source = (await readPackets(await beepingClip({ seconds: 4.5, ...clip }))).filter(
      ({ track }) => track.kind === 'audio',
    );
    const zero = source[0].dts;
    const kept = source.filter(({ dts }) => dts - zero < 120_000 || dts - zero > 150_000);
    const converted = [];
    const onPacket = (packet) => converted.push({ ...packet, dts: packet.dts - offset, pts: packet.pts - offset });
    const converter = new AudioConverter({ ffmpeg: await findFfmpeg(), to, onPacket, onError: expect.fail });
    for (const packet of kept) converter.push({ ...packet, dts: packet.dts + offset, pts: packet.pts + offset });
    // Nearly all of it comes with no need of an end.
    await waitFor('the sound', () => converted.at(-1)?.dts > kept.at(-1).dts - 0.15 * 90_000);
    await converter.end();
    expect(converted[0].track.codec).toBe(to);
    return Promise.all(
      [source, converted].map(async (packets, i) => {
        const file = join(tempFolder(), `${i}.ts`);
        await writeFile(file, muxTs({ tracks: { audio: packets[0].track }, parts: [{ index: 0, packets }] }));
        return onsets(file, 'audio');
      }),
    );
  }

  test.each([
    ['AAC to Opus', { audio: 'aac' }, 'opus', 2 ** 34],
    ['MP3 to Opus', { audio: 'libmp3lame' }, 'opus', 0],
    ['Opus to AAC', { audio: 'libopus', format: 'ts', sampleRate: 48_000 }, 'aac', -900_000],
  ])('%s keeps every beep at its time, across a gap', async (_name, clip, to, offset) => {
    const [before, after] = await beepsAfter(clip, to, offset);
    expect(before).toHaveLength(4);
    expect(after).toEqual(before.map((time) => expect.closeTo(time, 1.7)));
  });
});
