import { PlayerError, type Choice, type PlayerState, type TimeSpan } from '../types.js';
import { Attempt } from './attempt.js';
import type { Listed } from './engine.js';
import { declaredTracks } from './probe.js';
import { recover, type Target } from './recovery.js';
import type { Source } from './source.js';
import { Timeline } from './timeline.js';

/** What a session needs of the element, which outlives it. */
export interface Host {
  readonly video: HTMLVideoElement;
  /** The `id` of the chosen quality. */
  readonly quality: () => string | undefined;
  /** The picture is about to go. */
  readonly beforeLoad: () => void;
  /** The video element has a new source, which leaves it paused. */
  readonly afterLoad: () => void;
  readonly onTimeline: () => void;
}

/** What the element needs of a session, whichever way it plays. */
export interface Playing
  extends
    Pick<Session, 'state' | 'trouble' | 'started' | 'hasEdge' | 'atEdge' | 'dated' | 'position' | 'resumeTarget'>,
    Pick<Session, 'timeline' | 'spans' | 'qualities' | 'seek' | 'update' | 'destroy'>,
    Partial<Pick<Session, 'attempt' | 'listed'>> {
  readonly source: Pick<Source, 'identity' | 'shifted'>;
  /** The server's word on what will not play. */
  readonly warning?: string;
}

/** This many attempts in a row that play next to nothing, though the server answers, are an error. */
const MAX_FAILURES = 4;
const HEALTHY_MS = 2000;

/** Plays one source, through as many attempts as seeks and breakdowns take. */
export class Session {
  readonly source: Source;
  readonly timeline: Timeline;
  attempt: Attempt | undefined;
  /** Why nothing is being loaded. */
  trouble: 'off-air' | 'reconnecting' | PlayerError | undefined;
  /** The latest playlist and its qualities. They stand in while the next one loads. */
  listed: Listed | undefined;
  qualities: readonly Choice[] = [];
  readonly #host: Host;
  readonly #life = new AbortController();
  #recovery: AbortController | undefined;
  #target: Target = 'source';
  #failures = 0;
  /** Whether the source is a stream, and not a file. */
  #isStream: boolean;

