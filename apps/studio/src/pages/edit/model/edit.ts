import { Timeline, type Effect } from '@eddycast/gecf';
import type { Values } from '../../../effects/index.js';
import type { Media } from '../media/media.js';

/** An edit is never changed in place, which is all that undo needs. Its times are whole frames at its own `rate`. */
export interface Edit {
  readonly rate: number;
  /** The size of the picture. An export may be scaled from it. */
  readonly size: Size;
  /** How a clip of another shape is placed. */
  readonly fit: 'contain' | 'cover';
  readonly clips: readonly Clip[];
  readonly filters: readonly Filter[];
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Clip {
  readonly id: number;
  readonly media: Media;
  /** The first frame of the media that is kept, and the first one after it that is not. */
  readonly in: number;
  readonly out: number;
  /** 1 leaves the sound as it is. */
  readonly volume: number;
  /** To the next clip. */
  readonly transition?: Transition | undefined;
}

export interface Transition {
  readonly effect: Effect;
  readonly params: Values;
  /** By how much the two clips overlap. */
  readonly frames: number;
}

export interface Filter extends Span {
  readonly id: number;
  readonly effect: Effect;
  readonly params: Values;
}

export interface Span {
  readonly start: number;
  /** The first frame that is not in it. */
  readonly end: number;
}

/** A clip at its place in the finished video. */
export interface Placed extends Span {
  readonly clip: Clip;
  /** The frames that it shares with the clip before, and with the clip after. */
  readonly fadeIn: number;
  readonly fadeOut: number;
}

export const EMPTY_EDIT: Edit = {
  rate: 30,
  size: { width: 1280, height: 720 },
  fit: 'contain',
  clips: [],
  filters: [],
};

export const clamp = (value: number, min: number, max: number): number => Math.min(Math.max(value, min), max);

/** How many frames of an edit a whole file fills. */
export const framesIn = (media: Media, rate: number): number => Math.max(1, Math.round(media.duration * rate));

export function layOut({ clips }: Edit): Placed[] {
  let start = 0;
  let fadeIn = 0;
  return clips.map((clip) => {
    const placed = { clip, start, end: start + clip.out - clip.in, fadeIn, fadeOut: clip.transition?.frames ?? 0 };
    fadeIn = placed.fadeOut;
    start = placed.end - fadeIn;
    return placed;
  });
}

export const lengthOf = (edit: Edit): number => layOut(edit).at(-1)?.end ?? 0;

/** The size with the same shape and another shorter side. H.264 in 4:2:0 needs both sides even. */
export function scaleTo({ width, height }: Size, shorterSide: number): Size {
  const scale = shorterSide / Math.min(width, height);
  const even = (side: number): number => Math.max(2, 2 * Math.round((side * scale) / 2));
  return { width: even(width), height: even(height) };
}

/** The edit as a `Timeline`, which says what each frame shows. It counts in frames here, so that no sum is rounded. */
export function toTimeline({ clips, filters }: Edit): Timeline<Clip & { duration: number }> {
  const timeline = new Timeline(clips.map((clip) => ({ ...clip, duration: clip.out - clip.in })));
  for (const [index, { transition }] of clips.entries()) {
    if (!transition) continue;
    timeline.setTransition(index, transition.effect, { duration: transition.frames, params: transition.params });
  }
  for (const { effect, start, end, params } of filters) timeline.addFilter(effect, { start, end, params });
  return timeline;
}
