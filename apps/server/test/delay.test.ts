import { decodedFrames, hasFfmpeg, makeClip, waitFor } from '@eddycast/testkit';
import { describe, expect, it } from 'vitest';
import { openapiCore, popCore } from './api-clients.js';
import { actionsOf, packetsOf, refusedWith } from './api-helpers.js';
import { between } from './flv-helpers.js';
import { getMediaPlaylist, manualClock, readPackets, startServer } from './harness.js';

const RULE = { Domain: 'localhost', App: 'live', Stream: 'show' };
const SOURCE = { domain: 'localhost', app: 'live', name: 'show' };
const DELAYED = { ...SOURCE, name: 'show-alidelay' };

const segmentsOf = async (server, stream) =>
  (await (await server.context.segments.openReader(stream))?.tail(100)) ?? [];
const isHeld = async (server) => (await server.context.segments.holds()).length > 0;

/** Moves the clock on a segment at a time until the delayed stream has played out. */
async function playOut(server) {
  const { clock, streams } = server.context;
  for (let before; await isHeld(server);) {
    before = streams.find(DELAYED)?.packets ?? 0;
    clock.advance(2000);
    await waitFor(
      'more of the delayed stream',
      async () => streams.find(DELAYED)?.packets > before || !(await isHeld(server)),
    );
  }
  await waitFor("the delayed stream's end", () => !streams.find(DELAYED) && !streams.edge(DELAYED).fed);
}

describe.skipIf(!hasFfmpeg)('a delayed stream', () => {
  it('has the same frames, lags by its delay, and its token reaches nothing newer', async () => {
    const server = await startServer({ clock: manualClock() });
    const { clock, streams } = server.context;
    await server.invoke('CreateLiveDelayConfig', { ...RULE, DelayTime: 16 });
    const clip = await makeClip({ seconds: 12 });
    const start = clock.now();
    await server.feed('show', clip);
    clock.time = start + 15_900;
    expect((await fetch(server.playUrl('/live/show-alidelay.m3u8'))).status).toBe(404);

    clock.time = start + 16_000 + 5000;
    await waitFor('two delayed segments', () => streams.edge(DELAYED)?.window.length === 2);
    const url = server.playUrl('/live/show-alidelay.m3u8');
    const live = await getMediaPlaylist(url);
    expect(live.segments.map(({ programDateTime }) => programDateTime - start)).toEqual([16_000, 18_000]);
    // Five of the twelve seconds are due.
    const ahead = await fetch(`${url}&lhs_start_unix_ms_0=${start + 16_000}&lhs_vodend_unix_ms_0=${start + 60_000}`);
    expect((await ahead.text()).split('#EXTINF').length - 1).toBeLessThanOrEqual(2);
    const listed = live.resolve(live.segments[1].uri);
    const guesses = [url, listed].map((each) => each.replace('-alidelay', ''));
    guesses.push(listed.replace(/\/1-/, '/4-'));
    expect(new Set([listed, ...guesses]).size).toBe(4);
    for (const guess of guesses) expect((await fetch(guess)).status, guess).toBe(403);

    await playOut(server);
    const whole = `lhs_start_unix_ms_0=${start + 16_000}&lhs_vodend_unix_ms_0=${start + 28_000}`;
    clock.advance(5000);
    const shifted = server.playUrl(`/live/show-alidelay.m3u8?${whole}`);
    for (const kind of ['video', 'audio'])
      expect(await decodedFrames(shifted, kind)).toEqual(await decodedFrames(clip, kind));
  });

  it('leaves out a publisher who has no delay, and goes on with the next who has', async () => {
    const server = await startServer({ clock: manualClock() });
    const { clock, streams } = server.context;
    await server.invoke('CreateLiveDelayConfig', { ...RULE, DelayTime: 16, TaskTriggerMode: 'PUBLISH_ONLY' });
    const packets = await readPackets(await makeClip());
    const start = clock.now();
    const publish = async (argument) => {
      const source = await server.connect('show', argument);
      source.send(between(packets, 0, 4));
      return source;
    };
    await (await publish('alidelay=16')).end();
    await (await publish()).end();
    const third = await publish('alidelay=16');
    clock.time = start + 20_500;
    await waitFor("the first one's end", async () => (await segmentsOf(server, DELAYED)).length === 2);
    clock.time = start + 27_000;
    await waitFor('the third', async () => streams.find(DELAYED) || (await segmentsOf(server, DELAYED)).length > 2);
    await third.end();
    await playOut(server);
    const dates = (await segmentsOf(server, DELAYED)).map(({ wallStart }) => Math.round((wallStart - start) / 1000));
    expect(dates).toEqual([16, 18, 24, 26]);
  });

  it('shows nothing twice after a quick restart', async () => {
    const clock = manualClock();
    const first = await startServer({ clock });
    await first.invoke('CreateLiveDelayConfig', { ...RULE, DelayTime: 16 });
    const start = clock.now();
    await first.feed('show', await makeClip());
    clock.time = start + 19_000;
    await waitFor('a delayed segment', async () => (await segmentsOf(first, DELAYED)).length === 1);
    await first.close();

    const server = await startServer({ clock, data: first.data });
    await playOut(server);
    const dates = (await segmentsOf(server, DELAYED)).map(({ wallStart }) => Math.round((wallStart - start) / 1000));
    expect(dates).toEqual([16, 18, 20]);
  });

  it('of an hour outlives the log of a stream that is not kept, and a restart', async () => {
    const clock = manualClock();
    const first = await startServer({ clock });
    await first.invoke('CloseLiveShift', { DomainName: 'localhost' });
    await first.invoke('CreateLiveDelayConfig', { ...RULE, DelayTime: 3600 });
    const start = clock.now();
    const source = await first.connect('show');
    source.send(await readPackets(await makeClip()));
    await source.end();
    await waitFor('the hold', () => isHeld(first));
    await first.close();

    clock.time = start + 3_599_000;
    const server = await startServer({ clock, data: first.data });
    await server.context.segments.sweep({ now: clock.now() });
    await playOut(server);
    const sizes = async (stream) => (await segmentsOf(server, stream)).map(({ size }) => size);
    expect(await sizes(DELAYED)).toHaveLength(3);
    expect(await sizes(DELAYED)).toEqual(await sizes(SOURCE));
    await server.context.segments.sweep({ now: clock.now() });
    expect(await sizes(SOURCE)).toEqual([]);
  });
});

