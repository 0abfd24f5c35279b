import { setImmediate as nextTurn, setTimeout as delay } from 'node:timers/promises';
import { encodeAmf } from '@eddycast/flv';
import { waitFor } from '@eddycast/testkit';
import { describe, expect, it } from 'vitest';
import { RtmpServer } from '../src/index.js';
import { chunks } from './chunks.js';
import { startServer } from './harness.js';
import { RawClient } from './raw-client.js';

function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, decide: () => opened };
}

describe('while onPublish is pending', () => {
  it.each([
    ['closes', (socket) => socket.end(), undefined],
    ['is reset', (socket) => socket.resetAndDestroy(), expect.objectContaining({ code: 'RTMP_CONNECTION_LOST' })],
  ])('media is kept, also if the connection %s', async (_name, leave, error) => {
    const { open, decide } = gate();
    const { port, ended } = await startServer({ decide });
    const client = new RawClient(port).connect().publish().frames(50);
    client.write(chunks({ id: 2, type: 4, data: Buffer.of(0, 6, 0, 0, 0, 0) }));
    await waitFor('the server to read it all', () => client.messages.some(({ type }) => type === 4));
    leave(client.socket);
    await nextTurn();
    await nextTurn();
    open();
    expect((await ended()).ends).toEqual([{ error, packets: 50 }]);
  });

  it('a flood is held back, and none of it is lost', async () => {
    const { open, decide } = gate();
    const { port, ended } = await startServer({ decide });
    const client = new RawClient(port).connect().publish();
    const frame = chunks({ data: Buffer.concat([Buffer.of(0xaf, 1), Buffer.alloc(1 << 20)]), size: 1 << 21 });
    client.write(chunks({ id: 2, type: 1, data: Buffer.of(0, 32, 0, 0) }), ...Array(40).fill(frame));
    expect(await Promise.race([client.flushed(), delay(300, 'held')])).toBe('held');
    open();
    client.socket.end();
    expect((await ended()).ends).toEqual([{ packets: 40 }]);
  });

  it('a disconnect reaches the client at once, and the sink when it comes', async () => {
    const { open, decide } = gate();
    const { port, streams, ended } = await startServer({ decide });
    const client = new RawClient(port).connect().publish();
    (await waitFor('the request', () => streams[0])).request.disconnect('Forbidden');
    expect((await client.status('NetStream.Failed')).description).toBe('Forbidden');
    open();
    expect((await ended()).ends).toMatchObject([{ error: { code: 'RTMP_DISCONNECTED' } }]);
  });

  it('the server can close, and the sink is still fed and ended', async () => {
    const { open, decide } = gate();
    const { server, port, streams, ended } = await startServer({ decide });
    await new RawClient(port).connect().publish().frames(5).flushed();
    await waitFor('the request', () => streams[0]);
    await server.close();
    open();
    expect((await ended()).ends).toEqual([{ packets: 5 }]);
  });
});

