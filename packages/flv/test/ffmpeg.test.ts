import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parameterSets } from '@eddycast/media';
import { corpusPath, decodedFrames, ffmpeg, hasCorpus, hasFfmpeg, makeClip, tempFolder } from '@eddycast/testkit';
import { describe, expect, it } from 'vitest';
import { encodeFlvTag, flvHeader, FlvTagEncoder } from '../src/index.js';
import { ascii, audio, decode, demux } from './fixtures.js';

const SMALL = { seconds: 2, size: '160x90' };

function save(name, pieces) {
  const path = join(tempFolder(), name);
  writeFileSync(path, Buffer.concat(pieces));
  return path;
}

function encode(packets) {
  const first = (kind) => packets.find(({ track }) => track.kind === kind)?.track;
  const tracks = { video: first('video'), audio: first('audio') };
  const tags = [];
  const encoder = new FlvTagEncoder((tag) => tags.push(tag));
  encoder.tracks(tracks);
  for (const packet of packets) encoder.packet(packet);
  return { tags, file: [flvHeader(tracks), ...tags.map(encodeFlvTag)] };
}

async function expectSameFrames(source, kinds) {
  const copy = save('copy.flv', encode(demux(readFileSync(source)).packets).file);
  for (const kind of kinds) {
    const [actual, expected] = await Promise.all([decodedFrames(copy, kind), decodedFrames(source, kind)]);
    expect(expected.length).toBeGreaterThan(20);
    expect(actual).toEqual(expected);
  }
}

describe.skipIf(!hasFfmpeg)('with ffmpeg', () => {
  it.each([
    ['H.264 and AAC', {}, ['video', 'audio']],
    ['MP3 alone', { video: false, audio: 'libmp3lame' }, ['audio']],
  ])('reads and writes %s to the same decoded frames', async (_name, options, kinds) => {
    await expectSameFrames(await makeClip({ ...SMALL, ...options }), kinds);
  });

  it.skipIf(!hasCorpus)('does so for a file of the corpus', async () => {
    await expectSameFrames(corpusPath('media/srs/bbb.flv'), ['video', 'audio']);
  });

  it('reads the times and key frames that ffmpeg does', async () => {
    const clip = await makeClip(SMALL);
    const { stdout } = await ffmpeg('-copyts', '-i', clip, '-an', '-c', 'copy', '-f', 'framecrc', '-');
    const lines = stdout.toString().match(/^0,.*/gm);
    const expected = lines.map((line) => [...line.split(',').slice(1, 3).map(Number), !line.includes('F=')]);
    const pictures = demux(readFileSync(clip)).packets.filter(({ track }) => track.kind === 'video');
    expect(pictures.map(({ dts, pts, key }) => [dts / 90, pts / 90, key])).toEqual(expected);
  });

  it('follows a change of size that is in-band only', async () => {
    const clips = await Promise.all(
      ['160x90', '128x72'].map((size) => makeClip({ format: 'ts', seconds: 1, size, audio: false })),
    );
    const joined = save(
      'joined.ts',
      clips.map((clip) => readFileSync(clip)),
    );
    const { stdout } = await ffmpeg('-i', joined, '-c', 'copy', '-f', 'flv', '-');
    expect(demux(stdout).packets.map(({ track }) => track.width)).toEqual([
      ...Array(30).fill(160),
      ...Array(30).fill(128),
    ]);
  });

  // Debian's ffmpeg knows no enhanced tags, so these go in and come out as elementary streams.
  it.each([
    ['ac3', 'ac-3'],
    ['eac3', 'ec-3'],
  ])('carries %s', async (codec, fourCc) => {
    const stream = readFileSync(
      await makeClip({ format: codec, seconds: 1, video: false, audio: codec, sampleRate: 48_000 }),
    );
    const { packets } = decode(audio(0, 0x91, ascii(fourCc), stream));
    expect(packets).toHaveLength(32);
    expect(packets[31]).toMatchObject({ dts: 31 * 2880, track: { codec, sampleRate: 48_000, channels: 2 } });
    const again = demux(...encode(packets).file).packets;
    expect(again).toEqual(packets);
    expect(Buffer.concat(again.map(({ data }) => data)).equals(stream)).toBe(true);
  });

  it('carries H.265', async () => {
    const clip = await makeClip({ ...SMALL, seconds: 1, format: 'hevc', video: 'libx265', audio: false, gop: 10 });
    const stream = readFileSync(clip);
    // With one slice to a picture, a picture ends at the next start code after a slice.
    const nals = stream
      .toString('latin1')
      .split('\0\0\x01')
      .slice(1)
      .map((nal) => `\0\0\x01${nal}`);
    const tags = [];
    let unit = '';
    for (const nal of nals) {
      unit += nal;
      if (nal.charCodeAt(3) >> 1 >= 32) continue;
      tags.push({ type: 9, timestamp: tags.length * 33, data: Buffer.from(`\xa3hvc1${unit}`, 'latin1') });
      unit = '';
    }
    const { packets } = demux(...encode(decode(...tags).packets).file);
    expect(packets.filter(({ key }) => key)).toHaveLength(3);

    const out = [...parameterSets(packets[0].track)];
    for (const { data } of packets) {
      const view = Buffer.from(data);
      for (let at = 0; at < view.length;) out.push(view.subarray(at + 4, (at += 4 + view.readUInt32BE(at))));
    }
    const copy = save(
      'copy.hevc',
      out.flatMap((nal) => [Uint8Array.of(0, 0, 0, 1), nal]),
    );
    expect(await decodedFrames(copy, 'video')).toEqual(await decodedFrames(clip, 'video'));
  });
});
