import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ffmpeg, ffprobe, hasCorpus, hasFfmpeg, makeClip, tempFolder, validateMpd } from '@eddycast/testkit';
import muxjs from 'mux.js';
import { describe, expect, it } from 'vitest';
import { decodeAll, readPlaylist, runPackage, start } from './package-helpers.js';

const CMAF = ['--format', 'cmaf'];
/** To the half second: audio and B-frames add a little at the ends. */
const durations = (playlist) => playlist.segments.map(({ duration }) => Math.round(duration * 2) / 2);
const read = (folder, name) => readFileSync(join(folder, name));

async function remux(input, name, before = [], after = []) {
  const path = join(tempFolder(), name);
  await ffmpeg(...before, '-i', input, '-c', 'copy', ...after, path);
  return path;
}

async function packetTimes(path, kind) {
  const { packets } = await ffprobe('-select_streams', kind, '-show_entries', 'packet=dts_time,pts_time', path);
  return packets.map((packet) => [Number(packet.dts_time), Number(packet.pts_time)]);
}

describe.skipIf(!hasFfmpeg)('eddycast package', () => {
  it('writes HLS that m3u8-parser and mux.js read', async () => {
    const { out, index, stdout, stderr } = await runPackage(await makeClip());
    expect([stdout, stderr]).toEqual([`Wrote ${index}: 6.1 s in 3 segments\n`, '']);
    const playlist = readPlaylist(out);
    expect(playlist).toMatchObject({ endList: true, playlistType: 'VOD', targetDuration: 2 });
    expect(durations(playlist)).toEqual([2, 2, 2]);
    expect(readdirSync(out).sort()).toEqual(['index.m3u8', ...playlist.segments.map(({ uri }) => uri)]);
    for (const { uri } of playlist.segments) {
      const { video, audio, firstKeyFrame } = muxjs.mp2t.tools.inspect(read(out, uri));
      expect([video.length, audio.length, firstKeyFrame.dts]).toEqual([2, 2, video[0].dts]);
    }
  });

  it.each(['libx264', 'libx265'])('writes HLS and DASH over the same segments from %s', async (video) => {
    const input = await makeClip({ format: 'ts', seconds: 4, video });
    const { out, index } = await runPackage(input, [...CMAF, '--segment', '1']);
    // ffmpeg stops reading DASH when either track ends, so they are read apart.
    const mpd = join(out, 'index.mpd');
    const [source, hls, dashVideo, dashAudio] = await decodeAll(input, index, ['-an', mpd], ['-vn', mpd]);
    expect([hls, { video: dashVideo.video, audio: dashAudio.audio }]).toEqual([source, source]);

    const { playlists, mediaGroups } = readPlaylist(out);
    const { CODECS, BANDWIDTH, AUDIO } = playlists[0].attributes;
    expect(CODECS).toMatch(/^(avc1|hvc1)\.[\w.]+,mp4a\.40\.2$/);
    const renditions = [playlists[0], mediaGroups.AUDIO[AUDIO].Audio].map(({ uri }) => readPlaylist(out, uri));
    expect(renditions.map(durations)).toEqual([Array(4).fill(1), Array(4).fill(1)]);
    const bits = (number) =>
      renditions.reduce((sum, { segments }) => sum + 8 * read(out, segments[number].uri).length, 0);
    expect(BANDWIDTH / Math.max(...[0, 1, 2, 3].map(bits))).toBeCloseTo(1, 0);
    const { map, uri } = renditions[0].segments[2];
    const time = muxjs.mp4.probe.startTime(muxjs.mp4.probe.timescale(read(out, map.uri)), read(out, uri));
    expect(Number(time)).toBeCloseTo(renditions[0].segments[0].duration + 1, 3);
    if (hasCorpus) expect(await validateMpd(read(out, 'index.mpd').toString())).toEqual([]);
  });

  it.each([
    ['flv', []],
    ['ts', []],
    ['mp4', []],
    ['mov', []],
    ['mp4', ['-movflags', 'frag_keyframe+delay_moov']],
  ])('reads %s %j from standard input, as from a file with a misleading name', async (format, options) => {
    const clip = await makeClip();
    const bytes = readFileSync(await remux(clip, `clip.${format}`, [], options));
    const misnamed = join(tempFolder(), 'a clip é.txt');
    writeFileSync(misnamed, bytes);
    const [piped, named] = await Promise.all([runPackage(bytes), runPackage(misnamed)]);
    expect(piped).toMatchObject({ code: 0, stderr: '' });
    for (const name of readdirSync(named.out)) expect(read(piped.out, name).equals(read(named.out, name))).toBe(true);
    const [source, output] = await decodeAll(clip, piped.index);
    expect(output).toEqual(source);
  });

  it("keeps an MP4's times at a variable frame rate, and its audio in step", async () => {
    const pauses = ['-vf', 'setpts=PTS+gte(N\\,20)*1.5/TB', '-vsync', 'passthrough'];
    const input = await makeClip({ format: 'mp4', seconds: 4, extra: pauses });
    const { index } = await runPackage(input);
    const [video, audio, newVideo, newAudio] = await Promise.all(
      [input, index].flatMap((path) => ['v', 'a'].map((kind) => packetTimes(path, kind))),
    );
    const shift = newVideo[0][1] - video[0][1];
    expect(newVideo.map(([, pts]) => pts)).toEqual(video.map(([, pts]) => expect.closeTo(pts + shift, 3)));
    expect(newVideo.every(([dts, pts], index) => dts <= pts && !(dts <= newVideo[index - 1]?.[0]))).toBe(true);
    expect(newAudio[0][1]).toBeCloseTo(audio[0][1] + shift, 3);
  });

  it('keeps the pictures that follow a long still', async () => {
    const still = ['-vf', 'setpts=PTS+gte(N\\,10)*13/TB', '-vsync', 'passthrough', '-bf', '0'];
    const input = await makeClip({ format: 'mp4', seconds: 15, extra: still });
    const { index, stderr } = await runPackage(input);
    const [source, output] = await decodeAll(['-ignore_editlist', '1', input], index);
    expect([output, stderr]).toEqual([source, '']);
  });

  it('says so when an edit list hides the start of a GOP', async () => {
    const { code, stderr } = await runPackage(
      await remux(await makeClip({ format: 'mp4' }), 'cut.mp4', ['-ss', '2.5']),
    );
    expect([code, stderr]).toEqual([0, expect.stringMatching(/edit list .* 0\.50 s before it/)]);
  });

  it('waits for a key frame, however short the segments should be', async () => {
    const { out } = await runPackage(await makeClip({ gop: 150 }), ['--segment', '0.5']);
    expect(durations(readPlaylist(out))).toEqual([5, 1]);
    expect(readPlaylist(out).targetDuration).toBe(5);
  });

  it('starts a new header and period where the size changes', async () => {
    const clips = [
      await makeClip({ format: 'ts', seconds: 4 }),
      await makeClip({ format: 'ts', seconds: 2, size: '160x90' }),
    ];
    const { out } = await runPackage(Buffer.concat(clips.map((clip) => readFileSync(clip))), CMAF);
    const { segments, discontinuityStarts } = readPlaylist(out, 'video.m3u8');
    expect(discontinuityStarts).toEqual([2]);
    const second = join(tempFolder(), 'second.mp4');
    writeFileSync(second, Buffer.concat([read(out, segments[2].map.uri), read(out, segments[2].uri)]));
    const [source, output] = await decodeAll(clips[1], second);
    expect(output.video).toEqual(source.video);
    const mpd = read(out, 'index.mpd').toString();
    expect(mpd.match(/\bwidth="\d+"/g)).toEqual(['width="320"', 'width="160"']);
    const timelines = [...mpd.matchAll(/presentationTimeOffset="(\d+)".*?<S t="(\d+)"/gs)];
    expect(timelines.map(([, start, first]) => first - start)).toEqual([0, 0, 0, 0]);
    if (hasCorpus) expect(await validateMpd(mpd)).toEqual([]);
  });

  it.each([
    ['a little', 4.1, 1],
    ['long', 8, 2],
  ])('lists no missing file when the audio ends %s before the video', async (_, seconds, periods) => {
    const input = await makeClip({ seconds, extra: ['-af', 'atrim=0:3.8'] });
    const { out, index } = await runPackage(input, CMAF);
    const [source, output] = await decodeAll(input, index);
    expect(output).toEqual(source);
    expect(readPlaylist(out, 'audio.m3u8').segments.map(({ uri }) => uri)).toEqual(['audio-0.m4s', 'audio-1.m4s']);
    const mpd = read(out, 'index.mpd').toString();
    expect([mpd.match(/<Period/g).length, mpd.match(/contentType="audio"/g).length]).toEqual([periods, 1]);
  });

  it('warns of a second audio track in MPEG-TS, and of captions that are not there', async () => {
    const input = await remux(await makeClip(), 'two.ts', [], ['-map', '0', '-map', '0:a']);
    const { code, stderr } = await runPackage(input, ['--captions']);
    expect([code, stderr]).toEqual([0, expect.stringMatching(/2 audio .*\n.*no captions/)]);
  });
});

it('has help with an example', async () => {
  for (const name of ['package', 'publish']) {
    expect((await start([name, '--help']).done).stdout).toMatch(new RegExp(`Examples?:\n  eddycast ${name} `));
  }
});
