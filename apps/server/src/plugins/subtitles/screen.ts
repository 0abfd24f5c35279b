import { EddycastError } from '@eddycast/media';
import type { SubtitleCue } from './source.js';
import { wrap, type LineLimits } from './wrap.js';

export interface Layout extends LineLimits {
  /** How many lines are shown at once, of each language. */
  readonly lines: number;
}

interface Entry {
  readonly start: number;
  readonly end: number;
  readonly pages: readonly string[];
}

const MAX_WAITING = 1000;
const MAX_CHARACTERS = 1000;

/** Says what text belongs on each picture. Times are those of the source. */
export class Screen {
  readonly #layout: Layout;
  /** In the order of their starts. */
  readonly #entries: Entry[] = [];
  #drawn = -Infinity;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  add({ start, end = Infinity, text, original = '' }: SubtitleCue): void {
    if (!Number.isFinite(start) || !(end >= start)) {
      throw new EddycastError('INVALID_ARGUMENT', 'A cue must have a start, and no end before it');
    }
    if (this.#entries.length >= MAX_WAITING) {
      throw new EddycastError('LIMIT_EXCEEDED', `${MAX_WAITING} cues are waiting for their pictures`);
    }
    const lateness = Math.max(0, this.#drawn - start);
    const pages = this.#pages([original, text]);
    // With no end there is no time to share out. Such text is what rolls up, so its last page is the newest.
    const entry = { start: start + lateness, end: end + lateness, pages: end < Infinity ? pages : pages.slice(-1) };
    this.#entries.splice(this.#indexAt(entry.start) + 1, 0, entry);
  }

  at(time: number): string {
    const entry = this.#entries[this.#indexAt(time)];
    if (!entry || time >= entry.end) return '';
    const { start, end, pages } = entry;
    // A page stays for its share of the characters.
    let left = ((time - start) / (end - start)) * pages.reduce((sum, page) => sum + page.length, 0);
    return pages.find((page) => (left -= page.length) < 0) ?? '';
  }

  /** Says that nothing before `time` will be asked for, and that new cues come too late for it. */
  pass(time: number): void {
    this.#drawn = time;
    this.#entries.splice(0, this.#indexAt(time));
  }

  #indexAt(time: number): number {
    return this.#entries.findLastIndex(({ start }) => start <= time);
  }

  /** Each page has its part of every text, with the lines shared out evenly. */
  #pages(texts: readonly string[]): string[] {
    const layout = this.#layout;
    const wrapped = texts.map((whole) => {
      const text = whole.slice(0, MAX_CHARACTERS);
      const lines = wrap(text, layout);
      return lines.length <= layout.lines ? lines : wrap(text.replace(/\s+/g, ' '), layout);
    });
    const count = Math.ceil(Math.max(...wrapped.map((lines) => lines.length)) / layout.lines);
    const cut = (lines: string[], page: number): number => Math.floor((page * lines.length) / count);
    return Array.from({ length: count }, (_, page) =>
      wrapped.flatMap((lines) => lines.slice(cut(lines, page), cut(lines, page + 1))).join('\n'),
    );
  }
}
