import dns from 'node:dns';
import { syncBuiltinESMExports } from 'node:module';
import { waitFor } from '@eddycast/testkit';
import { Registry } from 'prom-client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Outbound } from '../src/core/outbound/outbound.js';
import { startReceiver } from './receiver.js';

function caller(forbidPrivate = false) {
  const outbound = new Outbound(forbidPrivate, new Registry());
  onTestFinished(() => outbound.close());
  return (url, options) => outbound.request({ purpose: 'test', url, timeoutMs: 30_000, ...options });
}

test('a redirect is not followed', async () => {
  const receiver = await startReceiver(({ response }) => void response.writeHead(302, { location: '/next' }).end());
  expect((await caller()(receiver.url)).status).toBe(302);
  expect(receiver.calls).toHaveLength(1);
});

test('an endless answer is cut short', async () => {
  const receiver = await startReceiver(({ response }) => {
    const pour = () => response.write('x'.repeat(100_000));
    response.on('drain', pour);
    pour();
  });
  expect((await caller()(receiver.url, { readBytes: 2048 })).body.toString()).toBe('x'.repeat(2048));
  await waitFor('the connection to close', () => receiver.calls[0].socket.destroyed);
});

test('a status counts though its body stalls, unless the body is wanted', async () => {
  const receiver = await startReceiver(({ response }) => void response.writeHead(403).write('part'));
  const call = caller();
  expect((await call(receiver.url)).status).toBe(403);
  await expect(call(receiver.url, { readBytes: 99, timeoutMs: 100 })).rejects.toMatchObject({
    code: 'OUTBOUND_TIMEOUT',
  });
});

test('a connection is used again, and replaced if the peer drops it meanwhile', async () => {
  const receiver = await startReceiver(({ socket }) => (receiver.calls.length === 2 ? void socket.destroy() : 200));
  const call = caller();
  await call(receiver.url, { readBytes: 1 });
  await new Promise(setImmediate);
  expect((await call(receiver.url)).status).toBe(200);
  const [first, second, third] = receiver.calls.map(({ socket }) => socket);
  expect([second === first, third === first]).toEqual([true, false]);
});

test('calls to one origin are bounded, and leave other purposes free', async () => {
  const receiver = await startReceiver(({ path }) => (path === '/other' ? 200 : undefined));
  const call = caller();
  const held = Array.from({ length: 256 }, () => call(receiver.url));
  const queued = Array.from({ length: 3840 }, () => call(receiver.url, { timeoutMs: 50 }).catch(({ code }) => code));
  await expect(call(receiver.url)).rejects.toMatchObject({ code: 'OUTBOUND_BUSY' });
  expect(new Set(await Promise.all(queued))).toEqual(new Set(['OUTBOUND_TIMEOUT']));
  await receiver.call(256);
  expect((await call(`${receiver.url}/other`, { purpose: 'other' })).status).toBe(200);
  expect(receiver.calls).toHaveLength(257);

  receiver.answer = () => 200;
  for (const { response } of receiver.calls) response.end();
  await Promise.all(held);
  expect((await call(receiver.url)).status).toBe(200);
  // Those that timed out while they waited are never sent.
  expect(receiver.calls).toHaveLength(258);
});

test('a private address is refused on connecting, whether it is literal or behind a name', async () => {
  const receiver = await startReceiver();
  const lookup = vi.spyOn(dns, 'lookup');
  lookup.mockImplementation((_host, _options, done) => done(null, [{ address: '127.0.0.1', family: 4 }]));
  syncBuiltinESMExports();
  onTestFinished(() => (lookup.mockRestore(), syncBuiltinESMExports()));

  const named = `http://hook.invalid:${receiver.port}/`;
  for (const url of [receiver.url, named]) {
    await expect(caller(true)(url)).rejects.toMatchObject({ code: 'ADDRESS_REFUSED' });
  }
  expect(receiver.calls).toEqual([]);
  expect((await caller(false)(named)).status).toBe(200);
});
