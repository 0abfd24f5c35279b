import type { TimeSpan } from '../types.js';
import { make, setAttributes, setText } from './dom.js';
import { formatElapsed, formatMoment } from './format.js';
import { clamp, lengthOf, outageMarks, shareOf, ticks, visibleRange, ZOOMS } from './scale.js';

/** What the bar draws. */
export interface BarState {
  spans: readonly TimeSpan[];
  position: number | undefined;
  live: boolean;
  /** Whether positions are dates. */
  dated: boolean;
  now: number;
}

const PIXELS_PER_TICK = 110;
const percent = (share: number): string => `${(share * 100).toFixed(3)}%`;

/** A slider over the whole timeline, or over a stretch of it. */
export class RewindBar {
  /** The most that it shows, in milliseconds. */
  zoom = Infinity;
  readonly #outages = make('div', { class: 'outages' });
  readonly #ticks = make('div', { class: 'ticks' });
  readonly #tip = make('div', { class: 'tip', hidden: '' });
  readonly element = make(
    'div',
    { class: 'bar', role: 'slider', tabindex: '0', 'aria-label': 'Timeline' },
    make('div', { class: 'rail' }, make('div', { class: 'played' }), this.#outages),
    make('div', { class: 'thumb' }),
    this.#ticks,
    this.#tip,
  );
  #state: BarState | undefined;
  #range: TimeSpan | undefined;
  /** Where the pointer is along the bar, from 0 to 1. */
  #pointer: number | undefined;
  #dragging = false;

  constructor(onSeek: (position: number) => void) {
    const on = (type: `pointer${'down' | 'move' | 'up' | 'leave' | 'cancel'}`, act?: (id: number) => void): void =>
      this.element.addEventListener(type, (event) => {
        const { left, width } = this.element.getBoundingClientRect();
        this.#pointer = clamp((event.clientX - left) / width, 0, 1);
        if (event.button <= 0) act?.(event.pointerId);
        if (this.#state) this.render(this.#state);
      });
    on('pointermove');
    on('pointerdown', (id) => {
      this.#dragging = true;
      this.element.setPointerCapture(id);
    });
    // A seek can mean a new playlist, so it waits for the release.
    on('pointerup', () => {
      const wanted = this.#dragging ? this.#pointed : undefined;
      this.#dragging = false;
      if (wanted !== undefined) onSeek(wanted);
    });
    on('pointerleave', () => (this.#pointer = undefined));
    on('pointercancel', () => ([this.#pointer, this.#dragging] = [undefined, false]));
  }

  /** The zooms that are narrower than the timeline. */
  get zooms(): typeof ZOOMS {
    const spans = this.#state?.spans ?? [];
    return ZOOMS.filter(({ length }) => spans.length > 0 && length < spans.at(-1)!.end - spans[0]!.start);
  }

  /** How many seconds it shows. */
  get seconds(): number {
    return this.#range ? lengthOf(this.#range) / 1000 : 0;
  }

  zoomBy(steps: number): void {
    const lengths = [Infinity, ...this.zooms.map(({ length }) => length)];
    this.zoom = lengths[clamp(Math.max(0, lengths.indexOf(this.zoom)) + steps, 0, lengths.length - 1)]!;
  }

  render(state: BarState): void {
    const { spans, dated, live } = (this.#state = state);
    this.element.hidden = spans.length === 0;
    if (spans.length === 0) return;
    const whole = { start: spans[0]!.start, end: spans.at(-1)!.end };
    const position = clamp(live ? whole.end : (state.position ?? whole.end), whole.start, whole.end);
    // What is under the pointer must not move during a drag.
    if (!this.#dragging || !this.#range) this.#range = visibleRange(whole, this.zoom, position, this.#range);
    const range = this.#range;
    const width = this.element.clientWidth || 1;

    const head = this.#dragging ? (this.#pointer ?? 0) : shareOf(position, range);
    this.element.style.setProperty('--head', percent(head));
    setAttributes(this.element, {
      'aria-valuemin': 0,
      'aria-valuemax': Math.round(lengthOf(whole) / 1000),
      'aria-valuenow': Math.round((position - whole.start) / 1000),
      'aria-valuetext': live ? 'Live' : this.#describe(position),
    });
    fill(this.#outages, outageMarks(spans, range, 2 / width), (mark, [from, to]) => {
      Object.assign(mark.style, { left: percent(from), width: percent(to - from) });
    });
    const inside = ({ share }: { share: number }): boolean => Math.min(share, 1 - share) * width > 28;
    fill(this.#ticks, dated ? ticks(range, Math.max(3, width / PIXELS_PER_TICK)).filter(inside) : [], (mark, tick) => {
      mark.style.left = percent(tick.share);
      setText(mark, tick.label);
    });
    this.#renderTip(width);
  }

  get #pointed(): number | undefined {
    const [range, pointer] = [this.#range, this.#pointer];
    return range && pointer !== undefined ? range.start + pointer * lengthOf(range) : undefined;
  }

  #describe(position: number): string {
    const { dated, now, spans } = this.#state!;
    return dated ? formatMoment(position, now) : formatElapsed(position - spans[0]!.start);
  }

  #renderTip(width: number): void {
    const pointed = this.#pointed;
    this.#tip.hidden = pointed === undefined;
    if (pointed === undefined) return;
    const onAir = this.#state!.spans.some(({ start, end }) => start <= pointed && pointed <= end);
    setText(this.#tip, this.#describe(pointed) + (onAir || this.#pointer === 1 ? '' : ' · off the air'));
    const half = this.#tip.offsetWidth / 2;
    this.#tip.style.left = `${clamp(this.#pointer! * width, half, width - half)}px`;
  }
}

/** Gives a parent one child for each item, reusing those that it has. */
function fill<Item>(parent: HTMLElement, items: Item[], draw: (child: HTMLElement, item: Item) => void): void {
  while (parent.children.length > items.length) parent.lastChild!.remove();
  for (const [index, item] of items.entries()) {
    draw((parent.children[index] as HTMLElement | undefined) ?? parent.appendChild(make('span')), item);
  }
}
