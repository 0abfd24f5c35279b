import type { Controller } from '../playback/controller.js';
import { SKIP_SECONDS, type Actions } from './actions.js';
import { iconButton, make, setAttributes, setIcon, setText } from './dom.js';
import { formatDelay, formatElapsed, formatMoment } from './format.js';
import { Menu } from './menu.js';
import type { RewindBar } from './rewind-bar.js';
import { zoomMenu } from './zoom-menu.js';

/** The rewind bar and the row of buttons under it. */
export class Controls {
  readonly element: HTMLElement;
  readonly #controller: Controller;
  readonly #actions: Actions;
  readonly #bar: RewindBar;
  readonly #buttons: Record<'play' | 'back' | 'forward' | 'mute' | 'fullscreen', HTMLButtonElement>;
  readonly #menus: Record<'zoom' | 'subtitles' | 'quality', Menu>;
  readonly #volume = make('input', { type: 'range', class: 'volume', max: '100', step: '5', 'aria-label': 'Volume' });
  readonly #live = make('button', { type: 'button', class: 'live' });
  readonly #time = make('span', { class: 'time' });
  readonly #delay = make('span', { class: 'delay' });

  constructor(controller: Controller, bar: RewindBar, actions: Actions) {
    [this.#controller, this.#bar, this.#actions] = [controller, bar, actions];
    this.#buttons = {
      play: iconButton('play', 'play', 'Play', () => actions.togglePlay()),
      back: iconButton('skip', 'back', `Back ${SKIP_SECONDS} seconds`, () => controller.seekBy(-SKIP_SECONDS)),
      forward: iconButton('skip', 'forward', `Forward ${SKIP_SECONDS} seconds`, () => controller.seekBy(SKIP_SECONDS)),
      mute: iconButton('mute', 'sound', 'Mute', () => actions.toggleMute()),
      fullscreen: iconButton('fullscreen', 'expand', 'Full screen', () => actions.toggleFullscreen()),
    };
    this.#menus = {
      zoom: zoomMenu(controller, bar),
      subtitles: new Menu({
        ...{ icon: 'subtitles', label: 'Subtitles', none: 'Off' },
        choices: () => controller.subtitles.choices,
        chosen: () => controller.subtitles.chosen,
        choose: (id) => (controller.subtitles.chosen = id),
      }),
      quality: new Menu({
        ...{ icon: 'quality', label: 'Quality', none: 'Automatic' },
        choices: () => controller.qualities,
        chosen: () => controller.quality,
        choose: (id) => (controller.quality = id),
      }),
    };
    this.#live.addEventListener('click', () => controller.live || controller.goLive());
    this.#volume.addEventListener('input', () => actions.setVolume(this.#volume.valueAsNumber / 100));

    const { play, back, forward, mute, fullscreen } = this.#buttons;
    const readout = make('span', { class: 'readout' }, this.#time, this.#delay);
    const menus = Object.values(this.#menus).map((menu) => menu.element);
    const buttons = [play, back, forward, mute, this.#volume, this.#live, readout, ...menus, fullscreen];
    const row = make('div', { class: 'row' }, ...buttons);
    this.element = make('div', { class: 'controls', part: 'controls' }, bar.element, row);
  }

  get hasOpenMenu(): boolean {
    return Object.values(this.#menus).some((menu) => menu.isOpen);
  }

  render(): void {
    const { session, live, paused, video, state } = this.#controller;
    const { spans = [], position, dated = false, hasEdge = false } = session ?? {};
    const now = session?.timeline.clock.now() ?? 0;
    this.element.hidden = state === 'idle' || state === 'error';
    this.#bar.render({ spans, position, dated, live, now });

    const { play, back, forward, mute, fullscreen } = this.#buttons;
    const silent = video.muted || video.volume === 0;
    const { isFullscreen, canFullscreen } = this.#actions;
    setIcon(play, paused ? 'play' : 'pause', paused ? 'Play' : 'Pause');
    setIcon(mute, silent ? 'muted' : 'sound', silent ? 'Unmute' : 'Mute');
    setIcon(fullscreen, isFullscreen ? 'shrink' : 'expand', isFullscreen ? 'Exit full screen' : 'Full screen');
    fullscreen.hidden = !canFullscreen;
    back.hidden = forward.hidden = spans.length === 0;
    setAttributes(forward, { 'aria-disabled': live });
    this.#volume.valueAsNumber = silent ? 0 : video.volume * 100;
    this.#volume.style.setProperty('--level', `${this.#volume.value}%`);

    this.#live.hidden = !hasEdge || state === 'off-air';
    setText(this.#live, live ? 'Live' : 'Go live');
    setAttributes(this.#live, { 'aria-disabled': live });
    this.#renderReadout(now);
    this.#menus.zoom.render(1);
    this.#menus.subtitles.render(1);
    this.#menus.quality.render(2);
  }

  #renderReadout(now: number): void {
    const { session, latency, live } = this.#controller;
    const { spans = [], position, dated, trouble } = session ?? {};
    let time = '';
    if (position !== undefined && spans.length > 0 && !trouble) {
      const elapsed = (moment: number): string => formatElapsed(moment - spans[0]!.start);
      time = dated ? formatMoment(position, now) : `${elapsed(position)} / ${elapsed(spans.at(-1)!.end)}`;
    }
    setText(this.#time, time);
    setText(this.#delay, time && latency !== undefined ? `${formatDelay(latency)} ${live ? 'delay' : 'behind'}` : '');
  }
}
