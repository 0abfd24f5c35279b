import { once } from 'node:events';
import { createServer } from 'node:net';
import { networkInterfaces } from 'node:os';
import { waitFor } from '@eddycast/testkit';
import { describe, expect, it, onTestFinished } from 'vitest';
import { publishPackets, RtmpPublisher } from '../src/index.js';
import { Link } from '../src/wire/link.js';
import { AAC, aacPacket, startServer } from './harness.js';

const hasIpv6 = Object.values(networkInterfaces()).some((list) => list.some(({ address }) => address === '::1'));
const recording = (count) => () => Array.from({ length: count }, (_, n) => aacPacket(1000 + n));

/** A server that does as `answer` says with each command. */
async function scriptedServer(answer) {
  const server = createServer((socket) => {
    const link = new Link('server', socket, { command: (command) => answer(command, link, socket) });
    socket.on('data', (bytes) => link.push(bytes)).on('error', () => {});
    onTestFinished(() => void socket.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `rtmp://127.0.0.1:${server.address().port}/live/test?auth_key=secret`;
}

/** Accepts a publish, with errors for the calls that it does not know, and then reads no more. */
function stall({ name, transaction }, link, socket) {
  if (name === 'connect' || name === 'createStream') return link.command(0, '_result', transaction, null, 7);
  if (name !== 'publish') return link.command(0, '_error', transaction, null, { level: 'error' });
  link.command(7, 'onStatus', 0, null, { code: 'NetStream.Publish.Start' });
  socket.pause();
}

describe('RtmpPublisher', () => {
  it('delivers everything before it closes, past the 24-bit clock', async () => {
    const { port, ended } = await startServer();
    const publisher = await RtmpPublisher.connect(`rtmp://Push.localhost:${port}/live/a?auth_key=1-2&b=%2F`);
    const packets = Array.from({ length: 100 }, (_, n) => aacPacket(786_400 + 3 * n + 2, 10_000));
    publisher.tracks({ audio: AAC });
    packets.forEach((packet) => publisher.packet(packet));
    await publisher.close();
    expect(await publisher.closed).toBeUndefined();

    const stream = await ended();
    expect(stream.request).toMatchObject({
      host: 'push.localhost',
      app: 'live',
      stream: 'a',
      query: 'auth_key=1-2&b=%2F',
    });
    expect(stream).toMatchObject({ announced: [{ audio: true, video: false }], ends: [{ error: undefined }] });
    expect(stream.packets.map(({ dts }) => dts)).toEqual(packets.map(({ dts }) => dts));
    expect(stream.packets.every(({ data }, n) => Buffer.compare(data, packets[n].data) === 0)).toBe(true);
  });

  it.skipIf(!hasIpv6)('falls back to ::1 for localhost', async () => {
    const { port, streams } = await startServer({ host: '::1' });
    await (await RtmpPublisher.connect(`rtmp://localhost:${port}/live/a`)).close();
    expect(streams[0].request.remoteAddress).toBe('::1');
  });

  it("rejects with the server's words, less the query", async () => {
    const decide = ({ request }) => Promise.reject(new Error(`No to ${request.stream}?${request.query}`));
    const { url } = await startServer({ decide });
    const refusal = { code: 'RTMP_REFUSED', message: 'No to test' };
    await expect(RtmpPublisher.connect(`${url}?auth_key=secret`)).rejects.toMatchObject(refusal);
  });

  it.each([
    ['refuses connect', (_c, link) => link.command(0, '_error', 1, null, { description: 'No app' }), 'RTMP_REFUSED'],
    ['hangs up', (_c, _link, socket) => socket.end(), 'RTMP_CONNECTION_LOST'],
  ])('rejects when the server %s', async (_name, answer, code) => {
    const error = await RtmpPublisher.connect(await scriptedServer(answer)).catch((thrown) => thrown);
    expect(error.code).toBe(code);
    expect(error.message).not.toContain('secret');
  });

  it('gives up on a silent server, by time or by signal', async () => {
    const url = await scriptedServer(() => {});
    await expect(RtmpPublisher.connect(url, { timeoutMs: 50 })).rejects.toMatchObject({ code: 'RTMP_TIMEOUT' });
    await expect(RtmpPublisher.connect(url, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });

  it('says so when nothing listens', async () => {
    const { server, port } = await startServer();
    await server.close();
    await expect(RtmpPublisher.connect(`rtmp://localhost:${port}/a/b?k=secret`)).rejects.toThrow(
      `The connection to rtmp://localhost:${port} failed: connect ECONNREFUSED`,
    );
  });

  it.each(['http://localhost/a/b?secret', 'rtmp://localhost/a?secret', 'secret', 'rtmp://a:secret@localhost/a/b'])(
    'refuses the URL %s without quoting it',
    async (url) => {
      const refusal = { code: 'INVALID_URL', message: expect.not.stringContaining('secret') };
      await expect(RtmpPublisher.connect(url)).rejects.toMatchObject(refusal);
    },
  );

  it('holds a sender back while the server does not read, and then gives up', async () => {
    const publisher = await RtmpPublisher.connect(await scriptedServer(stall), { timeoutMs: 1000 });
    let failure;
    void publisher.closed.then((error) => (failure = error));
    let sent = 0;
    for (; !failure && sent < 100; sent++) {
      publisher.packet(aacPacket(sent, 1 << 20));
      await publisher.drained();
    }
    expect(sent).toBeLessThan(50);
    expect(failure.code).toBe('RTMP_TIMEOUT');
  });
});

describe('publishPackets', () => {
  it('starts at time 0, and sends nothing before its time', async () => {
    const early = [];
    const decide = (stream) => {
      const start = performance.now();
      stream.packet = ({ dts }) => early.push(dts / 90 - (performance.now() - start));
    };
    const { url, ended } = await startServer({ decide, readIntervalMs: 0 });
    const progress = [];
    await publishPackets(url, recording(24), { onProgress: (seconds) => progress.push(seconds) });
    await ended();
    expect(early).toHaveLength(24);
    expect(Math.max(...early)).toBeLessThan(5);
    expect(progress).toEqual([0, 5, 10, 15, 20].map((n) => (n * 1920) / 90_000));
  });

  it('loops without a seam until it is aborted, and then closes cleanly', async () => {
    const { url, streams, ended } = await startServer();
    const stop = new AbortController();
    const done = publishPackets(url, recording(10), { loop: true, realTime: false, signal: stop.signal });
    await waitFor('many loops', () => streams[0]?.packets.length > 200);
    stop.abort();
    await done;
    const { packets, ends } = await ended();
    expect(ends[0].error).toBeUndefined();
    expect(packets.every(({ dts, data }, n) => dts === Math.round((n * 1920) / 90) * 90 && data[0] === n % 10)).toBe(
      true,
    );
  });

  it('rejects when the server ends the stream', async () => {
    const { url } = await startServer({
      decide: (stream) => (stream.packet = () => stream.request.disconnect('Forbidden')),
    });
    await expect(publishPackets(url, recording(10), { loop: true })).rejects.toThrow('Forbidden');
  });

  it('does not connect for an empty source, or when already aborted', async () => {
    const { url, streams } = await startServer();
    await expect(publishPackets(url, () => [], { loop: true })).rejects.toMatchObject({ code: 'NO_MEDIA' });
    await publishPackets(url, recording(1), { signal: AbortSignal.abort() });
    expect(streams).toEqual([]);
  });

  it('unpublishes and rejects when the source fails', async () => {
    const { url, ended } = await startServer();
    async function* source() {
      yield* recording(500)();
      throw new Error('Bad disk');
    }
    await expect(publishPackets(url, source, { realTime: false })).rejects.toThrow('Bad disk');
    expect((await ended()).ends).toMatchObject([{ error: undefined }]);
  });
});
