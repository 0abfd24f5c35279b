import { segmentWallEnd, TICKS_PER_MS } from '@eddycast/media';
import { expandTemplate, type TemplateKind } from '@eddycast/recording';
import type { StoredSegment } from '@eddycast/storage';
import type { Work } from '../destination.js';
import type { BucketTarget } from './rule.js';
import type { MediaRow } from './tables.js';

/** What some media spans, and whose it is. */
export type Extent = Omit<MediaRow, 'id' | 'bucket' | 'key'>;

/** Ticks as seconds, to the millisecond. */
export const toSeconds = (ticks: number): number => Math.round(ticks / TICKS_PER_MS) / 1000;

/** What a playlist of these slices spans. Its picture size is the first that there is. */
export function extentOfSlices(slices: readonly Extent[]): Extent {
  const { domain, app, name, format, wall_start } = slices[0]!;
  const { width = 0, height = 0 } = slices.find((slice) => slice.width > 0) ?? {};
  const duration = slices.reduce((sum, slice) => sum + slice.duration, 0);
  return { domain, app, name, format, wall_start, wall_end: slices.at(-1)!.wall_end, duration, width, height };
}

/** What some segments of a work's stream span. */
export function extentOfSegments({ stream, output }: Work, segments: readonly StoredSegment[]): Extent {
  const { width = 0, height = 0 } = segments.find(({ tracks }) => tracks.video)?.tracks.video ?? {};
  const duration = segments.reduce((sum, segment) => sum + segment.duration, 0);
  const span = { wall_start: segments[0]!.wallStart, wall_end: segmentWallEnd(segments.at(-1)!), duration };
  return { ...stream, format: output.file.format, width, height, ...span };
}

/** The name that the rule gives an object, without its extension. */
export function nameOf({ output }: Work<BucketTarget>, kind: TemplateKind, sequence: number, extent: Extent): string {
  const { app, name: stream, wall_start: start, wall_end: end } = extent;
  const template = output.target.templates[output.file.format]![kind]!;
  return expandTemplate(kind, template, { app, stream, sequence, start, end });
}
