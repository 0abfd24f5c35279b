import type { Choice } from '../types.js';
import type { Engine, EngineOptions, Listed } from './engine.js';

type NativeVideo = HTMLVideoElement & { getStartDate?(): Date };

/** The browser does not tell, and this is only used to decide how long to wait. */
const ASSUMED_TARGET_MS = 4000;

/** Leaves HLS to the browser, for those that have no Media Source Extensions. */
export class NativeEngine implements Engine {
  readonly atEdge = true;
  readonly qualities: readonly Choice[] = [];
  readonly #video: NativeVideo;
  readonly #listening = new AbortController();
  /** The date of time 0, for a browser that does not read dates, when the URL says where it starts. */
  #assumedZero = NaN;

  static isSupported(video: HTMLVideoElement): boolean {
    return video.canPlayType('application/vnd.apple.mpegurl') !== '';
  }

  constructor(options: EngineOptions) {
    const { video, url, unshifted, start } = options;
    const { signal } = this.#listening;
    const onData = (): void => {
      if (start === undefined) return;
      if (unshifted) this.seek(start);
      else this.#assumedZero = start - video.currentTime * 1000;
    };
    this.#video = video;
    video.addEventListener('loadeddata', onData, { signal, once: true });
    video.addEventListener('error', () => options.onFailure(video.error?.message ?? ''), { signal });
    video.src = url;
  }

  get listed(): Listed | undefined {
    const { readyState, seekable, duration, currentTime } = this.#video;
    if (readyState === 0) return undefined;
    const [from, to] = seekable.length > 0 ? [seekable.start(0), seekable.end(0)] : [currentTime, currentTime];
    const [start, end] = [this.#positionAt(from), this.#positionAt(to)];
    return { start, end, dated: this.#zero > 0, growing: duration === Infinity, targetMs: ASSUMED_TARGET_MS };
  }

  get position(): number {
    return this.#positionAt(this.#video.currentTime);
  }

  get downloading(): boolean {
    return this.#video.readyState === 0;
  }

  seek(position: number): boolean {
    const { listed } = this;
    // Its time passes over outages, so only a new playlist is sure to find a date.
    if (!listed || listed.dated || listed.growing) return false;
    this.#video.currentTime = position / 1000;
    return true;
  }

  seekToEdge(): void {
    this.#video.load();
  }

  /** The browser chooses the quality, deals with tracks, and decides what to load. */
  setQuality(): void {}
  trackChange(): undefined {}
  stop(): void {}

  destroy(): void {
    this.#listening.abort();
    this.#video.removeAttribute('src');
    this.#video.load();
  }

  get #zero(): number {
    return this.#video.getStartDate?.().getTime() || this.#assumedZero || 0;
  }

  #positionAt(time: number): number {
    return Math.round(this.#zero + time * 1000);
  }
}
