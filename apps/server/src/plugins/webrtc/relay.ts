import { setTimeout as delay } from 'node:timers/promises';
import { TICKS_PER_MS, type Packet, type TrackSet } from '@eddycast/media';
import type { NativeFfmpeg } from '@eddycast/transcode';
import { RtcBroadcast, type RtcMedia, type RtcSession } from '@eddycast/webrtc';
import type { Logger } from 'pino';
import type { FeedSink } from '../../core/live/feed.js';
import { ADVICE } from './advice.js';
import { AudioConverter } from './audio-converter.js';
import { Pacer } from './pacer.js';

export interface Kinds {
  readonly video: boolean;
  readonly audio: boolean;
}

/** An encoder that uses B-frames shows one within this many pictures, as a rule. */
const PICTURES_TO_JUDGE = 10;
/** Converted sound that is this near the source is current. */
const CURRENT = 250 * TICKS_PER_MS;
/** A stream may be on the air well before its first packet, as while its transcoder measures the source and starts. */
const SETTLE_MS = { empty: 20_000, most: 5000, step: 20 };

/** What WebRTC viewers get of one publication: H.264 as it comes, and Opus as it comes or converted once for all. */
export class Relay implements FeedSink {
  readonly broadcast = new RtcBroadcast();
  current: TrackSet = {};
  ended = false;
  readonly #logger: Logger;
  readonly #promised: Kinds | undefined;
  /** Each viewer, with the kinds of track that the stream had when it came. */
  readonly #viewers = new Map<RtcSession, Kinds>();
  readonly #told = new Set<string>();
  #pacer: Pacer | undefined;
  #converter: AudioConverter | undefined;
  /** The time of the latest sound to convert, and whether the conversion has yet come near it. */
  #sound = { latest: 0, current: false };
  #pictures = 0;
  #latestPts = -Infinity;
  #reorders = false;

  /** `promised` is what a WebRTC publisher has offered. Its video has no B-frames. */
  constructor(logger: Logger, promised?: Kinds) {
    this.#logger = logger;
    this.#promised = promised;
  }

  /** Why the video cannot be played, if it cannot. */
  get videoProblem(): string | undefined {
    const { video } = this.current;
    if (video && video.codec !== 'h264') return ADVICE.videoCodec(video);
    return video && this.#reorders ? ADVICE.bFrames : undefined;
  }

  /** Waits until it is known what the stream has, which is at once unless it or its GOP has only just begun. */
  async settled(): Promise<void> {
    const until = async (done: () => unknown, ms: number): Promise<void> => {
      for (const deadline = performance.now() + ms; !done() && performance.now() < deadline;)
        await delay(SETTLE_MS.step);
    };
    const begun = (): unknown => this.ended || this.current.video || this.current.audio;
    await until(begun, SETTLE_MS.empty);
    if (begun()) await until(() => this.#isSettled, SETTLE_MS.most);
  }

  /** What there is for a viewer. Sound that is not Opus is converted from now on, if there is an ffmpeg. */
  media(ffmpeg: NativeFfmpeg | undefined): RtcMedia {
    const { video, audio } = this.current;
    if (audio && !isPlain(audio) && ffmpeg && !this.ended) {
      this.#converter ??= new AudioConverter({
        ...{ ffmpeg, to: 'opus', onPacket: (packet) => this.#onConverted(packet) },
        onError: ({ message }) => this.#logger.error(`WebRTC viewers have no sound for now: ${message}`),
      });
    }
    return { video: this.videoProblem ? undefined : video, audio: Boolean(audio && (isPlain(audio) || ffmpeg)) };
  }

  /** Keeps a viewer until it leaves, or the stream ends or becomes something else than it was answered with. */
  add(session: RtcSession): void {
    this.#viewers.set(session, this.#kinds);
    void session.closed.then(() => this.#viewers.delete(session));
    if (this.ended) session.close();
  }

  /** From now on, packets go at the pace of their times. A WebRTC publisher's come at that pace already. */
  pace(): void {
    this.#pacer = new Pacer((packet) => this.broadcast.packet(packet));
  }

  /** Logs a piece of advice, once for the stream. */
  warn(advice: string): void {
    if (!this.#told.has(advice)) this.#logger.warn(advice);
    this.#told.add(advice);
  }

  tracks(tracks: TrackSet): void {
    if (tracks.video !== this.current.video) [this.#pictures, this.#reorders] = [0, false];
    const recoded = this.current.audio && tracks.audio && isPlain(this.current.audio) !== isPlain(tracks.audio);
    this.current = tracks;
    this.#review(Boolean(recoded));
  }

  packet(packet: Packet): void {
    const { track, key, pts } = packet;
    if (track.kind === 'audio') this.#sound.latest = pts;
    if (track.kind === 'audio') return isPlain(track) ? this.#pass(packet) : this.#converter?.push(packet);
    if (!key && pts < this.#latestPts && !this.#reorders && !this.#promised) {
      this.#reorders = true;
      this.#review(false);
    }
    this.#latestPts = pts;
    this.#pictures++;
    if (track.codec === 'h264' && !this.#reorders) this.#pass(packet);
  }

  end(error?: unknown): void {
    if (error) this.#logger.error({ err: error }, 'The stream could not be passed on to its WebRTC viewers');
    this.ended = true;
    this.#pacer?.stop();
    void this.#converter?.end();
    for (const session of this.#viewers.keys()) session.close();
  }

  /** What piled up while ffmpeg started is dropped. A browser would keep it as delay, and hold the pictures back to match. */
  #onConverted(packet: Packet): void {
    this.#sound.current ||= this.#sound.latest - packet.pts < CURRENT;
    if (this.#sound.current) this.#pass(packet);
  }

  #pass(packet: Packet): void {
    if (this.ended) return;
    if (this.#pacer) this.#pacer.push(packet);
    else this.broadcast.packet(packet);
  }

  get #kinds(): Kinds {
    return { video: Boolean(this.current.video && !this.videoProblem), audio: Boolean(this.current.audio) };
  }

  get #isSettled(): boolean {
    const [{ video, audio }, promised] = [this.current, this.#promised];
    if (this.ended || this.videoProblem) return true;
    if (promised) return Boolean(video) === promised.video && Boolean(audio) === promised.audio;
    return video ? this.#pictures >= PICTURES_TO_JUDGE : Boolean(audio);
  }

  /** WHEP has no way to change an answer, so a viewer is hung up on, and learns the news when it calls again. */
  #review(everyone: boolean): void {
    const [now, problem] = [this.#kinds, this.videoProblem];
    for (const [session, then] of this.#viewers) {
      if (!everyone && then.video === now.video && then.audio === now.audio) continue;
      if (problem) this.warn(problem);
      session.close();
    }
  }
}

/** Whether sound goes to viewers as it is. RTP carries Opus of one or two channels (RFC 7587 1). */
export function isPlain({ codec, channels }: NonNullable<TrackSet['audio']>): boolean {
  return codec === 'opus' && channels <= 2;
}
