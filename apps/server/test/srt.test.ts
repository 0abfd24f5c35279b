import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { streamUrls } from '@eddycast/auth';
import { connectSrt, parseSrtUrl } from '@eddycast/srt';
import { decodedFrames, ffmpeg, hasFfmpeg, KEYS, makeClip, tempFolder, waitFor } from '@eddycast/testkit';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { configure } from './access-helpers.js';
import { bytesAt, getMediaPlaylist, readPackets, startServer } from './harness.js';
import { startReceiver } from './receiver.js';
import { hasSrt } from './srt-helpers.js';

const host = '127.0.0.1';
const GOP = 30;
const PATIENT = '&connect_timeout=30000';
const clipOf = (format, options) => makeClip({ format, seconds: 3, gop: GOP, ...options });

/** The SRT URLs of a stream, as `eddycast url` builds them. */
function urlsOf(server, stream, { keys = KEYS, timestamp } = {}) {
  const domains = { ingest: { host, key: keys.ingestKey }, play: { host, key: keys.playKey } };
  const { ingest, play } = streamUrls({ app: 'live', stream, ports: server.ports, timestamp, ...domains });
  return { publish: ingest.srt, play: play.srt };
}

const onAir = (server, name) => server.context.streams.find({ domain: 'localhost', app: 'live', name });
const call = (url, options) => connectSrt({ ...parseSrtUrl(url), timeoutMs: 30_000, ...options });
const reasonFor = (url, options) =>
  call(url, options).then(
    (connection) => connection.close(),
    (error) => error.reason,
  );
const send = (clip, url) => ffmpeg('-i', clip, '-c', 'copy', '-f', 'mpegts', `${url}&linger=10${PATIENT}`);

async function saved(name, bytes) {
  const file = join(tempFolder(), name);
  await writeFile(file, bytes);
  return file;
}

/** ffmpeg's own copy of what it reads from a URL. */
async function record(url) {
  const { stdout } = await ffmpeg('-i', url, '-c', 'copy', '-f', 'mpegts', '-');
  return saved('copy.ts', stdout);
}

async function recordHls(server, name) {
  const playlist = await getMediaPlaylist(server.playUrl(`/live/${name}.m3u8`));
  const segments = await Promise.all(playlist.segments.map(({ uri }) => bytesAt(uri, playlist.url)));
  return saved('hls.ts', segments);
}

const framesOf = async (file) => ({
  video: await decodedFrames(file, 'video'),
  audio: await decodedFrames(file, 'audio'),
});

/** Keeps back the media of each publisher until so many viewers have come, so that all get every frame. */
const waitForViewers = (count) => ({
  name: 'wait-for-viewers',
  setup({ events }) {
    events.on('publish', (publication) => {
      const { packet, end } = publication;
      let queue = waitFor('the viewers', () => publication.viewers === count);
      publication.packet = (next) => void (queue = queue.then(() => packet.call(publication, next)));
      publication.end = (error) => void (queue = queue.then(() => end.call(publication, error)));
    });
  },
});

