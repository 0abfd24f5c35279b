import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { corpusPath, decodedFrames, hasCorpus, hasFfmpeg, makeClip, tempFolder, validateMpd } from '@eddycast/testkit';
import { publishPackets } from '@eddycast/rtmp';
import muxjs from 'mux.js';
import { describe, expect, test } from 'vitest';
import { bytesAt, getMediaPlaylist, getPlaylist, manualClock, readPackets, startServer } from './harness.js';

const WHOLE = 'lhs_start_unix_s_0=0&lhs_vodend_unix_s_0=4000000000';
const FORMS = {
  plain: '.m3u8?',
  flag: '.m3u8?aliyunols=on',
  cmaf: '-cmaf.m3u8?',
  llhls: '-llhls.m3u8?',
  dash: '.mpd?',
};

/** The container that a form is served in, or its status. */
async function containerOf(url) {
  const response = await fetch(url);
  const text = await response.text();
  if (!response.ok) return text.includes('AddLivePackageConfig') ? response.status : text;
  const media = text.includes('<MPD') ? text : (await getMediaPlaylist(url)).text;
  return (/\.m4s/.test(media) ? 'cmaf' : 'ts') + (media.includes('#EXT-X-PART:') ? ' parts' : '');
}

/** Publishes a file through RTMP, which for most codecs is enhanced RTMP, and waits until it is stored. */
async function overRtmp(server, file) {
  const stored = new Promise((resolve) => server.context.events.on('unpublish', () => resolve()));
  const packets = await readPackets(file);
  await publishPackets(server.ingestUrl('show'), () => packets, { realTime: false });
  await stored;
}

describe.skipIf(!hasFfmpeg)('packaging rules', () => {
  test.each([
    [undefined, ['ts', 'ts', 404, 404, 404]],
    ['HLS_CMAF', ['ts', 'cmaf', 'cmaf', 404, 404]],
    ['LLHLS_CMAF', ['ts', 'cmaf', 'cmaf', 'cmaf parts', 404]],
    ['LLHLS_TS', ['ts', 'ts', 404, 'ts parts', 404]],
    ['DASH_CMAF', ['ts', 'ts', 404, 404, 'cmaf']],
    ['HLSDASH_CMAF', ['ts', 'cmaf', 'cmaf', 404, 'cmaf']],
  ])('%s offers its forms, live and shifted', async (Protocol, expected) => {
    const server = await startServer({ clock: manualClock() });
    if (Protocol) await server.addPackaging({ Protocol, SegmentDuration: 1 });
    await server.feed('show', await makeClip());
    const all = (query) =>
      Promise.all(Object.values(FORMS).map((form) => containerOf(server.playUrl(`/live/show${form}&${query}`))));
    expect(await all('')).toEqual(expected);
    const shifted = expected.map((container) => container.replace?.(' parts', '') ?? container);
    expect(await all('lhs_offset_unix_s_0=5')).toEqual(shifted);
  });

  test('segment count and length apply from the next ingest, to time shift too', async () => {
    const [server, clip] = [await startServer({ clock: manualClock() }), await makeClip({ seconds: 20 })];
    const [source, packets] = [await server.connect('show'), await readPackets(clip)];
    await server.addPackaging({ Protocol: 'HLS_CMAF', SegmentDuration: 3, SegmentNum: 4 });
    source.send(packets);
    await source.end();
    const shape = async (query = '') => {
      const { targetDuration, segments } = await getMediaPlaylist(
        server.playUrl(`/live/show.m3u8?aliyunols=on&${query}`),
      );
      return [targetDuration, segments.length, Math.round(segments[0].duration)];
    };
    expect(await shape()).toEqual([2, 6, 2]);
    await server.feed('show', clip);
    expect(await shape()).toEqual([3, 4, 3]);
    expect(await shape('lhs_offset_unix_s_0=15')).toEqual([3, 3, 3]);
  });

  const CMAF = ['plain', 'cmaf', 'dash'];
  test.each([
    ['libx264', 'aac', 'HLSDASH_CMAF', CMAF],
    ['libx264', 'aac', 'LLHLS_CMAF', ['llhls']],
    ['libx265', 'aac', 'HLSDASH_CMAF', CMAF],
    ['libx265', 'libopus', 'LLHLS_CMAF', ['llhls']],
    ['libx265', 'libmp3lame', 'LLHLS_TS', ['llhls']],
    ['libx264', 'libopus', 'LLHLS_TS', ['llhls']],
    ['libx264', 'ac3', 'LLHLS_TS', ['llhls']],
    ['libx264', 'eac3', 'LLHLS_TS', ['llhls']],
    ['libx264', false, 'HLSDASH_CMAF', CMAF],
    [false, 'aac', 'HLSDASH_CMAF', CMAF],
  ])('%s and %s under %s decode to the frames of the source', async (video, audio, Protocol, forms) => {
    const server = await startServer();
    const clip = await makeClip({ format: 'ts', seconds: 3, sampleRate: 48_000, video, audio });
    await server.addPackaging({ Protocol, SegmentDuration: 1 });
    await overRtmp(server, clip);
    for (const kind of [video && 'video', audio && 'audio'].filter(Boolean)) {
      const source = await decodedFrames(clip, kind);
      for (const form of forms) {
        expect(
          await decodedFrames(server.playUrl(`/live/show${FORMS[form]}&${WHOLE}`), kind),
          `${form} ${kind}`,
        ).toEqual(source);
      }
    }
  });

  test('a change of size in mid-stream gets a discontinuity, a new header and a new period', async () => {
    const server = await startServer({ clock: manualClock() });
    await server.addPackaging({ Protocol: 'HLSDASH_CMAF', SegmentDuration: 1, SegmentNum: 10 });
    const clips = await Promise.all(['320x180', '160x90'].map((size) => makeClip({ format: 'ts', seconds: 3, size })));
    const source = await server.connect('show');
    for (const clip of clips) source.send(await readPackets(clip));
    await source.end();

    const playlist = await getMediaPlaylist(server.playUrl('/live/show-cmaf.m3u8'));
    expect(playlist.discontinuityStarts).toEqual([3]);
    for (const [index, clip] of clips.entries()) {
      const segments = playlist.segments.slice(3 * index, 3 * index + 3);
      const uris = [segments[0].map.uri, ...segments.map(({ uri }) => uri)];
      const file = join(tempFolder(), 'half.mp4');
      await writeFile(file, await Promise.all(uris.map((uri) => bytesAt(uri, playlist.url))));
      expect(await decodedFrames(file, 'video')).toEqual(await decodedFrames(clip, 'video'));
    }
    const manifest = await (await fetch(server.playUrl('/live/show.mpd'))).text();
    expect(manifest.match(/<Period|\bwidth="\d+"/g)).toEqual(['<Period', 'width="320"', '<Period', 'width="160"']);
  });
});

