import { EddycastError, TICKS_PER_MS, type Packet, type TrackSet } from '@eddycast/media';
import type { Publication } from '../../core/live/publication.js';
import type { Clock } from '../../core/plugin.js';

/** What the first packets say of a source. */
export interface Survey {
  readonly tracks: TrackSet;
  /** 0 with no video. */
  readonly frameRate: number;
  /** In bits a second. */
  readonly videoBitrate: number;
  /** How much media was looked at. */
  readonly seconds: number;
  /** When the first packet was live, in Unix milliseconds. */
  readonly startedAt: number;
  /** The PTS of the first packet of each kind. */
  readonly firstPts: { readonly video?: number; readonly audio?: number };
}

/** Media that waits for a transcoder may take this much memory. */
const MAX_BYTES = 64 << 20;

/** Collects a source's packets for one transcoder, from a key frame until the source ends or its tracks change. */
export class Intake {
  /** Whether no more will come. */
  over = false;
  /** Called after each packet, and when it is over. */
  onChange: () => void = () => undefined;
  readonly close: () => void;
  #tracks: TrackSet | undefined;
  #packets: Packet[] = [];
  #bytes = 0;
  #begun = false;
  readonly #holdMs: number;
  #endedAt = Infinity;

  /** With `holdMs`, that much of the newest media is kept back. After the end it is given out at its own pace. */
  constructor(source: Publication, holdMs = 0) {
    this.#holdMs = holdMs;
    this.close = source.feed.subscribe({
      tracks: (tracks) => (this.#begun ? this.#end() : (this.#tracks = tracks)),
      packet: (packet) => this.#add(packet),
      end: () => this.#end(),
    });
  }

  /** Whether it is over, and all has been taken. */
  get drained(): boolean {
    return this.over && this.#packets.length === 0;
  }

  /** Waits for some seconds of media, and measures them. Undefined if it is over with none. */
  async survey(seconds: number, clock: Clock, signal: AbortSignal): Promise<Survey | undefined> {
    const span = (packets = this.#packets): number => ((packets.at(-1)?.dts ?? 0) - (packets[0]?.dts ?? 0)) / 90_000;
    const of = (kind: string): Packet[] => this.#packets.filter(({ track }) => track.kind === kind);
    // ffmpeg refuses a track of which it sees nothing at the start. One that stays silent is soon removed by repair.
    const enough = (): boolean =>
      span() >= seconds &&
      (!this.#tracks?.video || of('video').length > 1) &&
      (!this.#tracks?.audio || of('audio').length > 0);
    await new Promise<void>((resolve) => {
      this.onChange = () => void ((this.over || signal.aborted || enough()) && resolve());
      signal.addEventListener('abort', this.onChange);
      this.onChange();
    });
    this.onChange = () => undefined;
    signal.throwIfAborted();
    if (!this.#begun) return undefined;
    const pictures = of('video');
    const length = span(pictures) || Infinity;
    const bytes = pictures.slice(0, -1).reduce((sum, { data }) => sum + data.length, 0);
    return {
      tracks: { video: this.#tracks!.video, audio: of('audio').length > 0 ? this.#tracks!.audio : undefined },
      frameRate: Math.max(0, pictures.length - 1) / length,
      videoBitrate: (8 * bytes) / length,
      seconds: span(),
      startedAt: clock.now() - (this.#packets.at(-1)!.dts - this.#packets[0]!.dts) / TICKS_PER_MS,
      firstPts: { video: pictures[0]?.pts, audio: of('audio')[0]?.pts },
    };
  }

  /** What has come since the last call. Throws if that was too much to hold. */
  take(): Packet[] {
    if (this.#bytes > MAX_BYTES) throw new EddycastError('LIMIT_EXCEEDED', 'The source outruns its transcoder');
    const holdMs = this.#holdMs - Math.max(0, performance.now() - this.#endedAt);
    const due = holdMs > 0 ? (this.#packets.at(-1)?.dts ?? 0) - holdMs * TICKS_PER_MS : Infinity;
    const held = this.#packets.findIndex(({ dts }) => dts > due);
    const taken = this.#packets.splice(0, held < 0 ? Infinity : held);
    for (const { data } of taken) this.#bytes -= data.length;
    return taken;
  }

  #add(packet: Packet): void {
    this.#begun ||= packet.key && (packet.track.kind === 'video' || !this.#tracks?.video);
    if (!this.#begun || this.over) return;
    this.#packets.push(packet);
    if ((this.#bytes += packet.data.length) > MAX_BYTES) this.over = true;
    this.onChange();
  }

  #end(): void {
    this.#endedAt = Math.min(this.#endedAt, performance.now());
    this.over = true;
    this.onChange();
  }
}
