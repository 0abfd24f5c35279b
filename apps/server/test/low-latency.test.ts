import { hasFfmpeg, makeClip, parsePlaylist, PlaylistChecker, waitFor } from '@eddycast/testkit';
import { describe, expect, test } from 'vitest';
import { bytesAt, getPlaylist, manualClock, readPackets, startServer } from './harness.js';

/** The directives that ask for the part after a playlist's last. */
function nextPart({ segments }) {
  const { sequence, uri, parts } = segments.at(-1);
  return uri ? `_HLS_msn=${sequence + 1}&_HLS_part=0` : `_HLS_msn=${sequence}&_HLS_part=${parts.length}`;
}

/** Follows a rendition as a player would, by blocking reloads and hints, until segment `last` is listed. */
async function follow(url, last) {
  const checker = new PlaylistChecker();
  const hinted = new Map();
  let text = (await bytesAt(url)).toString();
  let playlist = checker.check(text);
  while (!playlist.segments.some(({ sequence, uri }) => uri && sequence >= last)) {
    hinted.set(playlist.hints[0].URI, bytesAt(playlist.hints[0].URI, url));
    text = (await bytesAt(`${url}&${nextPart(playlist)}`)).toString();
    playlist = checker.check(text);
  }
  const whole = playlist.segments.filter(({ uri, parts, gap }) => uri && !gap && parts.length > 0);
  expect(whole.length).toBeGreaterThan(0);
  for (const { uri, parts } of whole) {
    const pieces = parts.filter(({ gap }) => !gap).map((part) => hinted.get(part.uri) ?? bytesAt(part.uri, url));
    expect(Buffer.concat(await Promise.all(pieces)).equals(await bytesAt(uri, url)), uri).toBe(true);
  }
  await Promise.all(hinted.values());
  return { checker, text };
}

async function renditions(server) {
  const { playlists, mediaGroups, resolve } = await getPlaylist(server.playUrl('/live/show-llhls.m3u8'));
  return [playlists[0].uri, mediaGroups.AUDIO.audio?.Audio.uri].filter(Boolean).map(resolve);
}

const IRREGULAR = [
  '-vf',
  "select='not(between(mod(n,47),9,27))*gt(random(1),0.3)'",
  '-vsync',
  'vfr',
  '-force_key_frames',
  'expr:gte(t,n_forced)',
];

describe.skipIf(!hasFfmpeg)('LL-HLS from a real ffmpeg', () => {
  test.each([
    ['29.97 fps', 'LLHLS_CMAF', {}, { rate: '30000/1001' }],
    ['29.97 fps', 'LLHLS_TS', { SegmentDuration: 2 }, { rate: '30000/1001' }],
    ['a variable rate', 'LLHLS_CMAF', { PartDuration: 200 }, { extra: IRREGULAR }],
    ['a GOP that does not fit', 'LLHLS_CMAF', {}, { rate: '25', gop: 67 }],
    ['short parts', 'LLHLS_TS', { PartDuration: 100 }, { rate: '25', gop: 25 }],
  ])('breaks no rule with %s under %s', async (_name, Protocol, rule, clip) => {
    const server = await startServer();
    await server.addPackaging({ Protocol, ...rule });
    server.publish('show', await makeClip({ seconds: 12, ...clip }), { speed: 4, loop: true });
    await waitFor('the publisher', () => server.context.streams.list().length);
    const last = rule.SegmentDuration ? 5 : 10;
    const [video, audio] = await Promise.all((await renditions(server)).map((url) => follow(url, last)));
    if (Protocol === 'LLHLS_CMAF') video.checker.compare(audio.text);
    expect([...video.checker.breaches, ...(audio?.checker.breaches ?? [])]).toEqual([]);
  });
});

