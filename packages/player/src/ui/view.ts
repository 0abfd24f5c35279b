import type { Controller } from '../playback/controller.js';
import { Actions } from './actions.js';
import { Controls } from './controls.js';
import { iconButton, make, setAttributes } from './dom.js';
import { Notice } from './notice.js';
import { RewindBar } from './rewind-bar.js';
import { adoptStyles } from './styles.js';

/** How long the controls stay after the viewer last did something. */
const LINGER_MS = 3000;

/** The element's shadow tree. */
export class View {
  readonly #controller: Controller;
  readonly #controls: Controls;
  readonly #notice = new Notice();
  readonly #still = make('canvas', { class: 'still', hidden: '', 'aria-hidden': 'true' });
  readonly #frame: HTMLElement;
  #activeAt = performance.now();

  constructor(host: HTMLElement, controller: Controller) {
    const bar = new RewindBar((position) => controller.seekTo(position));
    const actions = new Actions(host, controller, bar);
    this.#controller = controller;
    this.#controls = new Controls(controller, bar, actions);

    // The row has the same button, which is the one for keyboards and screen readers.
    const start = iconButton('start', 'play', 'Play', () => controller.play());
    setAttributes(start, { tabindex: -1, 'aria-hidden': true });
    const layers = [this.#still, make('div', { class: 'spinner' }), start, this.#notice.element];
    const attributes = { class: 'frame', role: 'group', 'aria-label': 'Video player', tabindex: '0' };
    this.#frame = make('div', attributes, controller.video, ...layers, this.#controls.element);
    const root = host.attachShadow({ mode: 'open', delegatesFocus: true });
    adoptStyles(root);
    root.append(this.#frame);
    this.#listen(actions);
    host.addEventListener('fullscreenchange', () => this.render());
  }

  /** Keeps the picture up while the next playlist loads. */
  holdPicture(): void {
    const { video } = this.#controller;
    if (video.readyState < HTMLMediaElement.HAVE_CURRENT_DATA || video.videoWidth === 0) return;
    Object.assign(this.#still, { width: video.videoWidth, height: video.videoHeight, hidden: false });
    this.#still.getContext('2d')?.drawImage(video, 0, 0);
  }

  dropPicture(): void {
    this.#still.hidden = true;
  }

  render(): void {
    const { state, session, video } = this.#controller;
    if (session?.started) this.dropPicture();
    const busy = performance.now() - this.#activeAt < LINGER_MS || this.#controls.hasOpenMenu;
    const watching = (state === 'playing' || state === 'loading') && video.videoWidth > 0;
    setAttributes(this.#frame, { 'data-state': state });
    this.#frame.classList.toggle('resting', watching && !busy);
    this.#controls.render();
    this.#notice.render(this.#controller);
  }

  #listen(actions: Actions): void {
    const { video } = this.#controller;
    let togglesPlay = false;
    // A tap only brings the controls back, and a click beside an open menu only closes it.
    video.addEventListener('pointerdown', ({ pointerType }) => {
      togglesPlay = pointerType === 'mouse' && !this.#controls.hasOpenMenu;
    });
    video.addEventListener('click', () => togglesPlay && actions.togglePlay());
    video.addEventListener('dblclick', () => actions.toggleFullscreen());
    this.#frame.addEventListener('keydown', (event) => actions.onKey(event));
    for (const type of ['pointermove', 'pointerdown', 'keydown', 'focusin']) {
      this.#frame.addEventListener(type, () => {
        this.#activeAt = performance.now();
        this.#frame.classList.remove('resting');
      });
    }
  }
}
