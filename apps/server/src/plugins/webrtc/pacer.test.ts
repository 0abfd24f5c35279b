import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pacer } from './pacer.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Sends frames of 20 ms that arrive at `arrival(kind, ms)`, and gives how long after its time each one left. */
function delays(seconds, arrival) {
  const [start, left] = [performance.now(), []];
  const pacer = new Pacer(({ dts }) => left.push(performance.now() - start - dts / 90));
  for (let ms = 0; ms < 1000 * seconds; ms += 20) {
    for (const kind of ['video', 'audio'])
      setTimeout(() => pacer.push({ track: { kind }, dts: 90 * ms }), arrival(kind, ms));
  }
  vi.runAllTimers();
  expect(left).toHaveLength(100 * seconds);
  return left;
}

test('batches leave evenly, and pictures wait for sound that comes later', () => {
  const settled = delays(10, (kind, ms) => ms - (ms % 100) + (kind === 'audio' ? 170 : 100)).slice(50);
  expect(Math.min(...settled)).toBeGreaterThan(160);
  expect(Math.max(...settled)).toBeLessThan(175);
});

test.each([300, 2000])('the delay that a stall of %d ms adds is given back', (stall) => {
  const left = delays(20, (_kind, ms) => (ms >= 1000 ? Math.max(ms, 1000 + stall) : ms));
  expect([Math.max(...left), left.at(-1)]).toEqual([stall, 0]);
});
