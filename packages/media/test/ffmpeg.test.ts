import { readdirSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { corpusPath, decodedFrames, hasCorpus, hasFfmpeg, makeClip, tempFolder } from '@eddycast/testkit';
import { describe, expect, test } from 'vitest';
import { adtsHeader, audioFrameSamples, createAudioTrack, createVideoTrack, hasCaptions } from '../src/index.js';
import { opusConfigFromHead, parameterSets, readAudioFrameHeader, VideoFramer } from '../src/index.js';
import { annexB, unitsOf } from './nal.js';
import { probe } from './probe.js';
import { repaired } from './streams.js';

/** Frames a stream that ffmpeg demuxed, and holds the result against what ffmpeg says of it. */
function checkVideo(stream, withHints = false) {
  const framer = new VideoFramer(stream.codec);
  framer.configure(stream.extradata);
  const packets = stream.packets.map(({ data, dts, pts, key }) => framer.frame(data, dts, pts, withHints && key));
  expect(packets.map((packet) => packet?.key)).toEqual(stream.packets.map(({ key }) => key));
  const tracks = new Set(packets.map(({ track }) => track));
  expect([...tracks]).toMatchObject([{ width: stream.width, height: stream.height }]);
  const level =
    stream.codec === 'h264' ? `${stream.level.toString(16).padStart(2, '0')}$` : `\\.[LH]${stream.level}\\b`;
  expect(packets[0].track.codecString).toMatch(new RegExp(level));
  return packets;
}

function checkAudio({ codec, extradata, packets, profile, sample_rate, channels }) {
  const framed = codec !== 'opus' && (codec !== 'aac' || extradata.length === 0);
  const headers = framed ? packets.map(({ data }) => readAudioFrameHeader(codec, data, 0)) : [];
  if (framed) {
    expect(headers.map((header) => header?.frameSize)).toEqual(packets.map(({ data }) => data.length));
    expect(new Set(headers.map(({ config }) => config.join())).size).toBe(1);
  }
  const track = createAudioTrack(
    codec,
    headers[0]?.config ?? (codec === 'opus' ? opusConfigFromHead(extradata) : extradata),
  );
  // ffmpeg decodes a frame to find the SBR and parametric stereo that ADTS does not signal.
  expect(track.sampleRate).toBe(sample_rate / (profile?.startsWith('HE-AAC') ? 2 : 1));
  expect(track.channels).toBe(profile === 'HE-AACv2' ? 1 : channels);
  const middle = packets[packets.length >> 1];
  const duration = (audioFrameSamples(track, middle.data) * 90_000) / track.sampleRate;
  expect(Math.abs(duration - middle.duration)).toBeLessThanOrEqual(90);
  return packets.map((packet, i) => ({ ...packet, track, data: packet.data.subarray(headers[i]?.headerSize) }));
}

function save(name, chunks) {
  const path = join(tempFolder(), name);
  writeFileSync(path, Buffer.concat(chunks));
  return path;
}

const picture = (format, video, size, extra) =>
  makeClip({ format, video, size, extra, seconds: 0.8, gop: 8, audio: false });
const sound = (format, audio, sampleRate, extra) =>
  makeClip({ format, audio, sampleRate, extra, seconds: 1, video: false });

describe.skipIf(!hasFfmpeg).concurrent('streams that ffmpeg made', () => {
  test.each([
    ['baseline, cropped', 'libx264', '130x70', ['-profile:v', 'baseline'], 'avc1.42c0'],
    ['interlaced', 'libx264', '128x108', ['-flags', '+ildct'], 'avc1.6400'],
    ['4:2:2 at 10 bits', 'libx264', '130x70', ['-pix_fmt', 'yuv422p10le'], 'avc1.7a00'],
    ['4:4:4', 'libx264', '130x70', ['-pix_fmt', 'yuv444p'], 'avc1.f400'],
    ['monochrome', 'libx264', '130x70', ['-pix_fmt', 'gray'], 'avc1.6400'],
    ['open GOP', 'libx264', '64x64', ['-x264-params', 'open-gop=1:b-adapt=0'], 'avc1.6400'],
    ['intra refresh', 'libx264', '128x64', ['-x264-params', 'intra-refresh=1'], 'avc1.6400'],
    ['H.265, cropped', 'libx265', '130x70', [], 'hvc1.1.6.L30.90'],
    ['H.265 at 10 bits', 'libx265', '130x70', ['-pix_fmt', 'yuv420p10le'], 'hvc1.2.4.L30.90'],
    ['H.265 in sub-layers', 'libx265', '130x70', ['-x265-params', 'log-level=error:temporal-layers=1'], 'hvc1.1.6.'],
  ])('%s', async (_, encoder, size, extra, codecString) => {
    const { video } = await probe(await picture('ts', encoder, size, extra));
    const packets = checkVideo(video);
    expect(packets[0].track.codecString).toContain(codecString);
    expect(packets.filter(({ key }) => key).length).toBeGreaterThan(1);
  });

  test.each(['libx264', 'libx265'])('%s: records match, and the packets decode to the same frames', async (encoder) => {
    const path = await picture('mp4', encoder, '130x70', ['-pix_fmt', 'yuv422p10le']);
    const { video } = await probe(path);
    const packets = checkVideo(video);
    expect(packets.every(({ data }, i) => data === video.packets[i].data)).toBe(true);
    const track = createVideoTrack(video.codec, video.extradata);
    expect(packets[0].track).toEqual(track);

    const units = packets.map(({ data }, i) => annexB(...(i === 0 ? parameterSets(track) : []), ...unitsOf(data)));
    const framer = new VideoFramer(video.codec);
    const again = units.map((unit) => framer.frame(unit, 0, 0));
    // In hvcC, ffmpeg goes on to list an SEI array, which ours leaves in the pictures.
    const summary = video.codec === 'h264' ? Infinity : 22;
    expect(again[0].track.config.subarray(0, summary)).toEqual(track.config.subarray(0, summary));
    const raw = save(
      `raw.${video.codec}`,
      again.map(({ data }) => annexB(...unitsOf(data))),
    );
    expect(await decodedFrames(raw, 'video')).toEqual(await decodedFrames(path, 'video'));
  });

  test.each([
    ['ts', 'aac', 7350, ['-ac', '1'], 'mp4a.40.2'],
    ['mp4', 'aac', 96_000, ['-ac', '8'], 'mp4a.40.2'],
    ['mp4', 'aac', 48_000, ['-ac', '7'], 'mp4a.40.2'],
    ['ts', 'libmp3lame', 44_100, ['-q:a', '4'], 'mp4a.40.34'],
    ['ts', 'libmp3lame', 11_025, ['-ac', '1'], 'mp4a.40.34'],
    ['ts', 'mp2', 24_000, [], 'mp4a.40.33'],
    ['ts', 'ac3', 44_100, ['-ac', '6'], 'ac-3'],
    ['ts', 'ac3', 32_000, ['-ac', '1'], 'ac-3'],
    ['ts', 'eac3', 44_100, ['-ac', '6'], 'ec-3'],
    ['ts', 'eac3', 48_000, ['-b:a', '3000k'], 'ec-3'],
    ['ogg', 'libopus', 48_000, ['-ac', '6', '-frame_duration', '60'], 'opus'],
    ['ogg', 'libopus', 16_000, ['-frame_duration', '2.5'], 'opus'],
  ])('%s with %s at %i Hz %j', async (format, encoder, rate, extra, codecString) => {
    const { audio } = await probe(await sound(format, encoder, rate, extra));
    expect(checkAudio(audio)[0].track.codecString).toBe(codecString);
  });

  test.each([
    ['ac3', 'dac3'],
    ['eac3', 'dec3'],
    ['libopus', 'dOps'],
  ])('the config of %s is the %s box that ffmpeg writes', async (encoder, box) => {
    const path = await sound('mp4', encoder, 48_000, ['-ac', '6']);
    const { config } = checkAudio((await probe(path)).audio)[0].track;
    const file = await readFile(path);
    const at = file.lastIndexOf(box);
    expect([...config]).toEqual([...file.subarray(at + 4, at - 4 + file.readUInt32BE(at - 4))]);
  });

  test('ADTS headers are those that ffmpeg writes', async () => {
    const { audio } = await probe(await sound('ts', 'aac', 48_000, ['-ac', '6']));
    const ours = checkAudio(audio).map(({ track, data }) => adtsHeader(track, data.length));
    expect(ours).toEqual(audio.packets.map(({ data }) => data.subarray(0, 7)));
  });
});

const corpus = hasCorpus ? readdirSync(corpusPath('media'), { recursive: true }) : [];

describe.skipIf(!hasFfmpeg || !hasCorpus).concurrent('the public corpus', () => {
  test.each(corpus.filter((name) => /\.(ts|mp4|flv)$/.test(name)))('%s', async (name) => {
    const { video, audio } = await probe(corpusPath(`media/${name}`));
    // This one has I pictures that nothing in the stream marks as entry points.
    const pictures = video ? checkVideo(video, name.includes('opus-h264')) : [];
    const sounds = audio ? checkAudio(audio) : [];
    expect(pictures.map(hasCaptions)).toEqual(pictures.map(({ data }) => Buffer.from(data).includes('GA94\x03')));

    // ffprobe finds no stamp for the first picture of one file.
    const stamp = (i) => ({ dts: pictures[i + 1].dts - 3000, pts: pictures[i + 1].dts - 3000 });
    const stamped = pictures.map((packet, i) => (Number.isNaN(packet.dts) ? { ...packet, ...stamp(i) } : packet));
    const input = [...stamped, ...sounds].sort((a, b) => a.dts - b.dts);
    const out = repaired(input, { video: !!video, audio: !!audio });
    // All that these files need: one starts within a GOP, and one repeats a DTS now and then.
    const decodable = stamped.slice(stamped.findIndex(({ key }) => key));
    const expected = decodable.map(({ dts }, i) => (dts === decodable[i - 1]?.dts ? dts + 90 : dts));
    expect(out.video.map(({ dts }) => dts)).toEqual(expected);
    expect(out.audio).toHaveLength(sounds.length);
    expect(out.repairs.filter((kind) => kind !== 'no-key-frame' && kind !== 'dts-not-rising')).toEqual([]);
  });
});
