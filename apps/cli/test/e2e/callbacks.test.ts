import { createHash } from 'node:crypto';
import { hostname } from 'node:os';
import { signUrl, verifyCallback } from '@eddycast/auth';
import { createClient } from '@eddycast/openapi';
import { hasFfmpeg, KEYS, makeClip, publishWithFfmpeg, startServe, tempFolder, waitFor } from '@eddycast/testkit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startReceiver } from '../../../server/test/receiver.js';

const domain = 'push.localhost';
const key = 'callbackkey1234567';

function owned(child) {
  onTestFinished(() => child.kill());
  return child;
}

/** A server process that tells `receiver` of its streams. */
async function serve(data, receiver) {
  const server = owned(await startServe(data));
  const api = createClient({ endpoint: server.url, ...KEYS });
  const config = { DomainName: domain, NotifyUrl: receiver.url, NotifyReqAuth: 'yes', NotifyAuthKey: key };
  await api.call('SetLiveStreamsNotifyUrlConfig', config);
  const clip = await makeClip();
  const publish = (path) =>
    owned(publishWithFfmpeg(clip, signUrl(`${server.rtmpUrl}/live/${path}`, { key: KEYS.ingestKey }), { loop: true }));
  return { ...server, api, publish };
}

describe.skipIf(!hasFfmpeg)('eddycast serve', () => {
  test('lets in the publisher that an auth server allows, and signs its callbacks', async () => {
    const auth = await startReceiver(({ args }) => (args.token === 'good' ? 200 : 403));
    const receiver = await startReceiver();
    const server = await serve(tempFolder(), receiver);
    const argValue = auth.url + '/auth?app=${1}&stream=${2}&token=${arg_token}';
    const Functions = [{ functionName: 'remote_auth', functionArgs: [{ argName: 'url', argValue }] }];
    await server.api.call('BatchSetLiveDomainConfigs', { DomainNames: domain, Functions: JSON.stringify(Functions) });

    const refused = server.publish('show?token=bad');
    expect(await refused.exited).not.toBe(0);
    expect(refused.output.stderr).toContain('denied by remote auth');
    const publisher = server.publish('show?token=good');
    await receiver.call(1);
    await publisher.kill('SIGINT');
    await receiver.call(2);

    expect(auth.calls.map(({ args }) => args)).toEqual(
      ['bad', 'good'].map((token) => ({ app: 'live', stream: 'show', token })),
    );
    expect(receiver.calls.map(({ args }) => args)).toEqual(
      ['publish', 'publish_done'].map((action) => ({
        ...{ action, ip: '127.0.0.1', id: 'show', app: domain, appname: 'live', node: hostname() },
        ...{ width: '320', height: '180', time: expect.stringMatching(/^\d{10}$/) },
        usrargs: expect.stringMatching(/^token=good&auth_key=\d+-0-0-\w{32}$/),
      })),
    );
    for (const { headers } of receiver.calls) {
      expect(verifyCallback(headers, { domain, key }).ok).toBe(true);
      const md5 = createHash('md5').update(`${domain}|${headers['ali-live-timestamp']}|${key}`).digest('hex');
      expect(headers['ali-live-signature']).toBe(md5);
    }
  });

  test('loses no callback to SIGKILL, and tells of the streams that it cut off', async () => {
    const data = tempFolder();
    // One stream's start is taken, and the other's is left unanswered.
    const receiver = await startReceiver(({ args }) => (args.id === 'told' ? 200 : undefined));
    const first = await serve(data, receiver);
    for (const name of ['told', 'untold']) first.publish(name);
    await waitFor('both starts', () => receiver.calls[1] && first.output.stderr.includes('A callback was delivered'));
    await first.kill('SIGKILL');
    const killedAt = Date.now() / 1000;
    const unanswered = receiver.calls.splice(0).find(({ args }) => args.id === 'untold');

    receiver.answer = () => 200;
    const second = owned(await startServe(data));
    await waitFor('three callbacks', () => second.output.stderr.match(/A callback was delivered/g)?.length === 3);
    const of = (id) => receiver.calls.filter(({ args }) => args.id === id);
    expect(of('told').map(({ args }) => args.action)).toEqual(['publish_done']);
    expect(of('untold').map(({ args }) => args.action)).toEqual(['publish', 'publish_done']);
    expect(of('untold')[0].url).toBe(unanswered.url);
    expect(of('untold')[0].headers['eddycast-delivery-id']).toBe(unanswered.headers['eddycast-delivery-id']);
    for (const { headers, args } of receiver.calls) {
      expect(verifyCallback(headers, { domain, key }).ok).toBe(true);
      expect(Number(headers['ali-live-timestamp'])).toBeGreaterThanOrEqual(Math.floor(killedAt));
      expect(Number(args.time)).toBeLessThan(killedAt + 1);
    }

    expect(await second.kill('SIGTERM')).toBe(0);
    const third = owned(await startServe(data));
    expect(await (await fetch(`${third.url}/metrics`)).text()).toContain('eddycast_callbacks_waiting 0');
    expect(receiver.calls).toHaveLength(3);
  });
});
