import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { concatBytes } from '@eddycast/media';
import { corpusPath, ffmpeg, hasCorpus, hasFfmpeg, makeClip, runReadmeExamples, tempFolder } from '@eddycast/testkit';
import muxjs from 'mux.js';
import { describe, expect, test } from 'vitest';
import { isTs, muxTs } from '../src/index.js';
import { coded, demux } from './fixtures.js';
import { readStrictly } from './reference-reader.js';

/** The stream again, as parts of about 300 ms that are muxed one by one. */
function remux(bytes) {
  const { packets, video, audio } = demux(bytes, [50_000]);
  const tracks = { video: video[0]?.track, audio: audio[0]?.track };
  const sorted = packets.toSorted((a, b) => a.dts - b.dts);
  const parts = [];
  for (const packet of sorted) (parts[Math.floor((packet.dts - sorted[0].dts) / 27_000)] ??= []).push(packet);
  return Array.from(parts, (part = [], index) => muxTs({ tracks, parts: [{ index, packets: part }] }));
}

function save(bytes) {
  const path = join(tempFolder(), 'stream.ts');
  writeFileSync(path, bytes);
  return path;
}

/** The hash of each decoded frame by kind, from one run of ffmpeg. It reports a broken counter as a corrupt packet. */
async function decode(path, kinds) {
  const maps = kinds.flatMap((kind) => ['-map', `0:${kind[0]}:0`]);
  const output = ['-fps_mode', 'passthrough', '-f', 'framehash', '-hash', 'adler32', '-'];
  const { stdout, stderr } = await ffmpeg('-threads', '1', '-i', path, ...maps, ...output);
  const rows = stdout.toString().split('\n');
  const frames = kinds.map((_, n) => rows.filter((row) => row.startsWith(`${n},`)).map((row) => row.split(',')[5]));
  return { frames, log: stderr.toString() };
}

async function expectSameFrames(path) {
  const bytes = readFileSync(path);
  const remuxed = concatBytes(remux(bytes));
  const kinds = ['video', 'audio'].filter((kind) => readStrictly(remuxed)[kind].length > 0);
  const [original, ours] = await Promise.all([decode(path, kinds), decode(save(remuxed), kinds)]);
  expect(isTs(bytes)).toBe(true);
  expect(Math.min(...original.frames.map((frames) => frames.length))).toBeGreaterThan(0);
  expect(ours.frames).toEqual(original.frames);
  // A PTS below its DTS is carried over, and so is ffmpeg's remark on it.
  const remark = /^.*Invalid timestamps.*$/gm;
  expect(original.log.match(remark) ? ours.log.replace(remark, '') : ours.log).not.toMatch(/\[mpegts|corrupt/i);
  return { kinds, log: ours.log };
}

const clip = (options) => makeClip({ format: 'ts', seconds: 1.5, size: '160x96', gop: 15, ...options });

describe.skipIf(!hasFfmpeg)('ffmpeg decodes the same frames from what it wrote and from our copy', () => {
  test.each([
    ['H.264 and AAC', {}],
    ['H.265 and E-AC-3', { video: 'libx265', audio: 'eac3' }],
    ['slices and MP3 at 22 kHz', { audio: 'libmp3lame', sampleRate: 22_050, extra: ['-slices', '3'] }],
    ['interlaced video and MP2', { audio: 'mp2', extra: ['-flags', '+ildct'] }],
    ['intra refresh and DVB AC-3', { audio: 'ac3', extra: ['-intra-refresh', '1', '-mpegts_flags', 'system_b'] }],
    ['5.1 Opus', { video: false, audio: 'libopus', sampleRate: 48_000, extra: ['-ac', '6'] }],
    ['a 33-bit wrap', { extra: ['-output_ts_offset', '95441.7'] }],
    ['Blu-ray packets', { format: 'm2ts', audio: 'ac3' }],
  ])('%s', async (_, options) => {
    const kinds = options.video === false ? ['audio'] : ['video', 'audio'];
    expect(await expectSameFrames(await clip(options))).toEqual({ kinds, log: '' });
  });
});

describe.skipIf(!hasFfmpeg)('with a clip from ffmpeg', () => {
  test('MPEG-2 video is refused by name', async () => {
    const bytes = readFileSync(
      await clip({ video: false, extra: ['-filter_complex', 'testsrc', '-c:v', 'mpeg2video'] }),
    );
    expect(() => demux(bytes)).toThrow(coded('UNSUPPORTED_CODEC', /MPEG-2 video/));
  });

  test('mux.js turns our parts into MP4 with the same frames', async () => {
    const path = await clip({});
    const transmuxer = new muxjs.mp4.Transmuxer();
    const pieces = [];
    transmuxer.on('data', ({ initSegment, data }) => pieces.push(initSegment, data));
    for (const part of remux(readFileSync(path))) transmuxer.push(part);
    transmuxer.flush();
    const kinds = ['video', 'audio'];
    const [original, theirs] = await Promise.all([decode(path, kinds), decode(save(concatBytes(pieces)), kinds)]);
    expect(theirs.frames[0]).toHaveLength(45);
    expect(theirs.frames).toEqual(original.frames);
  });
});

describe.skipIf(!hasFfmpeg || !hasCorpus)('the corpus decodes to the same frames after a round trip', () => {
  const folder = corpusPath('media');
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];

  test.each(files.filter((file) => file.endsWith('.ts')))('%s', async (file) => {
    const { kinds } = await expectSameFrames(join(folder, file));
    const { announced } = demux(readFileSync(join(folder, file)));
    const listed = Object.keys(announced[0]).filter((kind) => announced[0][kind]);
    expect(kinds).toEqual(file.includes('no-audio') ? ['video'] : listed);
  });

  test('two segments joined across the wrap', async () => {
    const halves = files.filter((file) => file.includes('rollover')).sort();
    const bytes = concatBytes(halves.map((file) => readFileSync(join(folder, file))));
    const { video } = demux(bytes);
    expect(video.at(-1).dts - video[0].dts).toBeLessThan(5 * 90_000);
    expect(video.at(-1).dts).toBeGreaterThan(2 ** 33);
    await expectSameFrames(save(bytes));
  });
});

test('the README example runs', runReadmeExamples);