describe('endings', () => {
  it('sends a refusal its reason, even to a client that is already sending', async () => {
    const { port, streams, errors } = await startServer({ decide: () => Promise.reject(new Error('Wrong key')) });
    const client = new RawClient(port).connect().publish().frames(20, 100_000);
    expect(await client.status('NetStream.Publish.BadName')).toMatchObject({
      level: 'error',
      description: 'Wrong key',
    });
    await client.closed;
    expect([streams[0].packets, streams[0].ends, errors]).toEqual([[], [], []]);
  });

  it('delivers what is waiting for the next read when the server closes', async () => {
    const { server, port, streams } = await startServer({ readIntervalMs: 1000 });
    const client = await RawClient.publishing(port);
    client.frames(1);
    await waitFor('the first frame', () => streams[0].packets.length);
    await client.frames(30, 1000).flushed();
    await server.close();
    expect(streams[0].ends).toEqual([{ packets: 31 }]);
  });

  it('delivers what came before a reset', async () => {
    const { port, streams, ended } = await startServer({ readIntervalMs: 200 });
    const client = await RawClient.publishing(port);
    client.frames(1);
    await waitFor('the first frame', () => streams[0].packets.length);
    await client.frames(30, 1000).flushed();
    client.socket.resetAndDestroy();
    expect((await ended()).ends).toMatchObject([{ packets: 31 }]);
  });

  it('disconnects on request, once', async () => {
    const { port, streams } = await startServer();
    const client = await RawClient.publishing(port);
    streams[0].request.disconnect('Taken over');
    streams[0].request.disconnect('Again');
    expect((await client.frames(3).status('NetStream.Failed')).description).toBe('Taken over');
    await client.closed;
    expect(streams[0]).toMatchObject({ packets: [], ends: [{ error: { code: 'RTMP_DISCONNECTED' } }] });
  });

  it('gives no packet after a disconnect from within the sink, even of the same tag', async () => {
    const decide = (stream) =>
      (stream.packet = (packet) => stream.packets.push(packet) && stream.request.disconnect('No'));
    const { port, streams } = await startServer({ decide });
    const adts = 'fff15080011ffc21';
    await new RawClient(port)
      .connect()
      .publish()
      .write(chunks({ data: Buffer.from(`af01${adts}${adts}`, 'hex') })).closed;
    expect(streams[0].packets).toHaveLength(1);
  });

  it('does not let an old request disconnect a later publish on its connection', async () => {
    const { port, streams, ended } = await startServer();
    const client = new RawClient(port).connect().publish().command('closeStream', 0, null).publish('next');
    await waitFor('the second request', () => streams[1]);
    streams[0].request.disconnect('Too late');
    client.frames(2).socket.end();
    expect((await ended(1)).ends).toEqual([{ packets: 2 }]);
  });

  it('keeps the words of an unexpected error from the client', async () => {
    const { port } = await startServer({ decide: (stream) => (stream.packet = () => JSON.parse('secret')) });
    const client = new RawClient(port).connect().publish().frames(1);
    expect((await client.status('NetStream.Failed')).description).toBe('The server could not take the stream');
  });

  it('drops a publisher that sends no media, however much else it sends', async () => {
    const { port, ended } = await startServer({ idleTimeoutMs: 200 });
    const client = await RawClient.publishing(port);
    const chatter = setInterval(() => client.write(chunks({ type: 18, data: encodeAmf('onFI') })), 20);
    const { ends } = await ended().finally(() => clearInterval(chatter));
    expect(ends).toMatchObject([{ error: { code: 'RTMP_IDLE' } }]);
  });

  it('drops clients that never ask for a stream', async () => {
    const { port, errors } = await startServer({ connectTimeoutMs: 100 });
    await Promise.all([new RawClient(port).closed, new RawClient(port).connect().closed]);
    expect(errors).toMatchObject([{ code: 'RTMP_TIMEOUT' }, { code: 'RTMP_TIMEOUT' }]);
  });
});

describe('one bad connection touches no other', () => {
  const fail = () => {
    throw new Error('The sink broke');
  };

  it.each([
    ['an HTTP request', (client) => client.write(Buffer.from('GET / HTTP/1.1\r\n\r\n')), /not RTMP/],
    ['broken AMF', (client) => client.shake().write(chunks({ type: 20, data: Buffer.of(2, 9, 9) })), /Invalid AMF/],
    ['publish before connect', (client) => client.shake().publish(), /before it connected/],
    ['a large message too early', (client) => client.connect().frames(1, 70_000), /65536 are allowed/],
    ['a second publish', (client) => client.connect().publish().publish(), /second stream/],
    [
      'another codec',
      (client) =>
        client
          .connect()
          .publish()
          .write(chunks({ data: Buffer.of(0xb2, 0) })),
      /Speex/,
    ],
    [
      'a broken aggregate',
      (client) =>
        client
          .connect()
          .publish()
          .write(chunks({ type: 22, data: Buffer.alloc(20, 8) })),
      /past its end/,
    ],
    ['a sink that throws', (client) => client.connect().publish('packet').frames(1), /sink broke/],
    ['an end that throws', (client) => client.connect().publish('end').socket.end(), /sink broke/],
  ])('%s', async (_name, misbehave, message) => {
    const { port, streams, errors, ended } = await startServer({
      decide: (stream) => (stream[stream.request.stream] = fail),
    });
    const good = await RawClient.publishing(port);
    const bad = new RawClient(port);
    misbehave(bad);
    await bad.closed;
    good.frames(2).socket.end();
    expect((await ended()).ends).toEqual([{ packets: 2 }]);
    const reported = [...errors, ...(streams[1]?.ends.map(({ error }) => error) ?? [])];
    expect(reported.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
  });
});

describe('set-up', () => {
  it('rejects a port that is taken', async () => {
    const { port } = await startServer();
    await expect(new RtmpServer({ onPublish() {} }).listen(port, '127.0.0.1')).rejects.toThrow('EADDRINUSE');
  });

  it('refuses an option that is out of range', () => {
    expect(() => new RtmpServer({ onPublish() {}, readIntervalMs: -1 })).toThrow(
      'readIntervalMs must be from 0 to 1000',
    );
  });
});
