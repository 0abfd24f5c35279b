import { randomBytes } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { networkInterfaces } from 'node:os';
import { buffer } from 'node:stream/consumers';
// The built package, since a worker thread cannot run the source.
import { connectSrt, findSrt, listenSrt, SrtRejection } from '@eddycast/srt';
import { ffmpeg, hasFfmpeg, makeClip, runReadmeExamples, startChild, waitFor } from '@eddycast/testkit';
import { describe, expect, test } from 'vitest';

const host = '127.0.0.1';
const hasIpv6 = Object.values(networkInterfaces()).some((all) => all.some(({ address }) => address === '::1'));

function hasSrt() {
  try {
    return Boolean(findSrt());
  } catch (error) {
    if (process.env.CI === 'true') throw error;
    return false;
  }
}

async function listen({ onTestFinished }, onCaller, options) {
  const listener = await listenSrt({ host, port: 0, onCaller, ...options });
  onTestFinished(() => listener.close());
  return listener;
}

const call = ({ port }, options) => connectSrt({ host, port, timeoutMs: 30_000, ...options });
const echo = () => async (connection) => {
  for await (const bytes of connection) connection.write(bytes);
};

async function roundTrip(connection) {
  connection.write(Uint8Array.of(7));
  expect((await connection[Symbol.asyncIterator]().next()).value).toEqual(Uint8Array.of(7));
}

