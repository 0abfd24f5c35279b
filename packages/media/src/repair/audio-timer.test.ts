import { expect, test } from 'vitest';
import { AAC_48K, audio, errors, interleave, repaired, sampleSteps } from '../../test/streams.js';
import { SECOND, shift, steps, video, worst } from '../../test/streams.js';
import { createAudioTrack } from '../index.js';

const MS = 90;
const distinct = (values) => [...new Set(values)];
const restamp = (packets, stamp) => packets.map((p, i) => ({ ...p, dts: stamp(p, i), pts: stamp(p, i) }));

test.each([0, 1, 3, 4, 7, 10, 11, 12])('whole-millisecond stamps at rate index %i land on the sample grid', (index) => {
  const track = createAudioTrack('aac', Uint8Array.of(0x10 | (index >> 1), (index << 7) | 0x10));
  const out = repaired(shift(audio(0, 60, track), -1234 * MS));
  expect(distinct(sampleSteps(out.audio))).toEqual([1024]);
  expect(steps(out.audio)).toEqual(out.audio.slice(0, -1).map((p) => p.duration));
  expect(out.repairs).toEqual([]);
});

test('HE-AAC is timed by its core rate, with no new tracks', () => {
  const out = repaired(audio(0, 10, createAudioTrack('aac', Uint8Array.of(0x2b, 0x11, 0x88, 0))));
  expect(distinct(steps(out.audio))).toEqual([(2048 * SECOND) / 48_000]);
  expect(out.sets).toHaveLength(1);
});

test('Opus packets of different lengths each get their own duration', () => {
  const track = createAudioTrack('opus', Uint8Array.of(0, 2, 1, 56, 0, 0, 187, 128, 0, 0, 0));
  const packet = (ms, toc) => ({ track, dts: ms * MS, pts: ms * MS, duration: 0, key: true, data: Uint8Array.of(toc) });
  const out = repaired([packet(0, 0xfc), packet(20, 0xe4), packet(22, 0x18), packet(82, 0xfd)]);
  expect(out.audio.map((p) => [p.dts / MS, p.duration / MS].join('+'))).toEqual([
    '0+20',
    '20+2.5',
    '22.5+60',
    '82.5+40',
  ]);
});

test.each([
  ['jitter by 60 ms', (p, i) => p.dts + Math.round(60 * MS * Math.sin(i * 1.7))],
  ['are shared by batches of eight', (p, i) => Math.round(((i - (i % 8)) * 1024 * SECOND) / 44_100)],
  ['stand still', () => 0],
])('stamps that %s cause no resync', (_, stamp) => {
  const out = repaired(restamp(audio(0, 30), stamp));
  expect(distinct(sampleSteps(out.audio))).toEqual([1024]);
});

test('a real gap is kept at once', () => {
  const input = [...audio(0, 2), ...audio(2.3, 4)];
  const out = repaired(input);
  expect(worst(errors(input, out.audio))).toBeLessThanOrEqual(MS);
  expect(out.repairs).toEqual(['audio-resync']);
});

test('the loss of three frames is made good within about a second', () => {
  const input = audio(0, 5).filter((_, i) => i < 50 || i > 52);
  const out = repaired(input);
  expect(worst(errors(input, out.audio).slice(95))).toBeLessThanOrEqual(2 * MS);
  expect(out.repairs).toEqual(['audio-resync']);
});

test.each([1.01, 0.99])('with stamps at %d times the sample clock, audio follows them and loses no frame', (speed) => {
  const sound = restamp(audio(0, 300), (p) => Math.round(p.dts * speed)).map((p) => ({ ...p, at: p.dts }));
  const out = repaired(interleave(video(0, 300), sound));
  expect(out.audio).toHaveLength(sound.length);
  expect(worst(errors(sound, out.audio))).toBeLessThanOrEqual(55 * MS);
  expect(sampleSteps(out.audio).filter((step) => step !== 1024).length).toBeLessThan(sound.length / 40);
  expect(Math.min(...sampleSteps(out.audio))).toBeGreaterThanOrEqual(512);
});

test('audio that overlaps itself falls back without losing a frame', () => {
  const input = shift(audio(0, 4), -0.3 * SECOND, 1);
  const out = repaired(input);
  expect(out.audio).toHaveLength(input.length);
  expect(Math.abs(out.audio.at(-1).dts - input.at(-1).dts)).toBeLessThanOrEqual(2 * MS);
  expect(out.repairs).toEqual(['audio-resync']);
});

test('a new sample rate starts where the old one ended', () => {
  const first = audio(0, 2);
  const out = repaired([...first, ...audio(2, 4, AAC_48K)]);
  const [last, next] = out.audio.slice(first.length - 1);
  expect(Math.abs(next.dts - last.dts - last.duration)).toBeLessThanOrEqual(1);
  expect(distinct(steps(out.audio.slice(first.length)))).toEqual([1920]);
});
