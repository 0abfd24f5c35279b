import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { FlvTagEncoder } from '../src/index.js';
import { demux } from './fixtures.js';

// The files are 0.6 s of ffmpeg's testsrc2 and sine sources, muxed by FFmpeg 8.1. Debian 12's cannot write enhanced tags.
it.each([
  ['opus', 31, 1800],
  ['ac3', 19, 2880],
  ['eac3', 19, 2880],
])("reads FFmpeg's H.265 and %s, and writes audio tags that it wrote too", (codec, frames, duration) => {
  const file = readFileSync(new URL(`enhanced/hevc-${codec}.flv`, import.meta.url));
  const { packets } = demux(file);
  const [video, audio] = ['video', 'audio'].map((kind) => packets.filter(({ track }) => track.kind === kind));
  expect(video[0].track).toMatchObject({ codecString: 'hvc1.1.6.L30.90', width: 64, height: 64 });
  expect(video.map(({ key }) => key)).toEqual([true, false, false, false, false, false]);
  const shown = video.map(({ pts }) => (pts - video[0].pts) / 90).sort((a, b) => a - b);
  expect(shown).toEqual([0, 100, 200, 300, 400, 500]);
  expect(audio).toHaveLength(frames);
  expect(audio[0]).toMatchObject({ duration, track: { codec, sampleRate: 48_000, channels: 1 } });

  const tags = [];
  const encoder = new FlvTagEncoder((tag) => tags.push(tag));
  encoder.tracks({ audio: audio[0].track });
  audio.forEach((packet) => encoder.packet(packet));
  expect(tags.filter(({ type, data }) => type === 8 && file.includes(data))).toHaveLength(tags.length - 1);
});
