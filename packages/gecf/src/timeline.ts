import type { Effect, ParamValues } from './effect.js';
import { fail, show } from './errors.js';
import { resolveParams } from './params.js';
import { requireEffect, finite, type EffectStep } from './render/scene.js';

/** Times are in seconds of the finished video. */
export interface FilterOptions {
  /** The default is 0. */
  start?: number;
  /** The first moment without the filter. By default it lasts to the end. */
  end?: number;
  params?: ParamValues;
}

export interface TransitionOptions {
  /** The seconds by which the two clips overlap. The default is 1. */
  duration?: number;
  params?: ParamValues;
}

/** What is to be seen at one time. With a picture for each of `clips` as `inputs`, it is a scene. */
export interface Moment<Clip> {
  time: number;
  /** One clip, or two in a transition, each with the time within it. */
  clips: { clip: Clip; index: number; time: number }[];
  /** The transition, if there is one, and then the filters in the order in which they were added. */
  effects: EffectStep[];
}

type Filter = Required<FilterOptions> & { effect: Effect };
type Transition = Required<TransitionOptions> & { effect: Effect };
interface Entry<Clip> {
  clip: Clip;
  /** To the next clip. */
  transition?: Transition;
}

/**
 * Clips in a row, transitions between them and filters over ranges of time. It holds no media and draws nothing:
 * a clip is any object of yours with a `duration` in seconds. A change that is refused changes nothing.
 */
export class Timeline<Clip extends { readonly duration: number } = { readonly duration: number }> {
  #entries: Entry<Clip>[] = [];
  readonly #filters = new Map<number, Filter>();
  #lastId = 0;

  constructor(clips: readonly Clip[] = []) {
    for (const clip of clips) this.addClip(clip);
  }

  /** The clips' durations, less their overlaps. */
  get duration(): number {
    return this.#entries.reduce((sum, { clip, transition }) => sum + clip.duration - (transition?.duration ?? 0), 0);
  }

  /** Appends a clip, and gives its index. */
  addClip(clip: Clip): number {
    if (finite("A clip's duration", clip.duration) <= 0) fail('INVALID_ARGUMENT', "A clip's duration must be above 0");
    return this.#entries.push({ clip }) - 1;
  }

  /** Removes a clip, with the transitions into and out of it. Filters keep their times. */
  removeClip(index: number): void {
    if (!this.#entries[index]) fail('INVALID_ARGUMENT', `There is no clip ${show(index)}`);
    delete this.#entries[index - 1]?.transition;
    this.#entries.splice(index, 1);
  }

  /** Gives an id for the other filter methods. The filter's `BUILTIN_PROGRESS` runs from 0 to 1 over its range. */
  addFilter(effect: Effect, options: FilterOptions = {}): number {
    checkKind(effect, 'filter');
    this.#filters.set(this.#lastId + 1, changedFilter({ effect, start: 0, end: Infinity, params: {} }, options));
    return ++this.#lastId;
  }

  /** Params that are not named keep their values. */
  updateFilter(id: number, changes: FilterOptions): void {
    const filter = this.#filters.get(id) ?? fail('INVALID_ARGUMENT', `There is no filter ${show(id)}`);
    this.#filters.set(id, changedFilter(filter, changes));
  }

  /** Gives whether there was such a filter. */
  removeFilter(id: number): boolean {
    return this.#filters.delete(id);
  }

  /** Sets the transition from clip `index` to the next, in place of any that is there. */
  setTransition(index: number, effect: Effect, options: TransitionOptions = {}): void {
    checkKind(effect, 'transition');
    this.#changeTransition(index, { effect, duration: 1, params: {} }, options);
  }

  /** Params that are not named keep their values. */
  updateTransition(index: number, changes: TransitionOptions): void {
    const transition = this.#entries[index]?.transition;
    if (!transition) fail('INVALID_ARGUMENT', `There is no transition after clip ${show(index)}`);
    this.#changeTransition(index, transition, changes);
  }

  /** Leaves a cut. Gives whether there was a transition. */
  removeTransition(index: number): boolean {
    return Boolean(this.#entries[index]?.transition) && delete this.#entries[index]!.transition;
  }

  /** A time outside the clips is taken as their start or end. With no clips, as on a live source, any time will do. */
  at(time: number): Moment<Clip> {
    const end = this.#entries.length > 0 ? this.duration : Infinity;
    const moment: Moment<Clip> = { time: Math.min(Math.max(finite('time', time), 0), end), clips: [], effects: [] };
    let start = 0;
    for (const [index, { clip, transition }] of this.#entries.entries()) {
      const next = this.#entries[index + 1];
      const within = moment.time - start;
      const overlapAt = clip.duration - (transition?.duration ?? 0);
      start += overlapAt;
      if (next && within >= clip.duration) continue;
      moment.clips.push({ clip, index, time: Math.min(Math.max(within, 0), clip.duration) });
      if (next && transition && within >= overlapAt) {
        const { effect, params, duration } = transition;
        moment.clips.push({ clip: next.clip, index: index + 1, time: within - overlapAt });
        moment.effects.push({ effect, params, progress: (within - overlapAt) / duration });
      }
      break;
    }
    for (const { effect, params, start, end: own } of this.#filters.values()) {
      // The very end shows the last frame, so it keeps the filters that reach it.
      const until = Math.min(own, end);
      if (moment.time < start || start >= until || (moment.time >= own && own < end)) continue;
      moment.effects.push({ effect, params, progress: (moment.time - start) / (until - start) });
    }
    return moment;
  }

  #changeTransition(index: number, old: Transition, changes: TransitionOptions): void {
    const [before, from, to] = [-1, 0, 1].map((step) => this.#entries[index + step]);
    if (!from || !to) fail('INVALID_ARGUMENT', `There are no clips ${show(index)} and ${index + 1} to join`);
    const duration = finite('duration', changes.duration ?? old.duration);
    const room = Math.min(
      from.clip.duration - (before?.transition?.duration ?? 0),
      to.clip.duration - (to.transition?.duration ?? 0),
    );
    if (duration <= 0 || duration > room + 1e-9) {
      fail(
        'INVALID_ARGUMENT',
        `The transition after clip ${index} must last above 0 and at most ${room} s, not ${duration}`,
      );
    }
    from.transition = { effect: old.effect, duration, params: changedParams(old, changes.params) };
  }
}

function checkKind(effect: Effect, kind: Effect['kind']): void {
  if (requireEffect(effect).kind !== kind)
    fail('INVALID_ARGUMENT', `${effect.name} is a ${effect.kind}, not a ${kind}`);
}

function changedParams(old: Filter | Transition, changes: ParamValues | undefined): ParamValues {
  const params = { ...old.params, ...changes };
  resolveParams(old.effect, params);
  return structuredClone(params);
}

function changedFilter(old: Filter, { start = old.start, end = old.end, params }: FilterOptions): Filter {
  if (!(finite('start', start) >= 0 && typeof end === 'number' && end > start)) {
    fail(
      'INVALID_ARGUMENT',
      `A filter must start at 0 or later and end after that, not run from ${start} to ${show(end)}`,
    );
  }
  return { effect: old.effect, start, end, params: changedParams(old, params) };
}
