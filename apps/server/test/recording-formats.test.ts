import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { decodedFrames, ffprobe, hasFfmpeg, makeClip, waitFor } from '@eddycast/testkit';
import { describe, expect, test } from 'vitest';
import { openapiCore, popCore } from './api-clients.js';
import { readPackets, startServer } from './harness.js';
import * as recording from './recording-helpers.js';
import { between, startRig } from './recording-rig.js';

const { around, BUCKET, bucketIn, DOMAIN, expectInSync, formats, picturesOf, readPlaylist, SHOW } = recording;
const ALL = formats({ Format: 'm3u8', SliceDuration: 5 }, { Format: 'cmaf', SliceDuration: 5 }, 'mp4', 'flv');

describe.skipIf(!hasFfmpeg)('recording', () => {
  test("of ffmpeg, set up by Alibaba's clients, gives the source's frames in each format across a reconnect", async () => {
    const clip = await makeClip();
    const server = await startServer();
    const listener = await recording.startListener();
    const [older, typed] = [popCore(server.url), openapiCore(server.url)];
    const key = 'recordkey12345678';
    await typed('AddLiveAppRecordConfig', { ...DOMAIN, AppName: 'live', ...BUCKET, ...ALL });
    await older('AddLiveRecordNotifyConfig', {
      ...{ ...DOMAIN, NotifyUrl: listener.url, NeedStatusNotify: true, NotifyReqAuth: true, NotifyAuthKey: key },
    });

    for (const times of [1, 2]) {
      const name = `show?callback_room=a%20b&callback_room=c&callback_take=${times}&secret=1`;
      expect(await server.publish(name, clip, { speed: Infinity }).exited).toBe(0);
      await waitFor('the pause', () => listener.events().length === 2 * times);
    }
    expect(listener.created()).toEqual([]);
    await older('RealTimeRecordCommand', { ...SHOW, Command: 'cancel_delay' });
    const created = await listener.files(4);
    expect(listener.events()).toEqual(['record_started', 'record_paused', 'record_resumed', 'record_paused']);
    for (const { headers } of listener.calls) {
      const signed = `127.0.0.1|${headers['ali-live-timestamp']}|${key}`;
      expect(headers['ali-live-signature']).toBe(createHash('md5').update(signed).digest('hex'));
    }

    const source = await decodedFrames(clip, 'video');
    const listed = await typed('DescribeLiveStreamRecordIndexFiles', { ...SHOW, ...around(Date.now()) });
    const files = listed.RecordIndexInfoList.RecordIndexInfo;
    expect(files.map(({ Format }) => Format).sort()).toEqual(['cmaf', 'flv', 'm3u8', 'mp4']);
    for (const file of files) {
      const path = bucketIn(server.data).path(file.OssObject);
      expect(file).toMatchObject({ ...SHOW, ...BUCKET, Width: 320, Height: 180, Duration: expect.closeTo(12, 0) });
      expect(file.OssObject).toMatch(/^record\/live\/show\/0_\d{4}(-\d\d){5}_\d{4}(-\d\d){5}(_1)?\.(m3u8|mp4|flv)$/);
      expect(created.find(({ uri }) => uri === file.OssObject)).toEqual({
        ...{ domain: 'localhost', app: 'live', stream: 'show', uri: file.OssObject, duration: file.Duration },
        ...{ start_time: Date.parse(file.StartTime) / 1000, stop_time: Date.parse(file.EndTime) / 1000 },
        push_args: { callback_room: 'a b', callback_take: '1' },
      });
      expect(await picturesOf(path), file.Format).toEqual([...source, ...source]);
      expect(await decodedFrames(file.RecordUrl, 'video'), file.Format).toEqual([...source, ...source]);
      await expectInSync(path, clip, 2);
      if (!path.endsWith('.m3u8')) continue;
      const { segments, endList, discontinuityStarts } = readPlaylist(path);
      expect(segments.map(({ duration }) => Math.round(duration))).toEqual([4, 2, 4, 2]);
      expect({ endList, discontinuityStarts }).toEqual({ endList: true, discontinuityStarts: [2] });
    }
  });

  test('gives files that play across a change from H.264 with AAC to H.265 with MP3', async () => {
    const clips = [
      await makeClip(),
      await makeClip({ format: 'ts', video: 'libx265', audio: 'libmp3lame', seconds: 3 }),
    ];
    const { server, bucket, command, finished, list, listener } = await startRig(ALL);
    for (const clip of clips) await server.feed('show', clip);
    await command('cancel_delay');
    await finished();

    const files = await list();
    const pathsOf = (format) =>
      files.filter((file) => file.Format === format).map((file) => bucket.path(file.OssObject));
    expect(['m3u8', 'cmaf', 'mp4', 'flv'].map((format) => pathsOf(format).length)).toEqual([1, 1, 2, 2]);
    expect(listener.created()).toHaveLength(6);
    const wanted = await picturesOf(...clips);
    for (const format of ['m3u8', 'cmaf', 'mp4']) expect(await picturesOf(...pathsOf(format)), format).toEqual(wanted);
    // Before 6.1, ffmpeg reads no H.265 from FLV.
    const pictures = async (file) => (await readPackets(file)).filter(({ track }) => track.kind === 'video').length;
    expect(await pictures(pathsOf('flv')[1])).toBe(90);
    const { streams } = await ffprobe('-show_entries', 'stream=codec_name', pathsOf('mp4')[1]);
    expect(streams.map(({ codec_name }) => codec_name)).toEqual(['hevc', 'mp3']);
  });

  test('keeps MPEG-4 Part 2 video as TS and MP4', async () => {
    const clip = await makeClip({ format: 'ts', video: 'mpeg4', seconds: 4, size: '64x36' });
    const { server, bucket, command, finished, list } = await startRig(formats('m3u8', 'mp4'));
    await server.feed('show', clip);
    await command('cancel_delay');
    await finished();
    const source = await picturesOf(clip);
    const recorded = (await list()).map(({ OssObject }) => picturesOf(bucket.path(OssObject)));
    expect(await Promise.all(recorded)).toEqual([source, source]);
  });

  test('starts every file on a key frame when GOPs are longer than segments, and closes up a pause', async () => {
    const clip = await makeClip({ seconds: 20, gop: 120, size: '160x90' });
    const [packets, source] = [await readPackets(clip), await decodedFrames(clip, 'video')];
    const { server, bucket, send, command, finished, list } = await startRig({
      ...formats('m3u8', 'mp4'),
      OnDemand: 7,
    });
    const live = await server.connect('show');
    await send(live, between(packets, 0, 7));
    await command('start');
    await send(live, between(packets, 7, 9));
    await command('stop');
    await send(live, between(packets, 9, 19));
    await command('start');
    await send(live, between(packets, 19));
    await live.end();
    await command('cancel_delay');
    await finished();

    const files = await list();
    expect(files).toHaveLength(2);
    for (const { OssObject, Duration } of files) {
      expect(await picturesOf(bucket.path(OssObject))).toEqual([...source.slice(120, 300), ...source.slice(480)]);
      expect(Duration).toBeCloseTo(10, 0);
    }
  });

  test('has URLs that honour ranges, need their tokens, and reach nothing else', async () => {
    const { server, bucket, clock, command, finished, list } = await startRig(formats('mp4', 'cmaf'));
    await server.feed('show', await makeClip());
    await command('cancel_delay');
    await finished();
    const [playlist, mp4] = (await list()).sort((a, b) => a.Format.localeCompare(b.Format));
    const bytes = readFileSync(bucket.path(mp4.OssObject));

    const part = await fetch(mp4.RecordUrl, { headers: { range: 'bytes=100-199' } });
    expect([part.status, part.headers.get('content-range')]).toEqual([206, `bytes 100-199/${bytes.length}`]);
    expect(Buffer.from(await part.arrayBuffer())).toEqual(bytes.subarray(100, 200));
    expect((await fetch(mp4.RecordUrl, { method: 'HEAD' })).headers.get('content-length')).toBe(String(bytes.length));
    expect((await fetch(mp4.RecordUrl, { headers: { range: `bytes=${bytes.length}-` } })).status).toBe(416);

    const status = async (url) => (await fetch(url, { method: 'HEAD' })).status;
    const slice = new URL((await (await fetch(playlist.RecordUrl)).text()).match(/^[^#].*/m)[0], playlist.RecordUrl)
      .href;
    for (const url of [mp4.RecordUrl, playlist.RecordUrl, slice]) {
      expect([await status(url), await status(url.split('?')[0])], url).toEqual([200, 403]);
    }
    expect(await status(mp4.RecordUrl.replace(mp4.RecordId + '.mp4', playlist.RecordId + '.m3u8'))).toBe(403);
    expect(await status(mp4.RecordUrl.replace('/show/', '/other/'))).toBe(404);
    expect(await status(server.playUrl('/live/show/recordings/..%2F..%2Fsecrets.json'))).toBe(404);
    clock.advance(2 * 86_400_000);
    expect(await status(mp4.RecordUrl)).toBe(403);
  });
});