it("takes its length from the ingest URL where the rule's mode lets it", async () => {
  const server = await startServer({ clock: manualClock() });
  await server.invoke('CreateLiveDelayConfig', { ...RULE, DelayTime: 20 });
  const delayWith = async (TaskTriggerMode, argument) => {
    await server.invoke('UpdateLiveDelayConfig', { ...RULE, DelayTime: 20, TaskTriggerMode });
    const source = await server.connect('show', argument);
    source.send(packetsOf(1));
    await source.end();
    return source.publication.profile.delay;
  };
  expect(await delayWith('CONFIG_ONLY', 'alidelay=30')).toBe(20);
  expect(await delayWith('PUBLISH_CONFIG', 'alidelay=30')).toBe(30);
  expect(await delayWith('PUBLISH_CONFIG')).toBe(20);
  expect(await delayWith('PUBLISH_ONLY')).toBeUndefined();
  await expect(delayWith('PUBLISH_ONLY', 'alidelay=5')).rejects.toThrow('from 16 to 3600');
});

it.each([
  ['pop-core', popCore],
  ['openapi-core', openapiCore],
])('delay rules are managed through %s', async (_name, connect) => {
  const client = connect((await startServer()).url);
  const driven = new Set();
  const call = (name, params) => (driven.add(name), client(name, params));
  await call('CreateLiveDelayConfig', { ...RULE, DelayTime: 30, TaskTriggerMode: 'PUBLISH_CONFIG' });
  await call('UpdateLiveDelayConfig', { ...RULE, DelayTime: 45 });
  const stored = { ...RULE, DelayTime: '45', TaskTriggerMode: 'PUBLISH_CONFIG' };
  expect(await call('DescribeLiveDelayConfig', RULE)).toMatchObject(stored);
  expect(await call('ListLiveDelayConfig', RULE)).toMatchObject({
    Total: 1,
    DelayConfigList: { DelayConfig: [stored] },
  });
  await expect(call('CreateLiveDelayConfig', stored)).rejects.toEqual(refusedWith('ConfigAlreadyExists'));
  await expect(call('UpdateLiveDelayConfig', { ...RULE, DelayTime: 15 })).rejects.toEqual(
    refusedWith('InvalidParameter'),
  );
  await call('DeleteLiveDelayConfig', RULE);
  await expect(call('DescribeLiveDelayConfig', RULE)).rejects.toEqual(refusedWith('InvalidConfig.NotFound'));
  expect(driven).toEqual(actionsOf('Delay'));
});