describe.skipIf(!hasSrt())('SRT', () => {
  test("runs the README's example", runReadmeExamples);

  test.skipIf(!hasFfmpeg)('the streams of 12 ffmpeg callers arrive whole', async (context) => {
    const clip = await makeClip({ format: 'ts', seconds: 2, audio: false, extra: ['-b:v', '2M'] });
    const copy = ['-i', clip, '-c', 'copy', '-f', 'mpegts'];
    const received = [];
    // Each caller hangs up while libsrt still holds back its last second.
    const { port } = await listen(context, () => (connection) => void received.push(buffer(connection)), {
      latencyMs: 1000,
    });
    const url = `srt://${host}:${port}?linger=10&connect_timeout=30000`;
    await Promise.all(Array.from({ length: 12 }, () => ffmpeg('-re', ...copy, url)));
    const { stdout: sent } = await ffmpeg(...copy, '-');
    const streams = await Promise.all(received);
    expect(streams.map((bytes) => [bytes.length, bytes.equals(sent)])).toEqual(Array(12).fill([sent.length, true]));
  });

  test.skipIf(!hasFfmpeg)('ffmpeg gets the last byte that was written before the end', async (context) => {
    const sent = await readFile(await makeClip({ format: 'ts', seconds: 2, audio: false, extra: ['-b:v', '2M'] }));
    const { port } = await listen(context, () => (connection) => (connection.write(sent), connection.end()));
    const { stdout } = await ffmpeg(
      '-f',
      'data',
      '-i',
      `srt://${host}:${port}`,
      ...'-map 0 -c copy -f data -'.split(' '),
    );
    expect([stdout.length, stdout.equals(sent)]).toEqual([sent.length, true]);
  });

  test('lost packets are sent again, the last ones too, and a reader that comes late misses nothing', async (context) => {
    const sent = randomBytes(60 * 1316);
    const padding = new Uint8Array(4);
    const listener = await listen(context, () => (connection) => (connection.write(sent), connection.end({ padding })));
    const relay = createSocket('udp4');
    context.onTestFinished(() => void relay.close());
    let [caller, packets] = [0, 0];
    relay.on('message', (bytes, { port }) => {
      if (port !== listener.port) return (relay.send(bytes, listener.port, host), void (caller = port));
      const isFirstTry = bytes.length > 1000 && (bytes[4] & 0x04) === 0;
      const lost = isFirstTry && (++packets % 20 === 0 || packets > 50);
      if (!lost) relay.send(bytes, caller, host);
    });
    await once(relay.bind(0, host), 'listening');
    const connection = await call(relay.address(), { latencyMs: 2000 });
    await connection.closed;
    const received = await buffer(connection);
    expect(packets).toBe(60);
    expect(received.subarray(0, sent.length).equals(sent)).toBe(true);
    expect(received.subarray(sent.length).toString('hex')).toMatch(/^(00000000)+$/);
  });

  test('a refusal comes at the handshake, with its reason', async (context) => {
    const listener = await listen(context, async ({ streamId }) => {
      throw streamId ? new SrtRejection(Number(streamId), 'No') : new Error('A bug');
    });
    await expect(call(listener, { streamId: '1404' })).rejects.toMatchObject({ code: 'SRT_REJECTED', reason: 1404 });
    await expect(call(listener)).rejects.toMatchObject({ reason: 1500 });
  });

  test('slow verdicts hold up no other stream, and a late refusal hangs up', async (context) => {
    const verdicts = [];
    const listener = await listen(context, ({ streamId }) =>
      streamId ? new Promise((admit, refuse) => verdicts.push({ admit, refuse })) : echo(),
    );
    const running = await call(listener);
    const [admitted, refused] = [await call(listener, { streamId: 'a' }), await call(listener, { streamId: 'b' })];
    const early = roundTrip(admitted);
    await roundTrip(running);
    verdicts[0].admit(echo());
    verdicts[1].refuse(new SrtRejection(1403, 'No'));
    await early;
    expect(await buffer(refused)).toHaveLength(0);
  });

  test('a peer that is too far behind is dropped alone', async (context) => {
    const listener = await listen(context, echo);
    const [other, flooded] = [await call(listener), await call(listener)];
    const megabyte = new Uint8Array(1 << 20);
    for (let n = 0; n < 49; n++) flooded.write(megabyte);
    expect(await flooded.closed).toMatchObject({ code: 'SRT_TOO_SLOW' });
    await roundTrip(other);
  });

  test('listeners close in any order and free their ports', async (context) => {
    const [first, second] = [await listen(context, echo), await listen(context, echo)];
    const [toFirst, toSecond] = [await call(first), await call(second)];
    await expect(listenSrt({ host, port: first.port })).rejects.toMatchObject({ code: 'EADDRINUSE' });
    await Promise.all([first.close(), first.close(), toFirst.closed]);
    toFirst.write(Uint8Array.of(1));
    await toFirst.end();
    await roundTrip(toSecond);
    const third = await listen(context, echo, { port: first.port });
    await roundTrip(await call(third));
    await Promise.all([second.close(), third.close()]);
  });

  test('a call ends at its timeout or its signal', async (context) => {
    const silent = createSocket('udp4');
    context.onTestFinished(() => void silent.close());
    await once(silent.bind(0, host), 'listening');
    await expect(call(silent.address(), { timeoutMs: 100 })).rejects.toMatchObject({ code: 'SRT_TIMEOUT' });
    await expect(call(silent.address(), { signal: AbortSignal.timeout(100) })).rejects.toThrow(/timeout/);

    const stop = new AbortController();
    const reading = buffer(await call(await listen(context, echo), { signal: stop.signal }));
    stop.abort(new Error('Enough'));
    await expect(reading).rejects.toThrow('Enough');
  });

  test.skipIf(!hasIpv6)('IPv6 works', async (context) => {
    const callers = [];
    const listener = await listen(context, (caller) => (callers.push(caller), echo()), { host: '::1' });
    await roundTrip(await call(listener, { host: '[::1]', streamId: 'é' }));
    expect(callers).toEqual([{ streamId: 'é', remoteAddress: '::1' }]);
  });

  test('a process can exit in the middle of a handshake', async () => {
    const script = `
      import { listenSrt } from ${JSON.stringify(new URL('../dist/index.js', import.meta.url))};
      const { port } = await listenSrt({ host: '${host}', port: 0, onCaller: () => process.exit(7) });
      console.log(port);`;
    const child = startChild(process.execPath, ['--input-type=module', '-e', script]);
    const stop = new AbortController();
    const calling = call(
      { port: await waitFor('its port', () => Number(child.output.stdout)) },
      { signal: stop.signal },
    ).catch(() => {});
    expect([await child.exited, child.output.stderr]).toEqual([7, '']);
    stop.abort();
    (await calling)?.close();
  });
});