describe.skipIf(!hasFfmpeg)('LL-HLS delivery', () => {
  /** A stream that stands still until `sendUntil` moves it on. */
  async function paused(seconds) {
    const server = await startServer({ clock: manualClock() });
    await server.addPackaging({ Protocol: 'LLHLS_CMAF', SegmentNum: 10 });
    const [source, packets] = [await server.connect('show'), await readPackets(await makeClip({ seconds: 20 }))];
    const sendUntil = (time) =>
      source.send(
        packets.splice(
          0,
          packets.findIndex(({ dts }) => dts > time * 90_000),
        ),
      );
    sendUntil(seconds);
    await source.publication.listed();
    return { server, source, sendUntil, url: (await renditions(server))[0] };
  }

  test('1,000 blocked requests are answered by one rendering', async () => {
    const { server, url, sendUntil } = await paused(3.5);
    const { pathname, search } = new URL(url);
    let arrived = 0;
    server.context.access.guard(() => void (++arrived === 1000 && setImmediate(() => sendUntil(3.85))));
    const before = await server.metric('eddycast_playlist_renderings_total');
    const ask = (n) => server.context.http.inject(`${pathname}${search}&viewer=${n}&_HLS_msn=3&_HLS_part=1`);
    const answers = await Promise.all(Array.from({ length: 1000 }, (_, n) => ask(n)));
    expect((await server.metric('eddycast_playlist_renderings_total')) - before).toBe(1);
    expect(
      answers.every(({ body }, n) => /PART:.*-3\.1-v/.test(body) && body.includes(`&viewer=${n}&ec_track=audio"`)),
    ).toBe(true);
    expect(answers[0].headers['cache-control']).toBe('max-age=6');
  });

  test('directives get a delta, the whole playlist, 400 or 503', async () => {
    const { url } = await paused(12.5);
    const [full, delta] = [
      (await getPlaylist(`${url}&_HLS_msn=0`)).text,
      (await getPlaylist(`${url}&_HLS_skip=v2`)).text,
    ];
    const checker = new PlaylistChecker();
    checker.check(full);
    expect(checker.check(delta)).toMatchObject({ skips: [4], reports: [{ 'LAST-MSN': '12', 'LAST-PART': '0' }] });
    expect(checker.breaches).toEqual([]);
    expect(full).not.toContain('_HLS_');
    const plain = await fetch(url, { headers: { 'accept-encoding': 'gzip;q=0' } });
    expect([plain.headers.get('content-encoding'), await plain.text()]).toEqual([null, full]);

    const hint = new URL(parsePlaylist(full).hints[0].URI, url);
    const asks = ['_HLS_part=1', '_HLS_msn=14', '_HLS_msn=12&_HLS_part=20', '_HLS_msn=13'].map(
      (query) => `${url}&${query}`,
    );
    const statuses = await Promise.all([...asks, hint].map(async (ask) => (await fetch(ask)).status));
    expect(statuses).toEqual([400, 400, 400, 503, 404]);
  });

  test('parts and segments come on time, by the clock of the media', async () => {
    const { url, sendUntil, source } = await paused(1.5);
    const checker = new PlaylistChecker();
    for (let frame = 46; frame < 150; frame++) {
      sendUntil((frame + 0.5) / 30);
      await source.publication.listed();
      checker.check((await getPlaylist(url)).text, (frame * 1000) / 30);
    }
    expect(checker.breaches.map(({ rule }) => rule)).toEqual([]);
  });

  test('a playlist carries on across a republish', async () => {
    const { server, source, url } = await paused(4.5);
    const checker = new PlaylistChecker();
    checker.check((await getPlaylist(url)).text);
    await source.end();
    const idle = checker.check((await getPlaylist(url)).text);
    const waiting = getPlaylist(`${url}&${nextPart(idle)}`);
    await server.feed('show', await makeClip());
    const resumed = checker.check((await waiting).text);
    expect(resumed.segments.find(({ sequence }) => sequence === 5).discontinuity).toBe(1);
    checker.check((await getPlaylist(url)).text);
    expect(checker.breaches).toEqual([]);
  });
});
