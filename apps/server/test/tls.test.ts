import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { connect } from 'node:http2';
import { createServer, get } from 'node:https';
import { connect as connectPlain } from 'node:net';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { decodedFrames, hasFfmpeg, makeClip, publishWithFfmpeg, tempFolder, waitFor } from '@eddycast/testkit';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { configure } from './access-helpers.js';
import { startServer } from './harness.js';
import { startReceiver } from './receiver.js';

const folder = tempFolder();
const files = { tlsCert: join(folder, 'cert.pem'), tlsKey: join(folder, 'key.pem') };
let ca;

beforeAll(async () => {
  await promisify(execFile)('openssl', [
    ...['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-days', '2', '-subj', '/CN=localhost'],
    ...['-addext', 'subjectAltName=IP:127.0.0.1', '-keyout', files.tlsKey, '-out', files.tlsCert],
  ]);
  ca = await readFile(files.tlsCert);
});

async function openSession({ url }) {
  const session = connect(url, { ca }).on('error', () => undefined);
  onTestFinished(() => session.destroy());
  await once(session, 'connect');
  return session;
}

async function request(session, url, headers = {}) {
  const { pathname, search } = new URL(url);
  const stream = session.request({ ':path': pathname + search, ...headers });
  const [answer] = await once(stream, 'response');
  return { status: answer[':status'], headers: answer, body: await buffer(stream) };
}

const getHttp1 = async (url) => (await once(get(url, { ca }), 'response'))[0];

test.skipIf(!hasFfmpeg)('what ffmpeg sends over RTMPS plays over HTTP/2 and HTTP/1.1', async () => {
  const server = await startServer(files);
  const clip = await makeClip();
  const ingest = server.ingestUrl('show').replace(/^rtmp:\/\/[^/]+/, `rtmps://127.0.0.1:${server.ports.rtmps}`);
  const publisher = publishWithFfmpeg(clip, ingest, { speed: 6 });
  expect(await publisher.exited, publisher.output.stderr).toBe(0);
  const stream = { domain: 'localhost', app: 'live', name: 'show' };
  await waitFor('the last segment', () => server.logs.some(({ msg }) => msg === 'Publishing ended'));
  expect(server.logs).toContainEqual(expect.objectContaining({ stream, protocol: 'rtmps' }));

  const url = server.playUrl('/live/show.m3u8');
  const session = await openSession(server);
  const playlist = (await request(session, url)).body.toString();
  const old = await getHttp1(url);
  expect([session.alpnProtocol, old.httpVersion, await text(old)]).toEqual(['h2', '1.1', playlist]);

  const segments = playlist.match(/^show.*/gm).map((uri) => new URL(uri, url).href);
  expect((await request(session, segments[0])).body.equals(await buffer(await getHttp1(segments[0])))).toBe(true);
  const whole = `concat:${segments.join('|')}`;
  const frames = await decodedFrames(whole, 'video', ['-protocol_whitelist', 'concat,https,tls,tcp']);
  expect(frames).toEqual(await decodedFrames(clip, 'video'));
});

test(':authority picks the domain, with its headers and its auth server', async () => {
  const server = await startServer(files);
  const auth = await startReceiver();
  await server.invoke('AddLiveDomain', { DomainName: 'open.test', LiveDomainType: 'liveVideo', Region: 'local' });
  await configure(server, 'open.test', 'aliauth', { auth_type: 'no_auth' });
  await configure(server, 'open.test', 'set_resp_header', { key: 'X-Domain', value: 'open' });
  await configure(server, 'open.test', 'remote_auth', { url: auth.url + '/${scheme}/${udv_host}/${cookie_id}' });
  const session = await openSession(server);
  const url = `${server.url}/live/none.m3u8`;
  expect((await request(session, url)).status).toBe(403);
  const answer = await request(session, url, { ':authority': 'Open.test:443', cookie: 'id=7' });
  expect(answer).toMatchObject({ status: 404, headers: { 'x-domain': 'open' } });
  expect(auth.calls.map(({ path }) => path)).toEqual(['/https/open.test/7']);
});

test('shutdown ends open connections of every kind', async () => {
  const server = await startServer(files);
  const [idle, busy] = [await openSession(server), await openSession(server)];
  const unfinished = busy.request({
    ':method': 'POST',
    ':path': '/',
    'content-type': 'application/x-www-form-urlencoded',
  });
  unfinished.on('error', () => undefined).write('Action=');
  const unread = busy.request({ ':path': '/metrics' }).on('error', () => undefined);
  await once(unread, 'response');
  await text(await getHttp1(`${server.url}/healthz`));
  const silent = [server.ports.http, server.ports.rtmps].map((port) => connectPlain(port, '127.0.0.1').resume());
  await Promise.all(silent.map((socket) => once(socket, 'connect')));

  const ended = [idle, ...silent].map((peer) => new Promise((done) => peer.on('error', done).on('close', done)));
  let closed = false;
  void Promise.all([server.close(), ...ended]).then(() => (closed = true));
  await waitFor('the server to close', () => closed).finally(() => {
    for (const peer of [busy, ...silent]) peer.destroy();
  });
  expect(server.logs.filter(({ level }) => level >= 50)).toEqual([]);
});

test('a server whose certificate is not trusted is not called', async () => {
  const { outbound } = (await startServer()).context;
  const peer = createServer({ cert: ca, key: await readFile(files.tlsKey) }, (_request, response) => response.end());
  await once(peer.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void peer.close());
  const call = outbound.request({
    purpose: 'test',
    url: `https://127.0.0.1:${peer.address().port}`,
    timeoutMs: 30_000,
  });
  await expect(call).rejects.toThrow(/self.signed certificate/);
});

test("a key that is not the certificate's is refused at the start", async () => {
  await expect(startServer({ ...files, tlsKey: files.tlsCert })).rejects.toThrow(/Cannot use the certificate/);
});
