import { PlayerError, type Choice, type PlayerState } from '../types.js';
import { isRealTime } from '../webrtc/endpoint.js';
import { RealTimeSession } from './real-time-session.js';
import type { Target } from './recovery.js';
import { Session, type Host, type Playing } from './session.js';
import { Source } from './source.js';
import { Subtitles } from './subtitles.js';

type Hooks = Pick<Host, 'beforeLoad' | 'onTimeline'> & { onUpdate(): void };

const UPDATE_MS = 250;
const VIDEO_EVENTS = ['play', 'playing', 'pause', 'waiting', 'seeked', 'ended', 'loadeddata', 'volumechange'];

/** What the viewer wants, and the session that is carrying it out. */
export class Controller {
  readonly video: HTMLVideoElement;
  readonly subtitles: Subtitles;
  session: Playing | undefined;
  /** Whether it is to play whenever it can. */
  wantsPlay = false;
  #quality: string | undefined;
  readonly #hooks: Hooks;
  #invalid: PlayerError | undefined;
  /** Until the viewer has played or sought, they have no place to keep. */
  #hasPlace = false;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(video: HTMLVideoElement, hooks: Hooks) {
    this.video = video;
    this.subtitles = new Subtitles(video);
    this.#hooks = hooks;
    // Media keys and picture-in-picture act on the video element itself.
    video.addEventListener('play', () => !video.paused && !this.wantsPlay && this.play());
    video.addEventListener('pause', () => {
      if (video.paused && !video.ended && video.readyState > 0 && !this.error) this.wantsPlay = false;
    });
    for (const type of VIDEO_EVENTS) video.addEventListener(type, () => this.update());
  }

  get state(): PlayerState {
    return this.#invalid ? 'error' : (this.session?.state ?? 'idle');
  }

  get error(): PlayerError | undefined {
    return this.session?.trouble instanceof PlayerError ? this.session.trouble : this.#invalid;
  }

  get paused(): boolean {
    return !this.wantsPlay || this.state === 'ended';
  }

  get live(): boolean {
    return this.wantsPlay && this.session?.atEdge === true && !this.session.trouble;
  }

  /** In seconds. */
  get latency(): number | undefined {
    const { session } = this;
    if (!session?.hasEdge || !session.dated || session.position === undefined) return undefined;
    return Math.max(0, session.timeline.clock.now() - session.position) / 1000;
  }

  get qualities(): readonly Choice[] {
    return this.session?.qualities ?? [];
  }

  get quality(): string | undefined {
    return this.#quality;
  }

  set quality(id: string | undefined) {
    this.#quality = id;
    this.session?.attempt?.engine.setQuality(id);
  }

  /** Changes the source. One that differs only in its token carries on from the same place. */
  open(src: string, autoplay: boolean): void {
    const old = this.session;
    const [place, spans] = [old?.resumeTarget, old?.timeline.spans];
    const realTime = isRealTime(src);
    let source: Source | undefined;
    this.#invalid = undefined;
    try {
      source = src && !realTime ? new Source(src, this.video.baseURI) : undefined;
    } catch (error) {
      this.#invalid = error as PlayerError;
    }
    const identity = realTime ? RealTimeSession.identify(src) : source?.identity;
    const carriesOn = identity !== undefined && identity === old?.source.identity;
    if (carriesOn) this.#hooks.beforeLoad();
    else [this.wantsPlay, this.#hasPlace] = [autoplay || (!old && this.wantsPlay), false];
    old?.destroy();
    clearInterval(this.#timer);
    this.session = realTime
      ? new RealTimeSession(src, this.#host())
      : source && new Session(source, this.#host(), carriesOn ? { place: place!, spans: spans! } : undefined);
    if (this.session) this.#timer = setInterval(() => this.update(), UPDATE_MS);
    this.update();
  }

  play(): void {
    // Timers run seldom in a hidden page, so the session may not know yet that its playlist has moved on.
    this.session?.update();
    const { session, state } = this;
    const outdated = session?.attempt?.stopped === true && !session.trouble;
    this.wantsPlay = true;
    if (state === 'ended') this.#go(session!.source.shifted ? 'source' : session!.spans[0]!.start);
    else if (state === 'error' && session) this.#go(session.resumeTarget);
    else if (state === 'paused' && !this.#hasPlace && session?.hasEdge && !session.source.shifted) this.#go('live');
    else if (outdated) this.#go(session.position ?? 'source');
    this.#startVideo();
    this.update();
  }

  pause(): void {
    this.wantsPlay = false;
    this.video.pause();
    this.update();
  }

  /** A position outside the timeline means its start or its end, and one in an outage the end of that. */
  seekTo(position: number): void {
    const { session } = this;
    const last = session?.spans.at(-1);
    if (!session) return;
    // Before anything is known of the stream, the server finds the place.
    if (!last) return position > 0 && position < Infinity ? this.#go(position) : undefined;
    const { start } = session.spans.find(({ end }) => position < end) ?? last;
    const wanted = Math.max(start, position);
    // No playlist can be shifted by less than live playback lags.
    const nearEnd = last.end - 3 * (session.listed?.targetMs ?? 0);
    const backwards = wanted < (session.position ?? 0);
    if (session.hasEdge && !session.trouble && wanted > nearEnd && !backwards) this.#go('live');
    else this.#go(Math.max(start, Math.min(wanted, last.end - (session.dated ? 2000 : 100))));
    this.update();
  }

  seekBy(seconds: number): void {
    const spans = this.session?.spans ?? [];
    const from = this.session?.position ?? spans.at(-1)?.end;
    if (from === undefined) return;
    let position = from + seconds * 1000;
    // Going back into an outage would lead to where it ends, which is where the viewer came from.
    const after = spans.findIndex(({ end }) => position < end);
    if (seconds < 0 && after > 0 && position < spans[after]!.start) {
      position += spans[after - 1]!.end - spans[after]!.start;
    }
    this.seekTo(position);
  }

  goLive(): void {
    if (!this.session?.hasEdge) return;
    this.wantsPlay = true;
    if (this.state !== 'off-air') this.#go('live');
    this.#startVideo();
    this.update();
  }

  update(): void {
    this.session?.update();
    this.#hasPlace ||= this.state === 'playing';
    this.subtitles.apply();
    this.#hooks.onUpdate();
  }

  #go(target: Target): void {
    this.#hasPlace = true;
    this.session!.seek(target);
    this.#startVideo();
  }

  #host(): Host {
    const { beforeLoad, onTimeline } = this.#hooks;
    const afterLoad = (): void => this.#startVideo();
    return { video: this.video, quality: () => this.#quality, beforeLoad, afterLoad, onTimeline };
  }

  #startVideo(): void {
    // On a video that has ended, `play` would go back to the start of the buffer.
    if (!this.wantsPlay || this.video.ended) return;
    this.video.play().catch((error: Error) => {
      if (error.name !== 'NotAllowedError') return;
      // Browsers that refuse to start with sound usually allow it without.
      if (this.video.muted) return this.pause();
      this.video.muted = true;
      this.#startVideo();
    });
  }
}
