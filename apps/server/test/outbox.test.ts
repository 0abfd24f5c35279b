import { verifyCallback } from '@eddycast/auth';
import { waitFor } from '@eddycast/testkit';
import { expect, test } from 'vitest';
import { manualClock, startServer } from './harness.js';
import { startReceiver } from './receiver.js';

const message = (receiver, name, event, more = {}) => ({
  topic: 'test',
  stream: { domain: 'localhost', app: 'live', name },
  event,
  url: `${receiver.url}/${name}/${event}`,
  ...more,
});
const paths = (receiver, name) => receiver.calls.map(({ path }) => path).filter((path) => path.startsWith(`/${name}`));
const outcomes = ({ context: { outbox } }, count) =>
  waitFor(`${count} outcomes`, async () => (await outbox.recent()).length === count && outbox.recent());

test('JSON is posted, and each attempt is signed at its own time', async () => {
  const clock = manualClock();
  const server = await startServer({ clock });
  const receiver = await startReceiver(() => (receiver.calls.length === 1 ? (clock.advance(3_600_000), 500) : 204));
  const [json, signing] = [{ uri: '直播/"a".mp4' }, { domain: 'hooks.example', key: 'secret' }];
  const start = clock.now();
  await server.context.outbox.send(message(receiver, 'a', 'made', { json, signing }));

  const [outcome] = await outcomes(server, 1);
  expect(outcome).toMatchObject({ event: 'made', receiver: receiver.url, delivered: true, attempts: 2 });
  for (const [i, { method, headers, body }] of receiver.calls.entries()) {
    expect([method, headers['content-type'], JSON.parse(body)]).toEqual(['POST', 'application/json', json]);
    expect(headers['eddycast-delivery-id']).toBe(outcome.id);
    expect(verifyCallback(headers, { ...signing, now: start + i * 3_600_000, maxAge: 0 }).ok).toBe(true);
  }
});

test('failing and silent receivers are retried, and hold up only their own streams', async () => {
  const server = await startServer();
  const receiver = await startReceiver(({ path }) => {
    if (path === '/silent/1' && paths(receiver, 'silent').length === 1) return undefined;
    return path === '/failing/1' ? 500 : 200;
  });
  for (const name of ['failing', 'silent', 'good']) {
    for (const event of ['1', '2']) void server.context.outbox.send(message(receiver, name, event));
  }
  const oldestFirst = (await outcomes(server, 6)).reverse();
  expect(oldestFirst.slice(0, 2).map(({ stream, event }) => stream.name + event)).toEqual(['good1', 'good2']);
  expect(paths(receiver, 'failing')).toEqual([...Array(6).fill('/failing/1'), '/failing/2']);
  expect(paths(receiver, 'silent')).toEqual(['/silent/1', '/silent/1', '/silent/2']);
  expect(oldestFirst.filter(({ delivered }) => !delivered)).toMatchObject([{ attempts: 6, result: 'HTTP 500' }]);

  // Only lower bounds, which hold on a loaded machine too.
  const times = (path) => receiver.calls.filter((call) => call.path === path).map(({ at }) => at);
  expect(times('/failing/1')[5] - times('/failing/1')[0]).toBeGreaterThan(4900);
  expect(times('/silent/1')[1] - times('/silent/1')[0]).toBeGreaterThan(5000);
  await waitFor('the count', () => server.metric('eddycast_callbacks_waiting').then((count) => count === 0));
  expect(await server.metric('eddycast_callbacks_total{topic="test",outcome="delivered"}')).toBe(5);
  expect(await server.metric('eddycast_callbacks_total{topic="test",outcome="failed"}')).toBe(1);
});

test('shutdown does not wait for a silent receiver, and the next start delivers in order', async () => {
  const first = await startServer();
  const receiver = await startReceiver(() => undefined);
  await Promise.all(['1', '2', '3'].map((event) => first.context.outbox.send(message(receiver, 'a', event))));
  await receiver.call(1);
  await first.close();
  expect(first.logs.filter(({ level }) => level >= 40)).toEqual([]);

  receiver.answer = () => 200;
  const second = await startServer({ data: first.data });
  await second.context.outbox.send(message(receiver, 'a', '4'));
  await outcomes(second, 4);
  expect(paths(receiver, 'a')).toEqual(['/a/1', '/a/1', '/a/2', '/a/3', '/a/4']);
  await second.close();

  const third = await startServer({ data: first.data });
  expect(await third.metric('eddycast_callbacks_waiting')).toBe(0);
  expect(await third.context.outbox.recent()).toHaveLength(4);
});

test('a message that cannot be stored is reported, and still delivered', async () => {
  const server = await startServer();
  const receiver = await startReceiver();
  const sending = server.context.outbox.send(message(receiver, 'a', '1'), () => Promise.reject(new Error('full')));
  await expect(sending).rejects.toThrow('full');
  expect(await outcomes(server, 1)).toMatchObject([{ delivered: true }]);
});

test('only the last 1000 outcomes are kept', async () => {
  const first = await startServer();
  const { write } = await first.context.database.use('test', []);
  const rows = Array.from({ length: 1000 }, (_, i) => ({ id: `${i}`, position: i + 1, outcome: `{"id":"${i}"}` }));
  await write.insertInto('outbox_outcomes').values(rows).execute();
  await first.close();

  const { outbox } = (await startServer({ data: first.data })).context;
  await outbox.send(message(await startReceiver(), 'a', 'new'));
  await waitFor('the outcome', async () => (await outbox.recent())[0].event === 'new');
  const kept = await outbox.recent();
  expect([kept.length, kept.at(-1).id]).toEqual([1000, '1']);
});
