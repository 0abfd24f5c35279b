import { createClient } from '@eddycast/openapi';
import { hasFfmpeg, KEYS, makeClip, publishWithFfmpeg, waitFor } from '@eddycast/testkit';
import { expect, test } from 'vitest';
import { configure, get } from './access-helpers.js';
import { getPlaylist, startServer } from './harness.js';
import { startReceiver } from './receiver.js';

test.skipIf(!hasFfmpeg)('no key, secret or token reaches the log or the metrics', async () => {
  const failing = {
    name: 'failing',
    setup: ({ http }) => void http.get('/fail', () => Promise.reject(new Error('x'))),
  };
  const server = await startServer({ plugins: [failing] });
  const peer = await startReceiver(({ args, socket }) => {
    if (args.action || args.token === 'SECRET-drop') return void socket.destroy();
    return args.token === 'SECRET-bad' ? 403 : 200;
  });
  const url = `http://SECRET-user:SECRET-password@127.0.0.1:${peer.port}/SECRET-path?own=SECRET-query`;
  const connect = (accessKeySecret) => createClient({ endpoint: server.url, ...KEYS, accessKeySecret });
  const callback = { DomainName: 'push.localhost', NotifyUrl: url, NotifyReqAuth: 'yes', NotifyAuthKey: 'SECRET-key' };
  await connect(KEYS.accessKeySecret).call('SetLiveStreamsNotifyUrlConfig', callback);
  await expect(connect('SECRET-wrong').call('SetLiveStreamsNotifyUrlConfig', callback)).rejects.toThrow();
  await configure(server, 'localhost,push.localhost', 'remote_auth', { url });

  const clip = await makeClip();
  const ingest = server.ingestUrl('other');
  const refused = [
    `${ingest}&token=SECRET-bad`,
    ingest.replace('/other?', '/forged?'),
    ingest.replace('?', '&'),
    ingest.replace('?', '%3F'),
  ].map((target) => publishWithFfmpeg(clip, target).exited);
  server.publish('show', clip, { loop: true });
  expect(await Promise.all(refused)).not.toContain(0);
  await waitFor('a segment', () => server.metric('eddycast_segments_total'));

  const playlist = await getPlaylist(server.playUrl('/live/show.m3u8?token=SECRET-good'));
  const segment = playlist.resolve(playlist.segments[0].uri);
  const statuses = [
    server.playUrl('/live/show.m3u8?token=SECRET-bad'),
    server.playUrl('/live/show.m3u8?token=SECRET-drop'),
    playlist.url.replace('show', 'other'),
    `${playlist.url}&lhs_start_unix_s_0=SECRET-time`,
    segment,
    segment.replace(/-\d+\.ts/, '-999.ts'),
    server.playUrl('/fail?token=SECRET-fail'),
  ].map(async (target) => (await get(target, { cookie: 'SECRET-cookie', authorization: 'SECRET-header' })).status);
  expect(await Promise.all(statuses)).toEqual([403, 403, 403, 400, 200, 403, 500]);
  await waitFor('a callback to be given up', () => server.logs.some(({ msg }) => msg === 'A callback was given up'));

  const metrics = (await get(`${server.url}/metrics`)).body;
  const outcomes = await server.context.outbox.recent();
  await server.close();
  const messages = server.logs.map(({ msg }) => msg);
  expect(messages).toEqual(
    expect.arrayContaining(['A publisher was refused', 'An auth server gave no answer', 'A request failed']),
  );
  const written = JSON.stringify([server.logs, outcomes]) + metrics;
  const keys = server.context.domains.list().flatMap(({ value }) => value.configs[0].args.auth_key2);
  for (const secret of ['SECRET', KEYS.accessKeySecret, KEYS.ingestKey, KEYS.playKey, ...keys]) {
    expect(written).not.toContain(secret);
  }
  // Every token and signature is an MD5.
  expect(written).not.toMatch(/[0-9a-f]{32}/);
});
