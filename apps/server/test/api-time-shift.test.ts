import { formatTime } from '@eddycast/openapi';
import { KEYS } from '@eddycast/testkit';
import { expect, it } from 'vitest';
import { byDomain } from './api-helpers.js';
import { getMediaPlaylist, manualClock, startServer } from './harness.js';

const DAY = 86_400_000;

async function start(options = {}) {
  const clock = options.clock ?? manualClock();
  const server = await startServer({ clock, ...options });
  const domains = byDomain(server);
  const since = Math.floor(clock.now() / 1000);
  return {
    ...server,
    ...domains,
    clock,
    open: (rule) => server.invoke('OpenLiveShift', { DomainName: 'localhost', ...rule }),
    record: async (path, seconds = 5) => (await domains.publish(path)).feed(seconds),
    /** The status of a request for a stream from its start, once what is past its time has been deleted. */
    async rewind(path, host = 'localhost', key = KEYS.playKey) {
      await server.context.segments.sweep({ now: clock.now() });
      return (await domains.get(host, domains.sign(`/${path}.m3u8?lhs_start_unix_s_0=${since}`, key))).status;
    },
  };
}

it('cuts each stream as its most specific rule says', async () => {
  const { open, record, playUrl } = await start();
  await open({ AppName: 'a', StreamName: 'x', Duration: 8 });
  await open({ AppName: 'a', Duration: 6 });
  await open({ StreamName: 'y', Duration: 4 });
  await open({ Duration: 2 });
  for (const [path, seconds] of Object.entries({ 'a/x': 8, 'a/y': 6, 'b/y': 4, 'b/x': 2 })) {
    await record(path, 9);
    const { segments } = await getMediaPlaylist(playUrl(`/${path}.m3u8`));
    expect(segments[0].duration, path).toBeCloseTo(seconds, 1);
  }
});

it('keeps each stream for its Vision, and none once the rule is closed', async () => {
  const { open, record, rewind, clock, invoke } = await start();
  await open({ AppName: 'long', Vision: 3 });
  await record('long/show');
  await record('live/show');
  await invoke('CloseLiveShift', { DomainName: 'localhost' });
  await record('live/unkept');
  const statuses = async () => [await rewind('long/show'), await rewind('live/show'), await rewind('live/unkept')];

  clock.advance(DAY - 60_000);
  expect(await statuses()).toEqual([200, 200, 404]);
  clock.advance(2 * DAY);
  expect(await statuses()).toEqual([200, 404, 404]);
  clock.advance(3_600_000);
  expect(await statuses()).toEqual([404, 404, 404]);
});

it('shifts on a sub-domain only once it has a rule of its own', async () => {
  const { add, open, record, rewind, clock } = await start();
  await add('sub.test', 'streaming', 'key', 'localhost');
  await record('live/show');
  expect([await rewind('live/show'), await rewind('live/show', 'sub.test', 'key')]).toEqual([200, 404]);
  await open({ DomainName: 'sub.test', Vision: 5 });
  expect(await rewind('live/show', 'sub.test', 'key')).toBe(200);

  await record('live/later');
  clock.advance(4 * DAY);
  expect(await rewind('live/later', 'sub.test', 'key')).toBe(200);
});

it('reports the bytes that were kept, by time and by stream, across a restart and for 90 days', async () => {
  const first = await start();
  const { clock, data } = first;
  const began = clock.now();
  const sizes = { a: 0, b: 0, unkept: 0 };
  first.context.events.on('segment', ({ stream }, { size }) => void (sizes[stream.name] += size));
  const volume = (server, params) => server.invoke('DescribeLiveDomainTimeShiftData', params);
  await first.open({ StreamName: 'b', Vision: 7 });
  await first.record('live/a');
  await volume(first);
  await first.record('live/a');
  const early = sizes.a;
  clock.advance(600_000);
  await first.record('live/a');
  await first.record('live/b');
  await first.invoke('CloseLiveShift', { DomainName: 'localhost' });
  await first.record('live/unkept');
  await first.close();

  const second = await start({ clock, data });
  const row = (offset, Type, size) => ({ TimeStamp: formatTime(began + offset), Type, Size: String(size) });
  const rows = async (params) => (await volume(second, params)).TimeShiftData.DataModule;
  expect(early).toBeGreaterThan(0);
  expect(await rows()).toEqual([
    row(0, 'HLS_D1', early),
    row(600_000, 'HLS_D1', sizes.a - early),
    row(600_000, 'HLS_D7', sizes.b),
  ]);
  expect(await rows({ Interval: 3600, StreamName: 'a' })).toEqual([row(0, 'HLS_D1', sizes.a)]);
  expect(await rows({ EndTime: formatTime(began + 600_000) })).toEqual([row(0, 'HLS_D1', early)]);
  expect((await volume(second, { DomainName: 'localhost' })).StreamData.StreamModule).toMatchObject([
    { StreamName: 'a', Size: String(sizes.a) },
    { StreamName: 'b', Size: String(sizes.b) },
  ]);
  await second.add('other.test', 'streaming');
  expect(await rows({ DomainName: 'other.test' })).toEqual([]);
  await second.close();

  clock.advance(91 * DAY);
  const third = await start({ clock, data });
  await expect
    .poll(async () => (await volume(third, { EndTime: formatTime(began + DAY) })).StreamData.StreamModule, {
      timeout: 30_000,
    })
    .toEqual([]);
});
