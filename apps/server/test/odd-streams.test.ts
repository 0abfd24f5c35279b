import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { corpusPath, decodedFrames, ffmpeg, hasCorpus, hasFfmpeg, makeClip } from '@eddycast/testkit';
import { PlaylistChecker, tempFolder } from '@eddycast/testkit';
import { beforeAll, describe, expect, test } from 'vitest';
import { bytesAt, getPlaylist, startServer } from './harness.js';

// The packages test each oddity where it is handled. These take them from ffmpeg all the way to a viewer.
describe.skipIf(!hasFfmpeg)('odd streams from ffmpeg', () => {
  let server, clip;
  let count = 0;
  beforeAll(async () => ([server, clip] = [await startServer(), await makeClip()]));

  /** `command` gives ffmpeg's arguments for an ingest URL. The result is the playlist of all that was kept. */
  async function publish(command) {
    const name = `odd${count++}`;
    const stored = new Promise((resolve) => {
      server.context.events.on('unpublish', ({ stream }) => void (stream.name === name && resolve()));
    });
    await ffmpeg(...command(server.ingestUrl(name)));
    await stored;
    const playlist = await getPlaylist(
      server.playUrl(`/live/${name}.m3u8?lhs_start_unix_s_0=0&lhs_vodend_unix_s_0=4000000000`),
    );
    const checker = new PlaylistChecker();
    checker.check(playlist.text);
    expect(checker.breaches).toEqual([]);
    return { ...playlist, seconds: playlist.segments.reduce((sum, { duration }) => sum + duration, 0) };
  }
  const copy = (input, ...options) => publish((url) => ['-i', input, '-c', 'copy', ...options, '-f', 'flv', url]);

  test.each([
    ['a clock that passes 24 bits', ['-output_ts_offset', '16774']],
    ['a clock that starts past 24 bits', ['-output_ts_offset', '20000']],
    ['a clock that wraps at 31 bits', ['-output_ts_offset', '2147480']],
    ['a jump of an hour', ['-bsf', 'setts=ts=TS+gte(DTS\\,2500)*3600000']],
    ['a clock that runs 1% fast', ['-bsf', 'setts=pts=PTS*1.01:dts=DTS*1.01']],
    ['no metadata', ['-flvflags', 'no_metadata']],
    ['a delimiter before each picture', ['-bsf:v', 'h264_metadata=aud=insert']],
    ['no video', ['-vn'], ['audio']],
    ['no audio', ['-an'], ['video']],
  ])('%s', async (_name, options, kinds = ['video', 'audio']) => {
    const { url, seconds, discontinuityStarts } = await copy(clip, ...options);
    expect([Math.round(seconds), discontinuityStarts]).toEqual([6, []]);
    for (const kind of kinds) expect(await decodedFrames(url, kind)).toEqual(await decodedFrames(clip, kind));
  });

  test('the token in the server URL, with a bare key', async () => {
    const { seconds } = await publish((ingest) => {
      const [, base, name, query] = /^(.*)\/live\/(\w+)\?(.*)$/.exec(ingest);
      return [
        '-i',
        clip,
        '-c',
        'copy',
        '-rtmp_app',
        `live?${query}`,
        '-rtmp_playpath',
        `${name}?a=1`,
        '-f',
        'flv',
        base,
      ];
    });
    expect(Math.round(seconds)).toBe(6);
  });

  test('sound that starts four seconds late is added at a discontinuity', async () => {
    const tone = await makeClip({ video: false, seconds: 2 });
    const late = ['-i', clip, '-itsoffset', '4', '-i', tone, '-map', '0:v', '-map', '1:a'];
    const { segments, discontinuityStarts, url } = await publish((ingest) => [
      ...late,
      '-c',
      'copy',
      '-f',
      'flv',
      ingest,
    ]);
    expect(discontinuityStarts).toHaveLength(1);
    expect(await decodedFrames(url, 'video')).toEqual(await decodedFrames(clip, 'video'));
    const file = join(tempFolder(), 'after.ts');
    await writeFile(
      file,
      await Promise.all(segments.slice(discontinuityStarts[0]).map(({ uri }) => bytesAt(uri, url))),
    );
    expect(await decodedFrames(file, 'audio')).toEqual(await decodedFrames(tone, 'audio'));
  });

  test('intra refresh, with one IDR only', async () => {
    const refreshing = await makeClip({ extra: ['-x264-params', 'intra-refresh=1', '-bf', '0'] });
    const { url, segments } = await copy(refreshing);
    expect(segments.length).toBeGreaterThanOrEqual(3);
    expect(await decodedFrames(url, 'video')).toEqual(await decodedFrames(refreshing, 'video'));
  });

  test.skipIf(!hasCorpus).each([
    ['mediabunny/cursed-vfr.mp4', 'video'],
    ['mediabunny/no-initial-keyframe.ts', 'audio'],
    ['srs/bbb.flv', 'video'],
  ])('%s', async (name, kind) => {
    const file = corpusPath(`media/${name}`);
    expect(await decodedFrames((await copy(file)).url, kind)).toEqual(await decodedFrames(file, kind));
  });
});
