import { decodedFrames, hasFfmpeg, makeClip, PlaylistChecker, waitFor } from '@eddycast/testkit';
import { describe, expect, test } from 'vitest';
import { getMediaPlaylist, getPlaylist, manualClock, startServer } from './harness.js';

/** `live/show` was on the air from 0 to 20 s and from 100 to 120 s after `zero`, and it is now 200 s. */
async function history(options) {
  const clock = manualClock();
  const zero = clock.now() / 1000;
  const [server, clip] = [await startServer({ clock, ...options }), await makeClip({ seconds: 20 })];
  for (const start of [0, 100]) {
    clock.time = (zero + start) * 1000;
    await server.feed('show', clip);
  }
  clock.time = (zero + 200) * 1000;
  const shifted = (query) =>
    server.playUrl(`/live/show.m3u8?${query.replace(/@([\d.]+)/g, (_, s) => zero + Number(s))}`);
  const dates = ({ segments }) => segments.map(({ programDateTime }) => Math.round(programDateTime / 1000 - zero));
  return { server, clip, clock, zero, shifted, dates };
}

/** Viewers share a window for a moment of real time, so a jump of the manual clock shows only after that. */
const reload = (url, last, dates) =>
  waitFor(`the window to reach ${last}`, async () => {
    const playlist = await getPlaylist(url);
    return dates(playlist).at(-1) === last && playlist;
  });

