import { encodeAmf, encodeFlvTag } from '@eddycast/flv';
import { waitFor } from '@eddycast/testkit';
import { expect, it } from 'vitest';
import { chunks, control, u32 } from './chunks.js';
import { startServer } from './harness.js';
import { RawClient } from './raw-client.js';

const frame = (size = 4) => Buffer.concat([Buffer.of(0xaf, 1), Buffer.alloc(size, 5)]);
const millis = ({ packets }) => packets.map(({ dts }) => dts / 90);

it('answers each call of an encoder that waits for them all, and says who is asking', async () => {
  const { port, ended } = await startServer();
  const client = new RawClient(port).connect({ flashVer: 'FMLE/3.0', pageUrl: 'https://page.test/' });
  client.command('releaseStream', 3, null, 's').command('FCPublish', 4, null, 's').command('_checkbw', 5, null);
  await client.publish('s?auth_key=1').status('NetStream.Publish.Start');
  const answers = client.commands.map(([name, transaction]) => `${name} ${transaction}`).join();
  expect(answers).toBe('_result 1,_result 3,onFCPublish 0,_result 4,_result 5,_result 2,onStatus 0');

  client.frames(3).command('FCUnpublish', 6, null, 's').command('deleteStream', 7, null, 1);
  const { request, ends } = await ended();
  expect(ends).toEqual([{ error: undefined, packets: 3 }]);
  expect(request).toMatchObject({ host: 'example.test', app: 'live', stream: 's', query: 'auth_key=1' });
  expect(request).toMatchObject({ flashVersion: 'FMLE/3.0', pageUrl: 'https://page.test/' });
  expect(request).toMatchObject({ remoteAddress: '127.0.0.1', localAddress: '127.0.0.1' });
});

it('finds the stream in the app when the key is empty', async () => {
  const { port, streams } = await startServer();
  await new RawClient(port).connect({ app: 'live/cam?k=1' }).publish('').status('NetStream.Publish.Start');
  expect(streams[0].request).toMatchObject({ app: 'live', stream: 'cam', query: 'k=1' });
});

it('understands AMF3 commands and data', async () => {
  const { port, streams } = await startServer();
  const amf3 = (type, ...parts) => chunks({ id: 3, type, data: Buffer.concat([Buffer.of(0), ...parts]) });
  const client = new RawClient(port).connect({ objectEncoding: 3 });
  client.write(amf3(17, encodeAmf('publish', 0, null), Buffer.from('\x11\x06\x07cam', 'latin1')));
  client.write(amf3(15, encodeAmf('@setDataFrame', 'onMetaData', { width: 640 })));
  await client.status('NetStream.Publish.Start');
  await waitFor('metadata', () => streams[0].announced.length);
  expect(client.commands[0][3].objectEncoding).toBe(3);
  expect(streams[0]).toMatchObject({ request: { stream: 'cam' }, announced: [{ video: true, audio: false }] });
});

it('splits an aggregate, and moves it to the outer timestamp', async () => {
  const { port, ended } = await startServer();
  const client = await RawClient.publishing(port);
  const tags = [0xfffff0, 0x1000005, 0x100001a].map((timestamp) => encodeFlvTag({ type: 8, timestamp, data: frame() }));
  client.write(chunks({ type: 22, time: 500, data: Buffer.concat(tags) })).socket.end();
  expect(millis(await ended())).toEqual([500, 521, 542]);
});

it('follows an older OBS, which omits repeated extended timestamps, through the 32-bit wrap', async () => {
  const { port, ended } = await startServer();
  const client = await RawClient.publishing(port);
  const times = [2 ** 32 - 30, 2 ** 32 - 9, 12];
  client.write(...times.map((time) => chunks({ time, data: frame(300), repeat: null }))).socket.end();
  const stream = await ended();
  expect(millis(stream)).toEqual([2 ** 32 - 30, 2 ** 32 - 9, 2 ** 32 + 12]);
  expect(stream.packets.map(({ data }) => data)).toEqual(Array(3).fill(new Uint8Array(300).fill(5)));
});

it('skips unknown messages, and takes a track that was announced late or never', async () => {
  const { port, ended } = await startServer();
  const client = await RawClient.publishing(port);
  client.write(chunks({ type: 18, data: encodeAmf('onMetaData', { videocodecid: 7 }) }));
  for (const type of [18, 19, 99, 4, 5]) client.write(chunks({ type, data: Buffer.from('GPS') }));
  client.frames(2).socket.end();
  expect((await ended()).ends).toEqual([{ error: undefined, packets: 2 }]);
});

it('answers pings, and acknowledges bytes once a window is named', async () => {
  const { port } = await startServer();
  const client = await RawClient.publishing(port);
  const ping = chunks({ id: 2, type: 4, data: Buffer.concat([Buffer.of(0, 6), u32(1234)]) });
  const ofType = (type) =>
    client.messages.filter((message) => message.type === type).map(({ data }) => Buffer.from(data));
  client.frames(26, 100_000).write(ping);
  expect(await waitFor('the answer', () => ofType(4)[1])).toEqual(Buffer.concat([Buffer.of(0, 7), u32(1234)]));
  expect(ofType(3)).toEqual([]);

  client.write(control(5, 5000));
  expect(await waitFor('an acknowledgement', () => ofType(3)[0])).toEqual(u32(client.sent));
});

it.each([
  ['deleteStream', 1],
  ['deleteStream', 'test'],
  ['closeStream', undefined],
  ['publish', false],
])('ends at %s(%j), and can publish again on the connection', async (name, argument) => {
  const { port, streams, ended } = await startServer();
  const client = new RawClient(port).connect().publish().frames(1).command('deleteStream', 0, null, 9).frames(1);
  client.command(name, 0, null, argument).publish('again').frames(3).socket.end();
  await ended(1);
  expect(streams.map(({ request, ends }) => [request.stream, ends])).toEqual([
    ['test', [{ packets: 2 }]],
    ['again', [{ packets: 3 }]],
  ]);
});

it('refuses to play', async () => {
  const { port } = await startServer();
  const client = new RawClient(port).connect().command('createStream', 2, null).command('play', 0, null, 'test');
  expect(await client.status('NetStream.Play.Failed')).toMatchObject({
    level: 'error',
    description: expect.stringContaining('does not play'),
  });
  await client.closed;
});