  /** `before` is what a session of the same source, with another token, had come to. */
  constructor(source: Source, host: Host, before?: { place: Target; spans: readonly TimeSpan[] }) {
    this.source = source;
    this.#host = host;
    this.timeline = new Timeline(source.timelineUrls(), this.#life.signal, host.onTimeline);
    this.timeline.spans = before?.spans ?? [];
    this.#isStream = source.shifted || this.timeline.spans.length > 0;
    if (this.#isStream) void this.timeline.refresh();
    this.#load(before?.place ?? 'source');
  }

  get state(): PlayerState {
    const { readyState, paused, ended, seeking } = this.#host.video;
    if (this.trouble instanceof PlayerError) return 'error';
    const flowing = readyState >= HTMLMediaElement.HAVE_FUTURE_DATA && !seeking && !ended;
    if (this.trouble && (!flowing || paused)) return this.trouble;
    if (ended && !this.#goesOn) return 'ended';
    if (paused && !ended && this.attempt?.started) return 'paused';
    return flowing ? 'playing' : 'loading';
  }

  /** Whether what is being played has shown a picture. */
  get started(): boolean {
    return this.attempt?.started === true;
  }

  /** Whether the source has, or may get, a live edge. */
  get hasEdge(): boolean {
    return this.#isStream && !this.source.bounded;
  }

  /** Whether the viewer is with the live edge. */
  get atEdge(): boolean {
    const { attempt } = this;
    return this.hasEdge && attempt?.unshifted === true && (!attempt.started || attempt.engine.atEdge);
  }

  /** Whether positions are dates. The server's timeline is in dates, even where the browser tells none. */
  get dated(): boolean {
    return this.timeline.spans.length > 0 || this.listed?.dated === true;
  }

  get position(): number | undefined {
    const position = this.attempt?.position;
    return this.dated && this.listed?.dated === false && this.attempt?.started ? undefined : position;
  }

  /** All that can be sought to. */
  get spans(): readonly TimeSpan[] {
    const { spans, answeredAt = 0, clock } = this.timeline;
    const { listed } = this;
    const last = spans.at(-1);
    if (!last) return listed ? [{ start: listed.start, end: listed.end }] : [];
    const onAir = this.hasEdge && !this.trouble && answeredAt - last.end < 2 * (listed?.targetMs ?? 0) + 1000;
    const end = Math.max(last.end, onAir ? clock.now() : 0, this.position ?? 0);
    return spans.with(-1, { start: last.start, end });
  }

  /** Where another attempt would carry on from. */
  get resumeTarget(): Target {
    if (!this.attempt?.started) return this.#target;
    return this.atEdge ? 'live' : (this.position ?? 'source');
  }

  seek(target: Target): void {
    this.#failures = 0;
    if (this.trouble && this.#isStream) void this.timeline.refresh();
    // Only a stream can be sought by date before it has loaded.
    if (!this.listed && target !== 'source') this.#markAsStream();
    if (target === 'source' || !this.attempt?.seek(target)) this.#load(target);
  }

  /** Call it several times a second. */
  update(): void {
    const { attempt } = this;
    if (!attempt || this.trouble instanceof PlayerError) return;
    attempt.update();
    this.listed = attempt.engine.listed ?? this.listed;
    if (attempt.started) this.qualities = attempt.engine.qualities;
    if (this.listed?.growing) this.#markAsStream();
    if (attempt.played > HEALTHY_MS) this.#failures = 0;
    if (this.#recovery) return;

    const change = attempt.engine.trackChange();
    if (change !== undefined) this.#load(this.atEdge ? 'live' : change);
    else if (this.#host.video.ended && this.#goesOn) void this.#recover('live', 'The playlist ended');
    else if (attempt.stuck) void this.#recover(this.resumeTarget, 'Playback stalled');
  }

  destroy(): void {
    this.#life.abort();
    this.#recovery?.abort();
    this.attempt?.engine.destroy();
  }

  /** A shifted playlist ends with its broadcast, but another may come. */
  get #goesOn(): boolean {
    return this.hasEdge && this.timeline.answeredAt !== undefined;
  }

  #markAsStream(): void {
    if (!this.#isStream) void this.timeline.refresh();
    this.#isStream = true;
  }

  #urlOf(target: Target): string {
    if (target === 'source') return this.source.url;
    const canShift = this.source.shifted || this.timeline.spans.length > 0 || !this.listed;
    return this.source.at(target !== 'live' && canShift ? target : undefined);
  }

  #load(target: Target): void {
    const { video, quality, beforeLoad, afterLoad } = this.#host;
    const url = this.#urlOf(target);
    const unshifted = !/[?&]lhs_/.test(url);
    this.#recovery?.abort();
    beforeLoad();
    this.attempt?.engine.destroy();
    this.attempt = this.#recovery = this.trouble = undefined;
    this.#target = target;
    const tracksAt = async (moment: number): Promise<string | undefined> =>
      this.#isStream ? declaredTracks(unshifted ? url : this.#urlOf(moment), this.#life.signal) : undefined;
    const onFailure = (detail: string, error?: PlayerError): void => {
      if (error) this.#giveUp(error);
      else if (!this.#recovery) void this.#recover(this.resumeTarget, detail);
    };
    try {
      const start = typeof target === 'number' ? target : undefined;
      this.attempt = new Attempt({ video, url, unshifted, start, quality: quality(), tracksAt, onFailure });
      afterLoad();
    } catch (error) {
      if (!(error instanceof PlayerError)) throw error;
      this.trouble = error;
    }
  }

  async #recover(target: Target, detail: string): Promise<void> {
    const attempt = this.attempt!;
    const { signal } = (this.#recovery = new AbortController());
    attempt.stop();
    let waited = false;
    const outcome = await recover(
      {
        ...{ source: this.source, target, wasLive: this.#isStream },
        urlOf: (wanted) => this.#urlOf(wanted),
        drainedAt: attempt.drained && this.#isStream && this.listed?.dated ? this.listed.end : undefined,
        onWait: (reason) => {
          waited = true;
          // The broadcast that has just ended may be newer than the timeline.
          if (this.#isStream && reason === 'off-air' && this.trouble !== reason) void this.timeline.refresh();
          this.trouble = reason;
          if (reason === 'off-air') this.#markAsStream();
        },
      },
      signal,
    );
    if (outcome === undefined || signal.aborted) return;
    if (outcome instanceof PlayerError) return this.#giveUp(outcome);
    if (!waited && ++this.#failures >= MAX_FAILURES) return this.#giveUp(new PlayerError('UNPLAYABLE', detail));
    if (this.#isStream) void this.timeline.refresh();
    // The buffer has played on meanwhile, and a place that fails twice is stepped over.
    const skip = this.#failures > 1 ? (this.listed?.targetMs ?? 0) : 0;
    this.#load(typeof outcome === 'number' ? (this.position ?? outcome) + skip : outcome);
  }

  #giveUp(error: PlayerError): void {
    this.trouble = error;
    this.attempt?.stop();
    this.#host.video.pause();
  }
}
