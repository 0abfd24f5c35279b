import { hostname } from 'node:os';
import { verifyCallback } from '@eddycast/auth';
import { waitFor } from '@eddycast/testkit';
import { expect, test } from 'vitest';
import { askToPublish, configure } from './access-helpers.js';
import { manualClock, startServer } from './harness.js';
import { startReceiver } from './receiver.js';

const DomainName = 'push.localhost';
const key = 'callbackkey1234567';
const SIGNED = { NotifyReqAuth: 'yes', NotifyAuthKey: key };
const notify = (server, params) => server.invoke('SetLiveStreamsNotifyUrlConfig', { DomainName, ...params });
const heard = ({ calls }, id) => calls.filter(({ args }) => args.id === id).map(({ args }) => args.action);

test('the config is set, replaced, kept over a restart and deleted', async () => {
  const first = await startServer();
  const config = { NotifyUrl: 'http://127.0.0.1:9/b', ...SIGNED, ExceptionNotifyUrl: 'http://127.0.0.1:9/c' };
  await notify(first, { NotifyUrl: 'http://127.0.0.1:9/a' });
  await notify(first, config);
  await first.close();

  const server = await startServer({ data: first.data });
  const call = (verb) => server.invoke(`${verb}LiveStreamsNotifyUrlConfig`, { DomainName });
  expect(await call('Describe')).toEqual({ LiveStreamsNotifyConfig: { DomainName, ...config } });
  await call('Delete');
  for (const verb of ['Describe', 'Delete']) {
    await expect(call(verb)).rejects.toMatchObject({ code: 'InvalidConfig.NotFound' });
  }
});

test('a bad config is refused, and nothing is stored', async () => {
  const server = await startServer({ forbidPrivateAddresses: true });
  const NotifyUrl = 'https://hooks.invalid/';
  for (const [params, code] of [
    [{ NotifyUrl: 'ftp://hooks.invalid/' }, 'InvalidNotifyUrl.Malformed'],
    [{ NotifyUrl: 'http://127.1:9/' }, 'InvalidNotifyUrl.Unsafe'],
    [{ NotifyUrl, ExceptionNotifyUrl: 'http://localhost:9/' }, 'InvalidExceptionNotifyUrl.Unsafe'],
    [{ NotifyUrl, NotifyReqAuth: 'yes' }, 'MissingParameter'],
    [{ NotifyUrl, DomainName: 'localhost' }, 'IllegalOperation'],
    [{ NotifyUrl, DomainName: 'none.test' }, 'InvalidDomain.NotFound'],
  ]) {
    await expect(notify(server, params)).rejects.toMatchObject({ code });
  }
  expect(server.context.rules.kind('ingest-callback').list()).toEqual([]);
});

test('a stream that lasts two seconds is told of, in order also over a takeover, and a shorter one is not', async () => {
  const clock = manualClock();
  const server = await startServer({ clock });
  const receiver = await startReceiver();
  await notify(server, { NotifyUrl: `${receiver.url}/hook?own=a%20b#part`, NotifyAuthKey: key });
  (await askToPublish(server, 'short')).end();
  const [time, asked] = [clock.now() / 1000, performance.now()];
  const { request } = await askToPublish(server, 'a=b', { query: 'action=x&title=直 播#+%26' });

  const { args, at, headers, method, path } = await receiver.call(1);
  expect(at - asked).toBeGreaterThan(1900);
  expect([method, path, headers['ali-live-signature']]).toEqual(['GET', '/hook', undefined]);
  const facts = { own: 'a b', ip: '127.0.0.1', id: 'a=b', app: DomainName, appname: 'live', node: hostname() };
  expect(args).toEqual({ ...facts, action: 'publish', time: String(time), usrargs: request.query });

  clock.advance(60_000);
  await askToPublish(server, 'a=b');
  expect((await receiver.call(2)).args).toEqual({ ...args, action: 'publish_done', time: String(time + 60) });
  await receiver.call(3);
  await server.close();
  // What a loaded machine did not get out at shutdown goes at the next start.
  const { context } = await startServer({ clock, data: server.data });
  const outcomes = await waitFor('the end', async () => (await context.outbox.recent())[3] && context.outbox.recent());
  expect(outcomes.map(({ event }) => event).reverse()).toEqual(['publish', 'publish_done', 'publish', 'publish_done']);
  expect(heard(receiver, 'short')).toEqual([]);
});

test('the end is told to the receiver of the moment, and only if the start was told', async () => {
  const server = await startServer();
  const receiver = await startReceiver();
  const publications = {};
  for (const name of ['late', 'unset', 'deleted', 'switched']) {
    const host = `${name}.test`;
    await server.invoke('AddLiveDomain', { DomainName: host, LiveDomainType: 'liveEdge', Region: 'local' });
    await configure(server, host, 'aliauth', { auth_type: 'no_auth' });
    if (name !== 'late') await notify(server, { DomainName: host, NotifyUrl: receiver.url, ...SIGNED });
    publications[name] = await askToPublish(server, name, { host });
  }
  await receiver.call(3);
  for (const { headers, args } of receiver.calls) {
    expect(verifyCallback(headers, { domain: `${args.id}.test`, key }).ok).toBe(true);
  }

  await notify(server, { DomainName: 'late.test', NotifyUrl: receiver.url });
  await server.invoke('DeleteLiveStreamsNotifyUrlConfig', { DomainName: 'unset.test' });
  await server.invoke('DeleteLiveDomain', { DomainName: 'deleted.test' });
  await configure(server, 'switched.test', 'callback_signing', { domain: 'callback' });
  await Promise.all(Object.values(publications).map((publication) => (publication.end(), publication.finished)));
  await waitFor('the outbox to empty', async () => (await server.metric('eddycast_callbacks_waiting')) === 0);

  const both = ['publish', 'publish_done'];
  expect(Object.keys(publications).map((name) => heard(receiver, name))).toEqual([[], ['publish'], both, both]);
  const { headers } = receiver.calls.findLast(({ args }) => args.id === 'switched');
  expect(verifyCallback(headers, { domain: '127.0.0.1', key }).ok).toBe(true);
});
