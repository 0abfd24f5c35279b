import { expect, test } from 'vitest';
import { WallClock } from './wall-clock.js';

/** Cuts 2 s segments at the given moments, and gives each next segment's date and whether an outage came before it. */
function run(moments) {
  const wall = new WallClock(0, 0);
  return moments.map((now) => ({ outage: wall.advance(2000, now), date: wall.next, now }));
}

const every = (interval, count, from = 0) => Array.from({ length: count }, (_, n) => from + (n + 1) * interval);

test('ordinary jitter leaves dates joined exactly', () => {
  expect(run([2100, 4400, 6050, 8300]).map(({ date }) => date)).toEqual([2000, 4000, 6000, 8000]);
});

test.each([1980, 2020])(
  'an encoder that takes %i ms for 2 s stays within a second of the clock all day',
  (interval) => {
    const cuts = run(every(interval, 43_200));
    expect(cuts.some(({ outage }) => outage)).toBe(false);
    expect(cuts.every(({ date, now }) => Math.abs(date - now) < 1000)).toBe(true);
    expect(cuts.slice(1).every(({ date }, n) => Math.abs(date - cuts[n].date - 2000) <= 41)).toBe(true);
  },
);

test('a stall that is followed by its backlog is no outage', () => {
  const cuts = run([2000, 12_000, 12_100, 12_200, 12_300, 12_400, 14_000]);
  expect(cuts.some(({ outage }) => outage)).toBe(false);
  expect(cuts.at(-1).date).toBeCloseTo(14_000, -2);
});

test('a clock that steps forward is followed, at one outage', () => {
  const cuts = run([2000, ...every(2000, 6, 3_602_000)]);
  expect(cuts.filter(({ outage }) => outage)).toHaveLength(1);
  expect(cuts.at(-1).date).toBe(cuts.at(-1).now);
});

test('a clock that steps back never takes dates with it', () => {
  const dates = run([2000, ...every(2000, 6, -3_600_000)]).map(({ date }) => date);
  expect(dates.slice(1).every((date, n) => date - dates[n] >= 1960)).toBe(true);
});

test('a file sent at full speed keeps its own length', () => {
  expect(run(every(5, 100)).at(-1).date).toBe(200_000);
});
