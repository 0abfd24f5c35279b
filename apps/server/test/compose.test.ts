import { readFile, rm, stat, writeFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { decodeAmf } from '@eddycast/flv';
import { ffmpeg, ffprobe, hasFfmpeg, makeClip } from '@eddycast/testkit';
import { beforeAll, describe, expect, test } from 'vitest';
import { composeFile, splitForFile } from '../src/core/compose/index.js';
import { decode, md5s, startStore } from './compose-helpers.js';
import { readPackets } from './harness.js';

const isVideo = ({ track }) => track.kind === 'video';

/** How far the sound of a stream's packet lies from its picture, by the packets' bytes as ffprobe finds them. */
async function packetTimes(path) {
  const { packets } = await ffprobe(
    '-show_data_hash',
    'md5',
    '-show_entries',
    'packet=codec_type,pts_time,data_hash',
    path,
  );
  const of = (kind) =>
    packets.filter((p) => p.codec_type === kind).map((p) => ({ time: +p.pts_time, md5: p.data_hash }));
  return { video: of('video'), audio: of('audio') };
}

describe.skipIf(!hasFfmpeg)('whole files from stored segments', () => {
  let store, clip, source, sourcePackets, twice;
  beforeAll(async () => {
    [store, clip] = await Promise.all([startStore(), makeClip()]);
    [source, sourcePackets, twice] = await Promise.all([
      decode(clip),
      packetTimes(clip),
      store.record('twice', clip, clip),
    ]);
  });

  describe.each(['mp4', 'flv'])('%s', (format) => {
    test('has every frame, in sync, across a reconnect', async () => {
      const file = await store.compose(format, twice);
      expect((await stat(file.path)).size).toBe(file.size);
      const [frames, packets, probed] = await Promise.all([
        decode(file.path),
        packetTimes(file.path),
        ffprobe('-show_format', file.path),
      ]);
      expect(md5s(frames.video)).toEqual(md5s([...source.video, ...source.video]));
      expect(md5s(frames.audio).slice(0, source.audio.length)).toEqual(md5s(source.audio));
      expect(md5s(packets.audio)).toEqual(md5s([...sourcePackets.audio, ...sourcePackets.audio]));
      for (const half of [0, 1]) {
        const moved = (kind) =>
          sourcePackets[kind].map(({ time }, n, { length }) => packets[kind][half * length + n].time - time);
        const moves = [...moved('video'), ...moved('audio')];
        expect(Math.max(...moves) - Math.min(...moves)).toBeLessThan(0.003);
      }
      expect(file.duration).toBeCloseTo(12.1, 0.5);
      expect(Number(probed.format.duration)).toBeCloseTo(file.duration, 1);
    });

    test('gives the same bytes again, and any range of them', async () => {
      const whole = await readFile((await store.compose(format, twice)).path);
      const file = await composeFile(format, store.log, twice);
      const copies = [];
      for await (const chunk of file.bytes(undefined, { reuse: true })) copies.push(Buffer.from(chunk));
      expect(Buffer.concat(copies).equals(whole)).toBe(true);
      for (const [start, end] of [
        [0, 1],
        [5, 5],
        [100, 70_000],
        [whole.length >> 1, whole.length + 9],
      ]) {
        expect((await buffer(file.bytes({ start, end }))).equals(whole.subarray(start, end))).toBe(true);
      }
    });

    test('carries on across a new resolution, wherever a seek lands', async () => {
      const large = await makeClip({ size: '480x270', seconds: 3 });
      const segments = await store.record(`resized-${format}`, clip, large, clip);
      expect(splitForFile(format, segments)).toEqual([segments]);
      const { path } = await store.compose(format, segments);
      const [all, sought, other] = await Promise.all([decode(path), decode(path, ['-ss', '7.5']), decode(large)]);
      expect(md5s(all.video)).toEqual(md5s([...source.video, ...other.video, ...source.video]));
      expect(sought.video.length).toBeGreaterThan(200);
      expect(md5s(sought.video)).toEqual(md5s(all.video).slice(-sought.video.length));
    });

    test('starts at a key frame, at the beginning and after a lost segment', async () => {
      const long = await makeClip({ seconds: 12, gop: 90 });
      const segments = await store.record(`long-gop-${format}`, long);
      expect(segments.map(({ independent }) => independent).slice(0, 3)).toEqual([true, false, true]);
      const lost = segments.findLastIndex(({ independent }) => independent) - 2;
      const kept = segments.map((segment, n) => (n === lost ? { ...segment, gap: true, object: undefined } : segment));
      const [frames, all] = await Promise.all([
        decode((await store.compose(format, kept.slice(1))).path),
        decode(long),
      ]);
      expect(md5s(frames.video)).toEqual(md5s([...all.video.slice(90, 180), ...all.video.slice(270)]));
    });

    // Debian's ffmpeg cannot read Opus from FLV.
    const fillable = format === 'mp4' ? ['aac', 'libmp3lame', 'libopus'] : ['aac'];
    test.each(fillable)('fills a gap in %s with silence, so that players keep sync', async (audio) => {
      const file = await makeClip({ audio, format: 'ts', sampleRate: 48_000 });
      const all = await readPackets(file);
      const packets = all.filter(
        (packet) => isVideo(packet) || Math.abs((packet.dts - all[0].dts) / 90_000 - 3.2) > 0.8,
      );
      const { path } = await store.compose(format, await store.record(`mute-${format}-${audio}`, packets));
      const [frames, whole] = await Promise.all([decode(path), decode(file)]);
      expect(md5s(frames.video)).toEqual(md5s(whole.video));
      expect(Math.abs(frames.audio.length - whole.audio.length)).toBeLessThanOrEqual(1);
      const { stdout } = await ffmpeg('-i', path, '-ss', '2.7', '-t', '1', '-f', 's16le', '-');
      expect(stdout.length / 4 / 48_000).toBeCloseTo(1, 1);
      expect(stdout.findIndex((byte) => byte !== 0)).toBe(-1);
    });

    test('keeps sync while a track is away, and takes one that comes late', async () => {
      const [mute, blind] = await Promise.all([makeClip({ audio: false }), makeClip({ video: false })]);
      const segments = await store.record(`away-${format}`, mute, clip, blind, clip);
      expect(splitForFile(format, segments)).toHaveLength(1);
      const { path } = await store.compose(format, segments);
      const [frames, packets] = await Promise.all([decode(path), packetTimes(path)]);
      expect(md5s(frames.video)).toEqual(md5s([...source.video, ...source.video, ...source.video]));
      const apart = ({ video, audio }) => video.at(-1).time - audio.at(-1).time;
      expect(apart(packets)).toBeCloseTo(apart(sourcePackets), 2);
      // The sound that there is lasts as long as its timestamps say.
      expect((frames.audio.length * 1024) / 44_100).toBeCloseTo(packets.audio.at(-1).time - packets.audio[0].time, 0.8);
      expect(packets.video.at(-1).time).toBeCloseTo(24, 0);
    });
  });

  test('an FLV states its size, its duration and where its key frames are', async () => {
    const file = await store.compose('flv', twice);
    const bytes = await readFile(file.path);
    const [, metadata] = decodeAmf(bytes.subarray(24, 24 + bytes.readUIntBE(14, 3)));
    expect(metadata).toMatchObject({ filesize: bytes.length, duration: file.duration, width: 320, videocodecid: 7 });
    const entries = ['-select_streams', 'v', '-show_entries', 'packet=pos,dts_time,flags'];
    const keys = (await ffprobe(...entries, file.path)).packets.filter(({ flags }) => flags.startsWith('K'));
    expect(keys).toHaveLength(12);
    expect(metadata.keyframes.filepositions).toEqual(keys.map(({ pos }) => Number(pos)));
    expect(metadata.keyframes.times).toEqual(keys.map((key) => Number(key.dts_time)));
  });

  test.each([
    ['libx265', 'libmp3lame'],
    [false, 'libopus'],
    ['libx264', 'ac3'],
    [false, 'eac3'],
  ])('holds %s and %s', async (video, audio) => {
    const file = await makeClip({ format: 'ts', video, audio, seconds: 3, sampleRate: 48_000 });
    const segments = await store.record(`${video}-${audio}`, file);
    const [mp4, flv] = [await store.compose('mp4', segments), await store.compose('flv', segments)];
    const [frames, expected] = await Promise.all([decode(mp4.path), decode(file)]);
    expect(md5s(frames.video)).toEqual(md5s(expected.video));
    expect(md5s(frames.audio).slice(1)).toEqual(md5s(expected.audio).slice(1));
    // Enhanced FLV needs a newer ffmpeg than Debian's, so it is read by the demuxer that is tested against FFmpeg 8.
    const data = (packets, kind) => packets.filter(({ track }) => track.kind === kind).map((p) => Buffer.from(p.data));
    const [read, sent] = await Promise.all([readPackets(flv.path), readPackets(file)]);
    for (const kind of ['video', 'audio']) expect(data(read, kind)).toEqual(data(sent, kind));
  });

  test('divides a range only where the format needs it', async () => {
    const [faster, mp3] = await Promise.all([makeClip({ sampleRate: 48_000 }), makeClip({ audio: 'libmp3lame' })]);
    const segments = await store.record('changes', clip, faster, mp3);
    const epochs = (format) => splitForFile(format, segments).map((run) => new Set(run.map(({ epoch }) => epoch)).size);
    expect(epochs('mp4')).toEqual([1, 1, 1]);
    expect(epochs('flv')).toEqual([2, 1]);
    const frames = await decode((await store.compose('flv', splitForFile('flv', segments)[0])).path);
    expect(frames.video).toHaveLength(360);
    expect(frames.audio.at(-1).time).toBeCloseTo(12.1, 0.5);
    await expect(composeFile('mp4', store.log, segments)).rejects.toMatchObject({
      code: 'CODEC_CHANGE',
      message: expect.stringMatching(/segment \d+ the audio changes from .*44100 Hz.* to .*48000 Hz/),
    });
  });

  test('passes over a missing segment, and refuses to give damaged media', async () => {
    const segments = await store.record('damaged', clip);
    const pathOf = ({ object }) => `${store.data}/${object.key}`;
    await rm(pathOf(segments[1]));
    const file = await store.compose('mp4', segments);
    expect(md5s((await decode(file.path)).video)).toEqual(md5s(source.video.toSpliced(60, 60)));
    await writeFile(pathOf(segments[2]), (await readFile(pathOf(segments[2]))).fill(0, segments[2].size - 50));
    await expect(buffer(file.bytes())).rejects.toMatchObject({ code: 'SEGMENT_LOST' });
    await expect(composeFile('flv', store.log, [segments[1]])).rejects.toMatchObject({ code: 'NO_MEDIA' });
  });

  test('stops when it is told to', async () => {
    const controller = new AbortController();
    const file = await composeFile('mp4', store.log, twice, controller);
    controller.abort();
    await expect(buffer(file.bytes())).rejects.toMatchObject({ name: 'AbortError' });
    await expect(composeFile('mp4', store.log, twice, controller)).rejects.toMatchObject({ name: 'AbortError' });
  });
});
