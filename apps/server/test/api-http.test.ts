import { once } from 'node:events';
import { createServer } from 'node:http';
import { LIMITS } from '@eddycast/openapi';
import { KEYS } from '@eddycast/testkit';
import { expect, it } from 'vitest';
import { openapiCore, popCore } from './api-clients.js';
import { refusedWith } from './api-helpers.js';
import { manualClock, startServer } from './harness.js';

const LOCAL = { DomainName: 'localhost' };

/** The path and query that Alibaba's client would send. */
async function signedPath(action, params) {
  let path;
  const recorder = createServer((request, response) => {
    path = request.url;
    response.end('{}');
  });
  await once(recorder.listen(0, '127.0.0.1'), 'listening');
  await popCore(`http://127.0.0.1:${recorder.address().port}`)(action, params);
  recorder.close().closeAllConnections();
  return path;
}

it('refuses a replay, also after a restart', async () => {
  const first = await startServer();
  const path = await signedPath('StopLiveDomain', LOCAL);
  expect((await fetch(first.url + path)).status).toBe(200);
  await first.invoke('StartLiveDomain', LOCAL);
  await first.close();

  const second = await startServer({ data: first.data });
  expect(await (await fetch(second.url + path)).json()).toMatchObject({ Code: 'SignatureNonceUsed' });
  expect(second.context.domains.find('localhost').online).toBe(true);
});

it('answers Throttling past the rate limit, until time has passed', async () => {
  const clock = manualClock(Date.now());
  const call = openapiCore((await startServer({ clock, apiRateLimit: 3 })).url);
  for (let i = 0; i < 3; i++) await call('DescribeLiveUserDomains');
  await expect(call('DescribeLiveUserDomains')).rejects.toEqual(refusedWith('Throttling'));
  clock.advance(1000);
  expect(await call('DescribeLiveUserDomains')).toMatchObject({ TotalCount: 2 });
});

it('logs and counts each call, with no parameter and no made-up action', async () => {
  const server = await startServer();
  const wrong = { accessKeyId: KEYS.accessKeyId, accessKeySecret: 'wrong' };
  const { RequestId } = await popCore(server.url)('OpenLiveShift', { ...LOCAL, AppName: 'private' });
  await expect(popCore(server.url, 'GET', wrong)('MadeUp', { A: 'private' })).rejects.toThrow();

  expect(server.logs.filter(({ action }) => action)).toMatchObject([
    { action: 'OpenLiveShift', code: 'OK', ip: '127.0.0.1', requestId: RequestId },
    { action: 'unknown', code: 'SignatureDoesNotMatch' },
  ]);
  expect(JSON.stringify(server.logs)).not.toMatch(/private|MadeUp/);
  expect(await server.metric('eddycast_api_calls_total{action="OpenLiveShift",code="OK"}')).toBe(1);
  expect(await server.metric('eddycast_api_calls_total{action="unknown",code="SignatureDoesNotMatch"}')).toBe(1);
});

it("refuses what is no signed call in the API's own shape", async () => {
  const { url } = await startServer();
  const post = (type, body) => ({ method: 'POST', headers: { 'content-type': type }, body });
  const form = 'application/x-www-form-urlencoded';
  for (const [init, status, Code, word] of [
    [{}, 400, 'MissingParameter', ''],
    [{ method: 'PUT' }, 405, 'UnsupportedHTTPMethod', 'GET or POST'],
    [post('application/json', '{'), 400, 'InvalidParameter', form],
    [post('nonsense', 'a=b'), 400, 'InvalidParameter', 'Content-Type'],
    [post(form, 'a'.repeat(LIMITS.requestBytes + 1)), 400, 'InvalidParameter', String(LIMITS.requestBytes)],
  ]) {
    const response = await fetch(`${url}/?Action=DescribeLiveUserDomains&Format=JSON`, init);
    expect(await response.json()).toMatchObject({ Code, Message: expect.stringContaining(word) });
    expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([status, '*']);
  }
  const asXml = await fetch(`${url}/?Format=XML`, post('nonsense', 'a=b'));
  expect(await asXml.text()).toMatch(/<Error><RequestId>.*<Code>InvalidParameter<\/Code>/);
});

it("sends a browser to the studio, and leaves other routes' bodies parsed", async () => {
  const echo = { name: 'echo', setup: ({ http }) => void http.post('/echo', async ({ body }) => ({ got: body.a })) };
  const { url } = await startServer({ plugins: [echo] });
  const visit = { headers: { accept: 'text/html,*/*' }, redirect: 'manual' };
  expect((await fetch(url, visit)).headers.get('location')).toBe('/studio/');
  expect((await fetch(`${url}/?Action=StopLiveDomain`, visit)).status).toBe(400);
  const json = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"a":1}' };
  expect(await (await fetch(`${url}/echo`, json)).json()).toEqual({ got: 1 });
});