describe.skipIf(!hasFfmpeg || !hasCorpus)('with the corpus', () => {
  test('live, shifted, ended and static manifests validate against the DASH schema', async () => {
    const clock = manualClock();
    const server = await startServer({ clock });
    await server.addPackaging({ Protocol: 'DASH_CMAF', SegmentDuration: 2, SegmentNum: 6 });
    await server.feed('show', await makeClip());
    clock.advance(20_000);
    await server.feed('show', await makeClip());
    const ended = `lhs_offset_unix_s_0=60&lhs_end_unix_s_0=${Math.floor(clock.now() / 1000) - 28}`;
    for (const [query, expected] of [
      ['', /type="dynamic".*minimumUpdatePeriod.*<Period.*<Period.*<UTCTiming/s],
      ['lhs_offset_unix_s_0=29&a=<b>', /type="dynamic".*<Location>http.*ec_pin=.*<Period.*<Period/s],
      [ended, /type="dynamic".*mediaPresentationDuration/],
      [WHOLE, /type="static".*<Period.*<Period[^>]* start="PT6(\.\d+)?S"/s],
    ]) {
      const manifest = await (await fetch(server.playUrl(`/live/show.mpd?${query}`))).text();
      expect(manifest).toMatch(expected);
      expect(await validateMpd(manifest)).toEqual([]);
    }
    expect(Date.parse(await (await fetch(`${server.url}/time`)).text())).toBe(clock.now());
  });

  test('captions are declared in HLS and DASH, and pass through', async () => {
    const server = await startServer({ clock: manualClock() });
    await server.addPackaging({ Protocol: 'HLSDASH_CMAF', SegmentDuration: 2 });
    await server.feed('with', corpusPath('media/mux.js/sintel-captions.ts'));
    await server.feed('without', await makeClip());
    for (const [name, declared] of [
      ['with', true],
      ['without', false],
    ]) {
      const hls = await getPlaylist(server.playUrl(`/live/${name}-cmaf.m3u8`));
      const dash = await (await fetch(server.playUrl(`/live/${name}.mpd`))).text();
      expect([hls.text.includes('INSTREAM-ID="CC1"'), dash.includes('cea-608')]).toEqual([declared, declared]);
    }
    const transmuxer = new muxjs.mp4.Transmuxer();
    const captions = [];
    transmuxer.on('caption', ({ content }) => captions.push(content[0].text));
    const playlist = await getPlaylist(server.playUrl(`/live/with.m3u8?${WHOLE}`));
    for (const { uri } of playlist.segments) transmuxer.push(await bytesAt(playlist.resolve(uri)));
    transmuxer.flush();
    expect(captions.join()).toMatch(/ASUKA/);
  });
});