describe.skipIf(!hasFfmpeg)('time shift', () => {
  test('VOD mode gives the whole range at once, over an outage, with the frames of the source', async () => {
    const { shifted, dates, clip } = await history();
    const url = shifted('lhs_start_unix_s_0=@15&lhs_end_unix_s_0=@16&lhs_vodend_unix_s_0=@104&aliyunols=on');
    const playlist = await getPlaylist(url);
    expect(playlist).toMatchObject({ endList: true, playlistType: 'VOD', discontinuityStarts: [3] });
    expect(dates(playlist)).toEqual([14, 16, 18, 100, 102]);
    expect(playlist.start.timeOffset).toBeCloseTo(1, 1);
    const frames = await decodedFrames(clip, 'video');
    expect(await decodedFrames(url, 'video')).toEqual([...frames.slice(14 * 30), ...frames.slice(0, 4 * 30)]);
  });

  test('live mode starts at the moment, slides at playback speed over a restart, and ends at lhs_end', async () => {
    const { server, shifted, dates, clock } = await history();
    const first = await getPlaylist(shifted('lhs_start_unix_s_0=@10.5&lhs_end_unix_s_0=@117&aliyunols=on&continue=on'));
    expect(first.start).toEqual({ timeOffset: expect.closeTo(0.5, 1), precise: true });
    const url = first.resolve(first.playlists[0].uri);
    const checker = new PlaylistChecker();
    const initial = await getPlaylist(url);
    checker.check(initial.text);
    expect(dates(initial)).toEqual([10, 12, 14]);

    clock.advance(10_000);
    const later = await reload(url, 104, dates);
    checker.check(later.text);
    expect([dates(later), later.discontinuityStarts, later.endList]).toEqual([
      [10, 12, 14, 16, 18, 100, 102, 104],
      [5],
      undefined,
    ]);

    await server.close();
    await startServer({ clock, data: server.data, httpPort: server.ports.http });
    clock.advance(20_000);
    const last = await getPlaylist(url);
    checker.check(last.text);
    expect([dates(last).at(-1), last.endList]).toEqual([116, true]);
    expect(checker.breaches).toEqual([]);
  });

  test('every spelling of a moment gives the same playlist, and an offset beats a start', async () => {
    const { shifted, dates, zero } = await history();
    const human = new Date((zero + 104.5 + 8 * 3600) * 1000).toISOString().replace(/\D/g, '');
    const texts = new Set();
    for (const query of [
      `lhs_start_human_ms_8=${human}`,
      `lhs_start_unix_ns_0=${(zero + 104.5) * 1000}000000`,
      'lhs_offset_unix_us_0=95500000&lhs_start_unix_s_0=@1',
    ]) {
      const playlist = await getMediaPlaylist(shifted(query));
      expect(dates(playlist)).toEqual([104, 106, 108]);
      texts.add(playlist.text);
    }
    expect(texts.size).toBe(1);
  });

  test('with no end, it follows a republish, and ends once the stream is gone', async () => {
    const { server, shifted, dates, clock, clip, zero } = await history();
    clock.time = (zero + 130) * 1000;
    const { url, endList } = await getMediaPlaylist(shifted('lhs_start_unix_s_0=@116'));
    expect(endList).toBeUndefined();
    await server.feed('show', clip);
    expect((await reload(url, 148, dates)).endList).toBeUndefined();
    clock.advance(100_000);
    expect(dates(await waitFor('the end', () => getPlaylist(url).then((list) => list.endList && list))).at(-1)).toBe(
      148,
    );
  });

  test.each([
    ['lhs_start_unix_s_0=soon', 400, /^lhs_start_unix_s_0 .* example: lhs_start_unix_s_0=\d+$/],
    ['lhs_start_unix_s_0=@10&lhs_vodend_unix_s_0=@5', 400, /^lhs_vodend_unix_s_0 must be later .* example/],
    ['lhs_start_unix_s_0=@900', 400, /^lhs_start_unix_s_0 is in the future.* example/],
    ['ec_pin=0-0-0-9999999999-2', 400, /pin is in the future/],
    ['lhs_start_unix_s_0=@30&lhs_vodend_unix_s_0=@90', 404, /kept from 2026-01-10T12:00:00.* to 2026-01-10T12:02:00/],
    ['lhs_offset_unix_s_0=10', 404, /kept from/],
  ])('%s gets %i', async (query, status, message) => {
    const response = await fetch((await history()).shifted(query));
    expect([response.status, (await response.json()).message]).toEqual([status, expect.stringMatching(message)]);
  });

  test("the timeline lists each stretch, and takes what ApsaraVideo's players send", async () => {
    const { server, zero } = await history();
    const ask = (query) => fetch(server.playUrl(`/openapi/timeline/query?${query}`));
    const spans = async (query) =>
      (await (await ask(`app=live&stream=show&${query}`)).json()).content.timeline.map((s) => [
        s.start - zero,
        s.end - zero,
      ]);
    expect(await spans('lhs_start=1')).toEqual([
      [0, 21],
      [100, 121],
    ]);
    const range = `lhs_start_unix_s_0=${zero + 110}&lhs_end_unix_s_0=${zero + 9000}`;
    expect(await spans(`aliyunols=on&format=flv&${range}`)).toEqual([[110, 121]]);
    const empty = { retCode: 0, description: 'success', content: { current: zero + 200, timeline: [] } };
    expect(await (await ask('app=live&stream=none&format=ts')).json()).toEqual(empty);
    expect(await (await ask('app=live')).json()).toMatchObject({ retCode: 400, description: /stream is missing/ });
    expect(await (await fetch(`${server.url}/openapi/timeline/query?app=a&stream=b`)).text()).toContain(
      '403 Forbidden',
    );
  });

  test('media goes after its day, and under a disk limit sooner', async () => {
    const { server, shifted, dates, clock, zero } = await history();
    const kept = async () => dates(await getPlaylist(shifted('lhs_start_unix_s_0=@0&lhs_vodend_unix_s_0=@200')));
    const restart = async (previous, options, metric) => {
      await previous.close();
      const next = await startServer({ clock, data: server.data, httpPort: server.ports.http, ...options });
      await waitFor('a sweep', () => next.metric(`eddycast_deleted_bytes_total{reason="${metric}"}`));
      return next;
    };
    clock.time = (zero + 86_400 + 11) * 1000;
    const aged = await restart(server, {}, 'age');
    expect((await kept()).slice(0, 2)).toEqual([10, 12]);

    const limit = Math.floor((await aged.metric('eddycast_stored_bytes')) / 2);
    const limited = await restart(aged, { diskLimit: limit }, 'disk_limit');
    expect(await limited.metric('eddycast_stored_bytes')).toBeLessThanOrEqual(limit);
    expect((await kept()).join()).toMatch(/^(104,)?106,.*,118$/);
  });
});
