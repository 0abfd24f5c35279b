import { afterAll, expect, it, onTestFinished } from 'vitest';
import { actions, ApiError, createClient } from '../src/index.js';
import { AWKWARD, Echo, echoGateway, KEYS, listen, serving } from './server.js';

const { gateway } = echoGateway();
const received = [];
gateway.register(actions.ForbidLiveStream, (params) => void received.push(params));
const server = await listen(serving(gateway));
afterAll(server.close);
const client = createClient({ ...KEYS, endpoint: server.endpoint });

async function clientOf(handler, options = {}) {
  const { endpoint, close } = await listen(handler);
  onTestFinished(close);
  return createClient({ ...KEYS, endpoint, ...options });
}

it('calls by name, by declaration and without types', async () => {
  const stream = { DomainName: 'a.example', AppName: 'live', StreamName: 's', LiveStreamType: 'publisher' };
  await client.call('ForbidLiveStream', { ...stream, Oneshot: true, ResumeTime: new Date(86_400_000) });
  expect(received).toEqual([{ ...stream, Oneshot: true, ResumeTime: 86_400_000 }]);
  expect((await client.call(Echo, { Text: AWKWARD })).Got).toEqual({ Text: AWKWARD });
  expect((await client.request('Echo', { Id: ['a'], 'Id.2': 'b' })).Got).toEqual({ Id: ['a', 'b'] });
});

it("throws the server's error", async () => {
  const error = await client.request('Echo', {}, { version: '1999-01-01' }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ApiError);
  expect(error).toMatchObject({ code: 'InvalidVersion', status: 400, requestId: expect.any(String) });
});

it('says when nothing listens', async () => {
  const { endpoint, close } = await listen(() => {});
  await close();
  await expect(createClient({ ...KEYS, endpoint }).request('Echo')).rejects.toMatchObject({
    code: 'ServerUnreachable',
    message: expect.stringContaining(`Cannot reach the server at ${endpoint} (connect ECONNREFUSED`),
  });
});

it('gives up on a silent server', async () => {
  const silent = await clientOf(() => {}, { timeoutMs: 50 });
  await expect(silent.request('Echo')).rejects.toThrow('no answer in 0.05 s');
});

it.each([200, 307, 502])('says when something else answers with %i', async (status) => {
  const other = await clientOf((_, response) =>
    response.writeHead(status, { location: server.endpoint }).end('<html>'),
  );
  await expect(other.request('Echo')).rejects.toMatchObject({ code: 'InvalidResponse', status });
});

it.each([{ endpoint: 'localhost:8080' }, { accessKeySecret: undefined }])('refuses the options %j', (options) => {
  expect(() => createClient({ ...KEYS, endpoint: server.endpoint, ...options })).toThrow(Object.keys(options)[0]);
});
