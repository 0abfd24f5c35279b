import Hls, { type Fragment, type HlsConfig, type Level, type LevelDetails } from 'hls.js';
import { PlayerError, type Choice } from '../types.js';
import type { Engine, EngineOptions, Listed } from './engine.js';
import { BACK_BUFFER, FragmentMap } from './fragment-map.js';
import { tracksIn } from './probe.js';
import { TrackWatch } from './track-watch.js';

const CONFIG: Partial<HlsConfig> = {
  // A worker would need an exception in a strict content security policy.
  enableWorker: false,
  backBufferLength: BACK_BUFFER,
  // These would follow a playlist to other hosts.
  enableInterstitialPlayback: false,
  // Without them, captions that a playlist does not declare are taken for English and Spanish.
  captionsTextTrack1Label: 'Captions',
  captionsTextTrack1LanguageCode: 'und',
  captionsTextTrack2Label: 'Captions 2',
  captionsTextTrack2LanguageCode: 'und',
};

const { Events, ErrorDetails } = Hls;
const UNSUPPORTED = [
  ErrorDetails.MANIFEST_INCOMPATIBLE_CODECS_ERROR,
  ErrorDetails.BUFFER_INCOMPATIBLE_CODECS_ERROR,
  ErrorDetails.BUFFER_ADD_CODEC_ERROR,
];

const idOf = ({ height, bitrate }: Level): string => `${height}p-${bitrate}`;

/** Plays through hls.js. */
export class HlsEngine implements Engine {
  readonly #hls: Hls;
  readonly #video: HTMLVideoElement;
  readonly #map = new FragmentMap();
  readonly #tracks: TrackWatch;
  #details: LevelDetails | undefined;
  /** The position to start at, until it is buffered. */
  #start: number | undefined;

  static isSupported(): boolean {
    return Hls.isMSESupported();
  }

