import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { segmentEnd } from '@eddycast/media';
import { ffmpeg, ffprobe, hasFfmpeg, makeClip, tempFolder, waitFor } from '@eddycast/testkit';
import { beforeAll, describe, expect, test } from 'vitest';
import { decode, md5s, startStore } from './compose-helpers.js';
import { bytesAt, getPlaylist } from './harness.js';

describe.skipIf(!hasFfmpeg)('MPEG-4 Part 2 video', () => {
  let store, clip, source;
  beforeAll(async () => {
    // With B-frames, ffmpeg's GOPs are open.
    const extra = ['-sc_threshold', '1000000000'];
    [store, clip] = await Promise.all([startStore(), makeClip({ format: 'ts', video: 'mpeg4', seconds: 4, extra })]);
    source = md5s((await decode(clip)).video);
  });
  const framesOf = async (path) => md5s((await decode(path)).video);

  const withFfmpeg = (name, file) => store.publish(name, file, { speed: Infinity, output: ['-strict', 'unofficial'] });
  const fromMp4 = async (name) => {
    const file = join(tempFolder(), 'source.mp4');
    await ffmpeg('-i', clip, '-c', 'copy', file);
    return withFfmpeg(name, file);
  };

  test.each([
    ['ffmpeg-ts', (name) => withFfmpeg(name, clip)],
    ['ffmpeg-mp4', fromMp4],
  ])('comes over RTMP from %s, and is written as MP4 and TS', async (name, publish) => {
    expect(await (await publish(name)).exited).toBe(0);
    const stream = { domain: 'localhost', app: 'live', name };
    const segments = await waitFor('the end of the stream', async () => {
      const stored = await (await store.log.openReader(stream))?.tail(10);
      return stored?.length > 0 && segmentEnd(stored.at(-1)) >= 4 * 90_000 && stored;
    });
    const mp4 = await store.compose('mp4', segments);
    await expect(store.compose('flv', segments)).rejects.toMatchObject({
      code: 'UNSUPPORTED_CODEC',
      message: expect.stringContaining('MPEG-4 Part 2'),
    });
    const playlist = await getPlaylist(store.playUrl(`/live/${name}.m3u8`));
    const ts = join(tempFolder(), 'joined.ts');
    await writeFile(ts, await Promise.all(playlist.segments.map(({ uri }) => bytesAt(playlist.resolve(uri)))));

    expect(await Promise.all([mp4.path, ts].map(framesOf))).toEqual([source, source]);
    const { streams } = await ffprobe('-show_streams', '-select_streams', 'v', mp4.path);
    expect(streams).toMatchObject([{ codec_name: 'mpeg4', codec_tag_string: 'mp4v', width: 320, height: 180 }]);
  });

  test('comes from TS, and a file that starts at an open GOP has only what decodes', async () => {
    const segments = await store.record('file', clip, clip);
    const second = segments.findIndex(({ epoch }) => epoch !== segments[0].epoch);
    const { path } = await store.compose('mp4', segments.toSpliced(second, 1));
    expect(await framesOf(path)).toEqual([...source, ...source.slice(60)]);
  });
});
