import type { Controller } from '../playback/controller.js';
import type { RewindBar } from './rewind-bar.js';
import { clamp } from './scale.js';

type IPhoneVideo = HTMLVideoElement & { webkitEnterFullscreen?(): void };

export const SKIP_SECONDS = 10;
const LONG_SKIP_SECONDS = 60;

/** What buttons and keys do. */
export class Actions {
  readonly #host: HTMLElement;
  readonly #controller: Controller;
  readonly #bar: RewindBar;
  readonly #video: IPhoneVideo;

  constructor(host: HTMLElement, controller: Controller, bar: RewindBar) {
    [this.#host, this.#controller, this.#bar, this.#video] = [host, controller, bar, controller.video];
  }

  get isFullscreen(): boolean {
    return (this.#host.getRootNode() as Document).fullscreenElement === this.#host;
  }

  get canFullscreen(): boolean {
    return document.fullscreenEnabled || this.#video.webkitEnterFullscreen !== undefined;
  }

  togglePlay(): void {
    if (this.#controller.paused) this.#controller.play();
    else this.#controller.pause();
  }

  toggleMute(): void {
    if (this.#video.volume === 0) this.setVolume(0.5);
    else this.#video.muted = !this.#video.muted;
  }

  setVolume(volume: number): void {
    this.#video.volume = clamp(Math.round(volume * 100) / 100, 0, 1);
    this.#video.muted = this.#video.volume === 0;
  }

  toggleFullscreen(): void {
    // A refusal leaves things as they are, which the viewer can see.
    if (this.isFullscreen) document.exitFullscreen().catch(() => undefined);
    else if (document.fullscreenEnabled) this.#host.requestFullscreen().catch(() => undefined);
    else this.#video.webkitEnterFullscreen?.();
  }

  /** Carries out a shortcut, unless the key means something else where it was pressed. */
  onKey(event: KeyboardEvent): void {
    const [target] = event.composedPath();
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (target instanceof HTMLButtonElement ? key === ' ' : target instanceof HTMLInputElement && key.length > 1)
      return;
    const act = this.#shortcuts(event.shiftKey, target === this.#bar.element)[key];
    if (!act) return;
    event.preventDefault();
    act();
    this.#controller.update();
  }

  #shortcuts(shift: boolean, onBar: boolean): Record<string, () => void> {
    const [controller, bar, video] = [this.#controller, this.#bar, this.#video];
    const { subtitles } = controller;
    const skip = (sign: number) => () => controller.seekBy(sign * (shift ? LONG_SKIP_SECONDS : SKIP_SECONDS));
    const louder = (sign: number) => () => this.setVolume((video.muted ? 0 : video.volume) + sign / 10);
    return {
      ' ': () => this.togglePlay(),
      k: () => this.togglePlay(),
      m: () => this.toggleMute(),
      f: () => this.toggleFullscreen(),
      c: () => (subtitles.chosen = subtitles.chosen ? undefined : subtitles.choices[0]?.id),
      ArrowLeft: skip(-1),
      ArrowRight: skip(1),
      ArrowDown: onBar ? skip(-1) : louder(-1),
      ArrowUp: onBar ? skip(1) : louder(1),
      PageDown: () => controller.seekBy(-bar.seconds / 10),
      PageUp: () => controller.seekBy(bar.seconds / 10),
      Home: () => controller.seekTo(0),
      End: () => (controller.session?.hasEdge ? controller.goLive() : controller.seekTo(Infinity)),
      '+': () => bar.zoomBy(1),
      '=': () => bar.zoomBy(1),
      '-': () => bar.zoomBy(-1),
    };
  }
}
