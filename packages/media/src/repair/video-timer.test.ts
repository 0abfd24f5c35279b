import { expect, test } from 'vitest';
import { FRAME, HOUR, repaired, SECOND, shift, steps, video } from '../../test/streams.js';

const stamped = (stamps) => video(0, stamps.length / 30).map((p, i) => ({ ...p, dts: stamps[i], pts: stamps[i] }));

/** I P B B, with the least delay that keeps each PTS at or above its DTS. */
const reordered = (seconds) =>
  video(0, seconds).map((p, i) => ({ ...p, pts: p.dts + (i === 0 ? 1 : [0, 3, 0][i % 3]) * FRAME }));

test('an equal or falling DTS is nudged by a millisecond, and the rest keep their stamps', () => {
  const out = repaired(stamped([0, 3000, 3000, 3000, 12_000, 9000, 18_000]));
  expect(out.video.map((p) => p.dts)).toEqual([0, 3000, 3090, 3180, 12_000, 12_090, 18_000]);
  expect(out.video.map((p) => p.pts)).toEqual(out.video.map((p) => p.dts));
  expect(out.repairs).toEqual(['dts-not-rising', 'dts-not-rising']);
});

test('a nudge leaves a reordered picture its PTS', () => {
  const input = reordered(1);
  input[4] = { ...input[4], dts: input[3].dts };
  expect(repaired(input).video.map((p) => p.pts)).toEqual(input.map((p) => p.pts));
});

test('two pictures with the same stamps are not shown at the same time', () => {
  const out = repaired(stamped([0, 3000, 3000]).map((p) => ({ ...p, pts: p.dts + 6000 })));
  expect(out.video.map((p) => p.pts)).toEqual([6000, 9000, 9090]);
});

test('a small lasting step back is caught up with, not rebased', () => {
  const input = shift(video(0, 3), -0.3 * SECOND, 1);
  const out = repaired(input);
  expect(out.video.slice(-30)).toEqual(input.slice(-30));
  expect(out.repairs).toEqual(['dts-not-rising']);
});

test.each([0, -2 * FRAME])('the ingest DTS of B-frames is kept, with PTS moved by %i', (move) => {
  const input = reordered(2).map((p) => ({ ...p, pts: p.pts + move }));
  const out = repaired(input);
  expect(out.video).toEqual(input);
  expect(out.repairs).toEqual([]);
});

test('composition offsets survive a jump', () => {
  const clean = reordered(2);
  expect(repaired(shift(clean, HOUR, 1)).video).toEqual(clean);
});

test.each([HOUR, -HOUR])('one PTS that is off by %i alone is brought back', (jump) => {
  const clean = video(0, 2);
  const out = repaired(clean.map((p, i) => (i === 20 ? { ...p, pts: p.pts + jump } : p)));
  expect(out.video).toEqual(clean);
  expect(out.repairs).toEqual(['pts-jump']);
});

test('a PTS that jumps alone for good keeps its order of pictures', () => {
  const clean = reordered(2);
  const out = repaired(clean.map((p, i) => (i >= 21 ? { ...p, pts: p.pts + HOUR } : p)));
  const shown = (packets) => steps(packets.slice(21), (p) => p.pts);
  expect(shown(out.video)).toEqual(shown(clean));
  expect(Math.max(...out.video.map((p) => Math.abs(p.pts - p.dts)))).toBeLessThanOrEqual(3 * FRAME);
  expect(out.repairs).toEqual(['pts-jump']);
});
