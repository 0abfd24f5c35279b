import { PlayerError } from '../types.js';
import type { Engine, EngineOptions } from './engine.js';
import { HlsEngine } from './hls-engine.js';
import { NativeEngine } from './native-engine.js';

/** How long the picture may stand still, with nothing being loaded: at the end of the playlist, and anywhere else. */
const STALL_MS = { drained: 3000, otherwise: 10_000 };
/** A longer time between updates means that the page was not running, which is no fault of the stream's. */
const MAX_STEP_MS = 1000;

/** One engine, and how it is getting on. */
export class Attempt {
  readonly engine: Engine;
  readonly unshifted: boolean;
  /** The position on screen, or the one that was asked for until that is shown. */
  position: number | undefined;
  /** Whether it has shown a picture. */
  started = false;
  /** Whether it has stopped loading. */
  stopped = false;
  /** For how many milliseconds it has played. */
  played = 0;
  readonly #video: HTMLVideoElement;
  #arrived = false;
  #lastTime = 0;
  #updatedAt = performance.now();
  #idleMs = 0;

  /** Throws `UNSUPPORTED`. */
  constructor(options: EngineOptions) {
    if (HlsEngine.isSupported()) this.engine = new HlsEngine(options);
    else if (NativeEngine.isSupported(options.video)) this.engine = new NativeEngine(options);
    else throw new PlayerError('UNSUPPORTED', 'The browser has neither Media Source Extensions nor HLS');
    this.#video = options.video;
    this.unshifted = options.unshifted;
    this.position = options.start;
  }

  /** Whether it should be playing, is not, and shows no sign of starting. */
  get stuck(): boolean {
    const least = STALL_MS[this.drained ? 'drained' : 'otherwise'];
    return this.#idleMs > Math.max(least, 2 * (this.engine.listed?.targetMs ?? least));
  }

  /** Whether it has played all that its playlist has. */
  get drained(): boolean {
    const { listed } = this.engine;
    return listed !== undefined && this.played > 0 && listed.end - (this.position ?? 0) < listed.targetMs;
  }

  /** Call it several times a second. */
  update(): void {
    const { currentTime, paused, seeking, readyState, ended } = this.#video;
    const showing = readyState >= HTMLMediaElement.HAVE_CURRENT_DATA && !seeking;
    const step = currentTime - this.#lastTime;
    this.#lastTime = currentTime;
    const now = performance.now();
    if (paused || ended || step !== 0) this.#idleMs = 0;
    else if (!this.engine.downloading) this.#idleMs += Math.min(now - this.#updatedAt, MAX_STEP_MS);
    this.#updatedAt = now;
    if (!showing) return;
    if (this.#arrived && step > 0) this.played += step * 1000;
    // An engine may move a paused video along with its playlist, but the viewer's place is where they paused.
    const jumpedAhead = paused && this.#arrived && this.#slidPast;
    if (!jumpedAhead) this.position = this.engine.position;
    this.started = this.#arrived = true;

    // Left to itself it would jump ahead, once the playlist has slid past the pause.
    if (paused && this.#slidPast) this.stop();
  }

  /** Gives false if that takes another attempt. */
  seek(target: number | 'live'): boolean {
    if (this.stopped || !this.started) return false;
    if (target === 'live') {
      if (!this.unshifted || !this.engine.listed?.growing) return false;
      this.engine.seekToEdge();
    } else {
      if (!this.engine.seek(target)) return false;
      this.position = target;
    }
    this.#arrived = false;
    return true;
  }

  get #slidPast(): boolean {
    const { listed } = this.engine;
    return listed?.growing === true && this.position! < listed.start;
  }

  stop(): void {
    if (!this.stopped) this.engine.stop();
    this.stopped = true;
  }
}
