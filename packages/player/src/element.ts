import { Controller } from './playback/controller.js';
import type { Choice, PlayerError, PlayerEventMap, PlayerState, TimeSpan } from './types.js';
import { make } from './ui/dom.js';
import { View } from './ui/view.js';

type Events = PlayerEventMap & Omit<HTMLElementEventMap, keyof PlayerEventMap>;
type Listen = {
  <Type extends keyof Events>(
    type: Type,
    listener: (this: EddycastPlayer, event: Events[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
} & HTMLElement['addEventListener'];

/** A server that renders pages imports this module too, and has no DOM. */
const Base = (globalThis.HTMLElement as typeof HTMLElement | undefined) ?? (class {} as typeof HTMLElement);
const SETTABLE = ['src', 'autoplay', 'muted', 'quality', 'subtitle'] as const;

/** `<eddycast-player>`: plays HLS, with a rewind bar over all that the server has kept of a stream, or live WebRTC. */
export class EddycastPlayer extends Base {
  static readonly observedAttributes = ['src', 'muted', 'poster'];

  declare addEventListener: Listen;
  declare removeEventListener: Listen;

  /** The video element inside, for volume, picture-in-picture or drawing frames. Seek through the player. */
  readonly video: HTMLVideoElement = make('video', { playsinline: '', crossorigin: 'anonymous', part: 'video' });
  readonly #controller: Controller;
  readonly #view: View;
  #opened = '';
  #announced: { state: PlayerState; position?: number; error?: PlayerError } = { state: 'idle' };

  constructor() {
    super();
    this.#controller = new Controller(this.video, {
      beforeLoad: () => this.#view.holdPicture(),
      onTimeline: () => this.dispatchEvent(new Event('timelinechange')),
      onUpdate: () => this.#onUpdate(),
    });
    this.#view = new View(this, this.#controller);
  }

  /** A playlist, WHEP or `artc://` URL, with its token. One that differs only in its token carries on from the same moment. */
  get src(): string {
    return this.getAttribute('src') ?? '';
  }
  set src(url: string) {
    this.setAttribute('src', url);
  }

  /** Whether to start without a click: with sound if the browser allows it, and else muted. */
  get autoplay(): boolean {
    return this.hasAttribute('autoplay');
  }
  set autoplay(on: boolean) {
    this.toggleAttribute('autoplay', Boolean(on));
  }

  get muted(): boolean {
    return this.video.muted;
  }
  set muted(on: boolean) {
    this.video.muted = on;
  }

  get state(): PlayerState {
    return this.#controller.state;
  }

  /** What is wrong, while `state` is `error`. */
  get error(): PlayerError | undefined {
    return this.#controller.error;
  }

  /** The server's word on a part of the stream that will not play, such as sound that it cannot convert for WebRTC. */
  get warning(): string | undefined {
    return this.#controller.session?.warning;
  }

  /** Whether it waits for `play()`. It is false while the player waits for a stream that it will then play. */
  get paused(): boolean {
    return this.#controller.paused;
  }

  /** Whether it is following the live edge. */
  get live(): boolean {
    return this.#controller.live;
  }

  /** When the picture on screen was broadcast, by the server's clock. Undefined for video without dates. */
  get currentDate(): Date | undefined {
    const { dated, position } = this.#controller.session ?? {};
    return dated && position !== undefined ? new Date(position) : undefined;
  }

  /** How many seconds ago the picture on screen reached the server. Undefined for a source with an end. */
  get latency(): number | undefined {
    return this.#controller.latency;
  }

  /** The stretches that can be played, oldest first. Between them the stream was off the air. */
  get timeline(): readonly TimeSpan[] {
    const { session } = this.#controller;
    return session?.dated ? session.spans : [];
  }

  /** The qualities on offer, best first. */
  get qualities(): readonly Choice[] {
    return this.#controller.qualities;
  }

  /** The `id` of one of `qualities`, or undefined to follow the network. */
  get quality(): string | undefined {
    return this.#controller.quality;
  }
  set quality(id: string | undefined) {
    this.#controller.quality = id;
  }

  /** The subtitles and captions on offer. Captions that a playlist does not declare appear with their first words. */
  get subtitles(): readonly Choice[] {
    return this.#controller.subtitles.choices;
  }

  /** The `id` of one of `subtitles`, or undefined for none. */
  get subtitle(): string | undefined {
    return this.#controller.subtitles.chosen;
  }
  set subtitle(id: string | undefined) {
    this.#controller.subtitles.chosen = id;
  }

  /** Plays as soon as there is something to play. After a pause of any length, it carries on from the same moment. */
  play(): void {
    this.#open();
    this.#controller.play();
  }

  pause(): void {
    this.#open();
    this.#controller.pause();
  }

  /** Goes to a moment, as a date or in Unix milliseconds, or else to the next that there is video of. */
  seekTo(moment: Date | number): void {
    if (Number.isNaN(Number(moment))) throw new RangeError('seekTo expects a valid Date or Unix milliseconds');
    this.#open();
    this.#controller.seekTo(Number(moment));
  }

  /** Goes forward, or back if `seconds` is negative. */
  seekBy(seconds: number): void {
    if (!Number.isFinite(seconds)) throw new RangeError('seekBy expects a finite number of seconds');
    this.#controller.seekBy(seconds);
  }

  /** Plays the live edge. It does nothing for a source with an end. */
  goLive(): void {
    this.#open();
    this.#controller.goLive();
  }

  connectedCallback(): void {
    // What was set before the element was defined hides the accessors.
    for (const name of SETTABLE.filter((key) => Object.hasOwn(this, key))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#view.render();
    queueMicrotask(() => this.#open());
  }

  disconnectedCallback(): void {
    queueMicrotask(() => this.#open());
  }

  attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    if (name === 'muted') this.video.muted = value !== null;
    else if (name !== 'poster') queueMicrotask(() => this.#open());
    else if (value === null) this.video.removeAttribute('poster');
    else this.video.poster = value;
  }

  /** Changes take effect together, so the order of attributes does not matter, and a move in the page is no restart. */
  #open(): void {
    const src = this.isConnected ? this.src.trim() : '';
    if (src === this.#opened) return;
    this.#view.dropPicture();
    this.#controller.open((this.#opened = src), this.autoplay);
  }

  #onUpdate(): void {
    const { state, error, session } = this.#controller;
    const before = this.#announced;
    this.#announced = { state, error, position: session?.position };
    this.#view.render();
    if (session?.position !== before.position) this.dispatchEvent(new Event('timeupdate'));
    if (state !== before.state) this.dispatchEvent(new CustomEvent('statechange', { detail: state }));
    if (error && error !== before.error) this.dispatchEvent(new CustomEvent('error', { detail: error }));
  }
}
