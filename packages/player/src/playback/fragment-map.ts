import type { Fragment, LevelDetails } from 'hls.js';

type Entry = Pick<Fragment, 'sn' | 'cc' | 'start' | 'duration' | 'programDateTime'>;

/** How many seconds stay in the buffer behind the picture. */
export const BACK_BUFFER = 90;

const positionOf = (entry: Entry): number => entry.programDateTime ?? entry.start * 1000;

/** Converts between a video element's time and positions, over the playlist and the buffer behind it. */
export class FragmentMap {
  #entries: Entry[] = [];

  update(details: LevelDetails, currentTime: number): void {
    const { fragments, fragmentHint, startSN } = details;
    const behind = this.#entries.filter(({ sn, start }) => +sn < startSN && start > currentTime - 2 * BACK_BUFFER);
    this.#entries = [...behind, ...fragments, ...(fragmentHint?.duration ? [fragmentHint] : [])];
  }

  /** The fragment that is shown at a time, or else the nearest. */
  at(time: number): Entry | undefined {
    return this.#last((entry) => entry.start <= time) ?? this.#entries[0];
  }

  positionAt(time: number): number | undefined {
    const entry = this.at(time);
    return entry && Math.round(positionOf(entry) + (time - entry.start) * 1000);
  }

  /** A position in an outage gives the time at which the outage ends. One that is outside the map gives none. */
  timeAt(position: number): number | undefined {
    const entry = this.#last((candidate) => positionOf(candidate) <= position);
    if (!entry) return undefined;
    const into = (position - positionOf(entry)) / 1000;
    if (into > entry.duration && entry === this.#entries.at(-1)) return undefined;
    return entry.start + Math.min(into, entry.duration);
  }

  /** A day's playlist has tens of thousands of fragments, so this halves. */
  #last(matches: (entry: Entry) => boolean): Entry | undefined {
    let [low, high] = [0, this.#entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (matches(this.#entries[middle]!)) low = middle + 1;
      else high = middle;
    }
    return this.#entries[low - 1];
  }
}
