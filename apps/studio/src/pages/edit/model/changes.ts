import type { Effect } from '@eddycast/gecf';
import type { Media } from '../media/media.js';
import { clamp, framesIn, layOut, lengthOf, scaleTo } from './edit.js';
import type { Clip, Edit, Filter, Span, Transition } from './edit.js';
import { followClips } from './follow.js';

// Each change gives a valid edit: a value that is out of range is held to the nearest one that is not.

const MAX_RATE = 60;

/** The id that the next clip or filter will get. */
export const nextId = ({ clips, filters }: Edit): number => 1 + Math.max(0, ...[...clips, ...filters].map((x) => x.id));

/** The first clip gives an edit its size and frame rate. */
export function addClip(edit: Edit, media: Media): Edit {
  if (edit.clips.length === 0) {
    const rate = media.rate / Math.ceil(media.rate / MAX_RATE - 0.01);
    edit = { ...edit, rate, size: scaleTo(media, Math.min(media.width, media.height)) };
  }
  const clip = { id: nextId(edit), media, in: 0, out: framesIn(media, edit.rate), volume: 1 };
  return { ...edit, clips: [...edit.clips, clip] };
}

export function removeClip(edit: Edit, id: number): Edit {
  return withClips(
    edit,
    edit.clips.filter((clip) => clip.id !== id),
  );
}

/** A clip takes along the transition that leads out of it. */
export function moveClip(edit: Edit, id: number, index: number): Edit {
  const from = edit.clips.findIndex((clip) => clip.id === id);
  const to = clamp(index, 0, edit.clips.length - 1);
  if (from < 0 || from === to) return edit;
  return withClips(edit, edit.clips.toSpliced(from, 1).toSpliced(to, 0, edit.clips[from]!));
}

export function trimClip(edit: Edit, id: number, edge: 'in' | 'out', frame: number): Edit {
  return changeClip(edit, id, (clip) => {
    const [min, max] = edge === 'in' ? [0, clip.out - 1] : [clip.in + 1, framesIn(clip.media, edit.rate)];
    const held = clamp(Math.round(frame), min, max);
    return held === clip[edge] ? clip : { ...clip, [edge]: held };
  });
}

export function setVolume(edit: Edit, id: number, volume: number): Edit {
  return changeClip(edit, id, (clip) => ({ ...clip, volume: clamp(volume, 0, 2) }));
}

/** Cuts a clip in two before a frame of the edit. At a cut, or inside a transition, it changes nothing. */
export function split(edit: Edit, frame: number): Edit {
  const placed = layOut(edit).find(
    ({ start, end, fadeIn, fadeOut }) => frame >= start + (fadeIn || 1) && frame <= end - (fadeOut || 1),
  );
  if (!placed) return edit;
  const { clip, start } = placed;
  const at = clip.in + frame - start;
  const halves = [
    { ...clip, out: at, transition: undefined },
    { ...clip, in: at, id: nextId(edit) },
  ];
  return { ...edit, clips: edit.clips.toSpliced(edit.clips.indexOf(clip), 1, ...halves) };
}

/** The longest transition that fits after a clip, beside those on either side. */
export function roomAfter(edit: Edit, id: number): number {
  const placed = layOut(edit);
  const index = placed.findIndex(({ clip }) => clip.id === id);
  const [from, to] = [placed[index], placed[index + 1]];
  return from && to ? Math.min(from.end - from.start - from.fadeIn, to.end - to.start - to.fadeOut) : 0;
}

export function setTransition(edit: Edit, id: number, transition: Transition | undefined): Edit {
  const frames = Math.min(Math.max(1, Math.round(transition?.frames ?? 0)), roomAfter(edit, id));
  return changeClip(edit, id, (clip) => ({ ...clip, transition: transition && { ...transition, frames } }));
}

export function addFilter(edit: Edit, effect: Effect, span: Span): Edit {
  if (edit.clips.length === 0) return edit;
  return { ...edit, filters: [...edit.filters, { id: nextId(edit), effect, params: {}, ...within(edit, span) }] };
}

export function changeFilter(edit: Edit, id: number, changes: Partial<Omit<Filter, 'id'>>): Edit {
  const filters = edit.filters.map((filter) => {
    if (filter.id !== id) return filter;
    const { start = filter.start, end = filter.end } = changes;
    // An edge that moves alone stops at the other one.
    const span = within(edit, { start: changes.end === undefined ? Math.min(start, end - 1) : start, end });
    return { ...filter, ...changes, ...span };
  });
  return { ...edit, filters };
}

/** Moves a filter and keeps its length. */
export function slideFilter(edit: Edit, id: number, to: number): Edit {
  const filter = edit.filters.find((each) => each.id === id);
  if (!filter) return edit;
  const length = filter.end - filter.start;
  const start = clamp(Math.round(to), 0, lengthOf(edit) - length);
  return changeFilter(edit, id, { start, end: start + length });
}

export function removeFilter(edit: Edit, id: number): Edit {
  return { ...edit, filters: edit.filters.filter((filter) => filter.id !== id) };
}

/** Every time moves to the nearest frame of the new rate. */
export function setRate(edit: Edit, rate: number): Edit {
  const convert = (frame: number): number => Math.round((frame * rate) / edit.rate);
  const clips = edit.clips.map((clip) => {
    const whole = framesIn(clip.media, rate);
    const first = Math.min(convert(clip.in), whole - 1);
    const transition = clip.transition && { ...clip.transition, frames: convert(clip.transition.frames) };
    return { ...clip, in: first, out: clamp(convert(clip.out), first + 1, whole), transition };
  });
  const next = { ...edit, rate, clips: fitTransitions(clips) };
  const filters = edit.filters.map((filter) => {
    const end = filter.end === lengthOf(edit) ? Infinity : convert(filter.end);
    return { ...filter, ...within(next, { start: convert(filter.start), end }) };
  });
  return { ...next, filters };
}

function within(edit: Edit, span: Span): Span {
  const length = lengthOf(edit);
  const start = clamp(Math.round(span.start), 0, length - 1);
  return { start, end: clamp(Math.round(span.end), start + 1, length) };
}

function changeClip(edit: Edit, id: number, change: (clip: Clip) => Clip): Edit {
  const clips = edit.clips.map((clip) => (clip.id === id ? change(clip) : clip));
  return clips.every((clip, index) => clip === edit.clips[index]) ? edit : withClips(edit, clips);
}

function withClips(edit: Edit, clips: readonly Clip[]): Edit {
  const next = { ...edit, clips: fitTransitions(clips) };
  return { ...next, filters: followClips(edit, next) };
}

/** Shortens each transition to what its two clips can spare, so that no frame shows more than two clips. */
function fitTransitions(clips: readonly Clip[]): Clip[] {
  let used = 0;
  return clips.map((clip, index) => {
    const next = clips[index + 1];
    const frames = Math.min(clip.transition?.frames ?? 0, clip.out - clip.in - used, next ? next.out - next.in : 0);
    used = frames;
    if (!clip.transition || (frames > 0 && frames === clip.transition.frames)) return clip;
    return { ...clip, transition: frames > 0 ? { ...clip.transition, frames } : undefined };
  });
}