  constructor(options: EngineOptions) {
    // Only a live viewer has anything to catch up with.
    const hls = (this.#hls = new Hls({ ...CONFIG, maxLiveSyncPlaybackRate: options.unshifted ? 1.1 : 1 }));
    let timeAtUpdate = 0;
    this.#video = options.video;
    this.#start = options.start;
    this.#tracks = new TrackWatch((moment) => options.tracksAt(moment));
    hls.on(Events.MANIFEST_LOADED, (_event, { networkDetails }) => {
      this.#tracks.declared = tracksIn((networkDetails as XMLHttpRequest).responseText);
    });
    hls.on(Events.MANIFEST_PARSED, () => options.quality && this.setQuality(options.quality));
    hls.on(Events.LEVEL_UPDATED, (_event, { details }) => {
      this.#map.update(details, (timeAtUpdate = this.#video.currentTime));
      if (!this.#details) details.startTimeOffset ??= this.#startOffset(details, options.start);
      this.#details = details;
    });
    hls.on(Events.LEVEL_LOADED, (_event, { details: { fragmentStart } }) => {
      // hls.js jumps to the edge if a playlist comes during a seek to the buffer behind it.
      const jumped = timeAtUpdate < fragmentStart && this.#video.currentTime > fragmentStart;
      if (jumped && this.#joins(timeAtUpdate, fragmentStart)) this.#video.currentTime = timeAtUpdate;
    });
    hls.on(Events.FRAG_BUFFERED, () => this.#advanceToStart());
    hls.on(Events.FRAG_PARSING_INIT_SEGMENT, (_event, data) => {
      // hls.js documents these fields, but does not declare them.
      const { frag, tracks } = data as { frag: Fragment; tracks: object };
      if (frag.sn === 'initSegment' || hls.audioTracks.length > 0) return;
      if (!this.#tracks.demuxed(frag.cc, Object.keys(tracks))) queueMicrotask(() => this.stop());
    });
    hls.on(Events.ERROR, (_event, { fatal, details, error }) => {
      if (!fatal) return;
      const final = UNSUPPORTED.includes(details) ? new PlayerError('UNSUPPORTED', error.message) : undefined;
      // A new track is fatal to hls.js just before it is reported, but what is buffered can play up to it.
      queueMicrotask(() => hls.media && !this.#tracks.anyDiffers && options.onFailure(error.message, final));
    });
    hls.loadSource(options.url);
    hls.attachMedia(this.#video);
  }

  get listed(): Listed | undefined {
    if (!this.#details?.fragments.length) return undefined;
    const { fragmentStart, edge, hasProgramDateTime: dated, live: growing, targetduration } = this.#details;
    const [start, end] = [this.#map.positionAt(fragmentStart)!, this.#map.positionAt(edge)!];
    return { start, end, dated, growing, targetMs: targetduration * 1000 };
  }

  get position(): number | undefined {
    return this.#map.positionAt(this.#video.currentTime);
  }

  get atEdge(): boolean {
    if (!this.#details?.live) return false;
    return (this.#hls.liveSyncPosition ?? 0) - this.#video.currentTime < this.#details.targetduration + 2;
  }

  get downloading(): boolean {
    return Object.values(this.#hls.inFlightFragments).some(({ state }) => state === 'FRAG_LOADING');
  }

  get qualities(): Choice[] {
    const { levels } = this.#hls;
    return levels.toReversed().map((level) => {
      const rate = `${Math.round(level.bitrate / 1000)} kbit/s`;
      const shared = levels.some((other) => other !== level && other.height === level.height);
      return { id: idOf(level), label: !level.height ? rate : `${level.height}p${shared ? `, ${rate}` : ''}` };
    });
  }

  setQuality(id: string | undefined): void {
    const { levels } = this.#hls;
    const exact = levels.findIndex((level) => idOf(level) === id);
    // A measured bit rate is not the same from one playlist to the next.
    const index = exact >= 0 ? exact : levels.findLastIndex(({ height }) => id?.startsWith(`${height}p-`));
    if (this.#details) this.#hls.nextLevel = index;
    else this.#hls.startLevel = this.#hls.loadLevel = index;
  }

  seek(position: number): boolean {
    const [details, time] = [this.#details, this.#map.timeAt(position)];
    if (!details || time === undefined) return false;
    // A sliding playlist grows no faster than it plays, so its last seconds would never have a buffer.
    const tooLate = time > Math.max(this.#hls.liveSyncPosition ?? 0, this.#video.currentTime);
    if (details.live && (tooLate || !this.#joins(time, details.fragmentStart + details.targetduration))) return false;
    this.#start = undefined;
    this.#video.currentTime = time;
    return true;
  }

  seekToEdge(): void {
    this.#video.currentTime = this.#hls.liveSyncPosition ?? this.#video.currentTime;
  }

  trackChange(): number | undefined {
    const { currentTime, readyState } = this.#video;
    if (readyState === 0) return undefined;
    for (const entry of [this.#map.at(currentTime), this.#map.at(currentTime + 4)]) {
      const isCmaf = this.#details?.fragments.some((fragment) => fragment.initSegment);
      // The server declares the tracks of finished segments.
      if (isCmaf && entry?.programDateTime && +entry.sn <= this.#details!.endSN)
        void this.#tracks.ask(entry.cc, entry.programDateTime + 1);
    }
    // Playback stops a little short of a track that ends.
    const next = this.#map.at(currentTime + (readyState < HTMLMediaElement.HAVE_FUTURE_DATA ? 1 : 0));
    if (!next || !this.#tracks.differs(next.cc)) return undefined;
    return this.#map.positionAt(Math.max(currentTime, next.start + 0.1));
  }

  stop(): void {
    if (this.#hls.media) this.#hls.stopLoad();
  }

  destroy(): void {
    this.#hls.destroy();
  }

  /** Where a GOP is longer than a segment, a CMAF playlist starts at the key frame before the moment. */
  #advanceToStart(): void {
    const time = this.#start === undefined ? undefined : this.#map.timeAt(this.#start);
    if (time === undefined || !this.#isBuffered(time, time + 0.1)) return;
    this.#start = undefined;
    if (this.#video.currentTime < time - 0.5) this.#video.currentTime = time;
  }

  /** Whether playback from `time` gets to `listed` without a segment that is no longer in the playlist. */
  #joins(time: number, listed: number): boolean {
    return time >= listed || this.#isBuffered(time, listed);
  }

  #isBuffered(from: number, to: number): boolean {
    const { buffered } = this.#video;
    const ranges = Array.from({ length: buffered.length }, (_, i) => [buffered.start(i), buffered.end(i)] as const);
    return ranges.some(([start, end]) => start <= from && end >= to);
  }

  #startOffset(details: LevelDetails, start: number | undefined): number | null {
    // What precedes the last break of a live playlist may be an earlier broadcast, with other tracks.
    const lastBreak = details.fragments.find(({ cc }) => cc === details.endCC)?.start ?? 0;
    const holdBack = details.partHoldBack || details.holdBack || 3 * details.targetduration;
    const afterBreak = details.live && lastBreak > Math.max(0, details.edge - holdBack - details.targetduration);
    const time = start === undefined ? undefined : this.#map.timeAt(start);
    if (time !== undefined) return time - details.fragmentStart;
    return afterBreak ? Math.max(lastBreak + 0.1, details.edge - holdBack) - details.fragmentStart : null;
  }
}
