import { clamp, layOut, lengthOf, type Edit, type Filter, type Placed } from './edit.js';

/**
 * The filters of `before`, moved to stay over the same pictures once its clips are those of `after`.
 * A filter whose pictures are all gone goes too. One whose clips have changed places keeps its times.
 */
export function followClips(before: Edit, after: Edit): Filter[] {
  const was = layOut(before);
  const now = new Map(layOut(after).map((placed) => [placed.clip.id, placed]));
  const moved = (old: Placed, frame: number): number => {
    const { clip, start, end } = now.get(old.clip.id)!;
    if (frame <= old.start) return start;
    if (frame >= old.end) return end;
    return clamp(start + (old.clip.in + frame - old.start) - clip.in, start, end);
  };

  return before.filters.flatMap((filter) => {
    // A filter that lies in one clip belongs to it, though it may reach into that clip's transitions.
    const home = was.find(({ start, end }) => start <= filter.start && filter.end <= end);
    const under = home ? [home] : was.filter(({ start, end }) => start < filter.end && filter.start < end);
    const left = under.filter(({ clip }) => now.has(clip.id));
    if (left.length === 0) return [];

    const order = left.map(({ clip }) => after.clips.findIndex(({ id }) => id === clip.id));
    const together = order.every((index, step) => index === order[0]! + step);
    const wholeEdit = filter.start === 0 && filter.end === lengthOf(before) && !home;
    const start = together ? moved(left[0]!, filter.start) : filter.start;
    const end = together ? moved(left.at(-1)!, filter.end) : wholeEdit ? Infinity : filter.end;
    const held = Math.min(end, lengthOf(after));
    return start < held ? [{ ...filter, start, end: held }] : [];
  });
}
