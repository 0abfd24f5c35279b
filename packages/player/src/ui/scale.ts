import type { TimeSpan } from '../types.js';
import { formatDate } from './format.js';

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];

/** How much the bar can be narrowed to, widest first. */
export const ZOOMS = [
  { length: 7 * DAY, label: '7 days' },
  { length: DAY, label: '24 hours' },
  { length: 6 * HOUR, label: '6 hours' },
  { length: HOUR, label: '1 hour' },
  { length: 10 * MINUTE, label: '10 minutes' },
];

const STEPS = [
  ...[5, 15, 30].map((n) => n * SECOND),
  ...[1, 2, 5, 10, 15, 30].map((n) => n * MINUTE),
  ...[1, 2, 3, 6, 12].map((n) => n * HOUR),
  ...[1, 2, 4, 7, 14].map((n) => n * DAY),
];

export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
export const lengthOf = ({ start, end }: TimeSpan): number => end - start;

/** Where a position is along a range, from 0 to 1. */
export function shareOf(position: number, range: TimeSpan): number {
  return clamp((position - range.start) / Math.max(1, lengthOf(range)), 0, 1);
}

/** What the bar shows. It holds still until the position nears one of its ends, and then centres on it. */
export function visibleRange(whole: TimeSpan, length: number, position: number, shown?: TimeSpan): TimeSpan {
  if (length >= lengthOf(whole)) return whole;
  const holds = shown && lengthOf(shown) === length && Math.abs(shareOf(position, shown) - 0.5) < 0.47;
  const start = clamp(holds ? shown.start : Math.round(position - length / 2), whole.start, whole.end - length);
  return { start, end: start + length };
}

/** The outages in a range, as shares of it. Those less than `grain` apart are joined, so a month needs few marks. */
export function outageMarks(spans: readonly TimeSpan[], range: TimeSpan, grain: number): [number, number][] {
  const marks: [number, number][] = [];
  for (const [index, { start: end }] of spans.entries()) {
    const start = spans[index - 1]?.end ?? Infinity;
    if (start >= Math.min(end, range.end) || end <= range.start) continue;
    const [from, to, last] = [shareOf(start, range), shareOf(end, range), marks.at(-1)];
    if (last && from - last[1] < grain) last[1] = to;
    else marks.push([from, to]);
  }
  return marks;
}

/** At most `most` round times of day, or days, in the viewer's time zone. */
export function ticks(range: TimeSpan, most: number): { share: number; label: string }[] {
  const step = STEPS.find((candidate) => lengthOf(range) / candidate <= most);
  if (step === undefined) return [];
  const zone = (moment: number): number => new Date(moment).getTimezoneOffset() * MINUTE;
  const found = [];
  for (let local = Math.ceil((range.start - zone(range.start)) / step) * step; ; local += step) {
    const moment = local + zone(local + zone(local));
    if (moment > range.end) return found;
    const style = local % DAY === 0 ? 'day' : step < MINUTE ? 'seconds' : 'minutes';
    found.push({ share: shareOf(moment, range), label: formatDate(moment, style) });
  }
}