describe.skipIf(!hasSrt() || !hasFfmpeg)('SRT', () => {
  test('what ffmpeg publishes has the same frames by SRT, RTMP, FLV and HLS', async () => {
    const clip = await clipOf('ts');
    const server = await startServer({ plugins: [waitForViewers(3)], srtLatency: 1000 });
    const urls = urlsOf(server, 'show');
    await send(clip, urls.publish);
    const publication = await waitFor('the stream', () => onAir(server, 'show'));
    expect(publication.request).toMatchObject({ scheme: 'srt', ip: host });

    const others = streamUrls({ app: 'live', stream: 'show', ports: server.ports, play: { host, key: KEYS.playKey } });
    const copies = await Promise.all([urls.play + PATIENT, others.play.rtmp, others.play.flv].map(record));
    await publication.finished;
    const expected = await framesOf(clip);
    for (const copy of [...copies, await recordHls(server, 'show')]) expect(await framesOf(copy)).toEqual(expected);
  });

  test('what ffmpeg publishes by RTMP plays by SRT, with a percent-encoded stream ID', async () => {
    const clip = await clipOf('flv');
    const server = await startServer({ plugins: [waitForViewers(1)] });
    server.publish('a=b', clip, { speed: Infinity });
    await waitFor('the stream', () => onAir(server, 'a=b'));
    const url = urlsOf(server, 'a=b').play.replace(/#.*/, encodeURIComponent);
    expect(await framesOf(await record(url + PATIENT))).toEqual(await framesOf(clip));
  });

  test('each viewer starts at the last key frame, and is counted until it leaves', async () => {
    const clip = await clipOf('ts', { video: 'libx265' });
    const packets = await readPackets(clip);
    const pictures = packets.filter(({ track }) => track.kind === 'video');
    const [first, second] = [1.5, 2.5].map((gops) => packets.indexOf(pictures[gops * GOP]));
    const server = await startServer();
    const source = await server.connect('show');
    const viewers = (count) => waitFor('the viewers', () => source.publication.viewers === count);
    const { play } = urlsOf(server, 'show');

    source.send(packets.slice(0, first));
    const leaver = await call(play);
    await viewers(1);
    leaver.close();
    await viewers(0);
    const early = record(play + PATIENT);
    await viewers(1);
    source.send(packets.slice(first, second));
    const late = record(play + PATIENT);
    await viewers(2);
    expect(await server.metric('eddycast_viewers{protocol="srt"}')).toBe(2);
    source.send(packets.slice(second));
    await source.end();

    const frames = await decodedFrames(clip, 'video');
    expect(await decodedFrames(await early, 'video')).toEqual(frames.slice(GOP));
    expect(await decodedFrames(await late, 'video')).toEqual(frames.slice(2 * GOP));
  });

  test('a bad token, stream ID or name, or a ban, is refused at the handshake', async () => {
    const server = await startServer();
    await server.connect('show');
    const bad = [
      urlsOf(server, 'show', { keys: {} }),
      urlsOf(server, 'show', { keys: { ingestKey: KEYS.playKey, playKey: KEYS.ingestKey } }),
      urlsOf(server, 'show', { timestamp: 1_000_000_000 }),
    ];
    for (const { publish, play } of bad)
      expect([await reasonFor(publish), await reasonFor(play)]).toEqual([1403, 1403]);
    await expect(send(await clipOf('ts'), bad[1].publish)).rejects.toThrow(/Connection to .* failed/);

    const other = urlsOf(server, 'other');
    expect(await reasonFor(other.play)).toBe(1404);
    for (const streamId of [undefined, 'live/other', '#!::r=/other,m=publish', '#!::r=/live/a.b']) {
      expect(await reasonFor(other.play, { streamId }), streamId).toBe(1400);
    }
    const ban = { DomainName: 'push.localhost', AppName: 'live', StreamName: 'other', LiveStreamType: 'publisher' };
    await server.invoke('ForbidLiveStream', ban);
    expect(await reasonFor(other.publish)).toBe(1403);
    expect(onAir(server, 'show').request.scheme).toBe('rtmp');
    expect(JSON.stringify(server.logs)).not.toMatch(/auth_key=\d|md5hash=/);
  });

  test('a caller without the passphrase is refused, and takes over nothing', async () => {
    const passphrase = 'correct-horse';
    const server = await startServer({ srtPassphrase: passphrase });
    const { publication } = await server.connect('show');
    const { publish } = urlsOf(server, 'show');
    expect([await reasonFor(publish), await reasonFor(publish, { passphrase: 'another-horse' })]).toEqual([11, 10]);
    await waitFor('both in the log', () => server.logs.filter(({ msg }) => /passphrase/.test(msg)).length === 2);
    expect(publication.ended).toBe(false);

    const clip = await clipOf('ts');
    await send(clip, `${urlsOf(server, 'secret').publish}&passphrase=${passphrase}&latency=1000000`);
    await waitFor('its end', () => server.logs.some(({ msg }) => msg === 'Publishing ended'));
    expect(await decodedFrames(await recordHls(server, 'secret'), 'video')).toEqual(await decodedFrames(clip, 'video'));
  });

  test('a slow auth server decides after the handshake, and nothing is on the air before', async () => {
    const server = await startServer();
    const auth = await startReceiver(() => {});
    await configure(server, 'push.localhost', 'remote_auth', { url: auth.url, timeout: 30 });
    const refused = await call(urlsOf(server, 'refused').publish);
    const admitted = await call(urlsOf(server, 'admitted').publish);
    await auth.call(2);
    expect(server.context.streams.list()).toEqual([]);
    auth.calls.forEach(({ response }, index) => response.writeHead([403, 200][index]).end());
    await refused.closed;
    const publication = await waitFor('the stream', () => onAir(server, 'admitted'));
    expect(server.context.streams.list()).toEqual([publication]);

    admitted.write(Buffer.alloc(2 << 20, 'not MPEG-TS'));
    await admitted.closed;
    await publication.finished;
    expect(server.logs.findLast(({ msg }) => msg === 'Publishing ended').reason).toMatch(/not MPEG-TS/);
  });

  test('stopping a domain ends its viewers', async () => {
    const server = await startServer();
    const { publication } = await server.connect('show');
    const viewer = await call(urlsOf(server, 'show').play);
    await waitFor('the viewer', () => publication.viewers === 1);
    await server.invoke('StopLiveDomain', { DomainName: 'localhost' });
    await viewer.closed;
    expect(publication.ended).toBe(false);
    expect(await server.metric('eddycast_viewers{protocol="srt"}')).toBe(0);
  });

  test('what viewers are sent is counted, and a stop does not wait out the latency that one chose', async () => {
    const server = await startServer();
    const source = await server.connect('show');
    source.send(await readPackets(await clipOf('ts')));
    const { play } = urlsOf(server, 'show');
    const [patient, reader] = [await call(play, { latencyMs: 60_000 }), await call(play)];
    await waitFor('the viewers', () => source.publication.viewers === 2);
    await source.end();
    const { length } = await buffer(reader);
    const sent = await server.metric('eddycast_viewer_bytes_total{protocol="srt"}');
    // The null packets at the end are not counted.
    expect(sent).toBeLessThanOrEqual(2 * length);
    expect(sent).toBeGreaterThanOrEqual(2 * (length - 8 * 188));
    await server.close();
    patient.close();
  });

  test('a taken port fails the start, unless it is the default', async () => {
    const hold = async (port) => {
      const socket = createSocket('udp4');
      onTestFinished(() => void socket.close());
      // If something else has the default port, it is just as taken.
      await once(socket.bind(port, host), 'listening').catch(() => {});
      return socket;
    };
    const { port } = (await hold(0)).address();
    await expect(startServer({ srtPort: port })).rejects.toThrow(/SRT .* already in use.*--srt-port/);

    await hold(1105);
    const server = await startServer({ srtPort: undefined });
    expect(server.logs.map(({ msg }) => msg)).toContainEqual(expect.stringContaining(`on port ${server.ports.srt}.`));
    expect(await reasonFor(urlsOf(server, 'show').play)).toBe(1404);
  });
});

test('without libsrt, SRT alone is off', async () => {
  vi.stubEnv('EDDYCAST_LIBSRT', join(tempFolder(), 'libsrt.so'));
  onTestFinished(() => void vi.unstubAllEnvs());
  const server = await startServer();
  expect(server.logs.filter(({ msg }) => /SRT/.test(msg)).map(({ msg }) => msg)).toEqual([
    expect.stringMatching(/^SRT is off: .*(Install it|srt\.dll)/),
  ]);
  expect([server.ports.srt, (await fetch(`${server.url}/healthz`)).status]).toEqual([undefined, 200]);
});
