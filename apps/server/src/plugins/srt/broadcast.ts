import type { EddycastError, Packet, TrackSet } from '@eddycast/media';
import { LiveTsMuxer } from '@eddycast/mpegts';
import type { SrtConnection } from '@eddycast/srt';
import type { ViewerMetrics } from '../../core/fanout/metrics.js';
import type { Feed, FeedSink } from '../../core/live/feed.js';

/** A longer GOP is not remembered, and a newcomer waits for the next key frame. */
const MAX_GOP_BYTES = 32 << 20;

/** ISO 13818-1 2.4.3.3 */
const NULL_PACKET = Uint8Array.of(0x47, 0x1f, 0xff, 0x10, ...new Uint8Array(184).fill(0xff));

const SRT = { protocol: 'srt' };

const opensGop = ({ key, track }: Packet): boolean => key && track.kind === 'video';

/** One stream as MPEG-TS, written once for all its viewers, and only while it has any. */
export class Broadcast implements FeedSink {
  readonly #feed: Feed;
  readonly #metrics: ViewerMetrics;
  readonly #onError: (error: unknown) => void;
  /** Each viewer, and whether it has had a key frame. */
  readonly #viewers = new Map<SrtConnection, boolean>();
  readonly #muxer = new LiveTsMuxer();
  #tracks: TrackSet = {};
  #batch: Packet[] = [];
  #gop: Uint8Array[] = [];
  #gopBytes = 0;
  #unsubscribe: (() => void) | undefined;

  constructor(feed: Feed, metrics: ViewerMetrics, onError: (error: unknown) => void) {
    this.#feed = feed;
    this.#metrics = metrics;
    this.#onError = onError;
  }

  /** Sends the stream from its last key frame, until either is over. */
  async serve(viewer: SrtConnection): Promise<void> {
    for (const bytes of this.#gop) viewer.write(bytes);
    if (this.#gop.length > 0) this.#metrics.bytes.inc(SRT, this.#gopBytes);
    this.#viewers.set(viewer, this.#gop.length > 0);
    if (this.#viewers.size === 1) this.#unsubscribe = this.#feed.subscribe(this);
    if (this.#viewers.get(viewer) === false) this.#flush();
    if (this.#viewers.get(viewer) === false) this.#feed.requestKeyFrame?.();
    const error = (await viewer.closed) as EddycastError | undefined;
    if (error?.code === 'SRT_TOO_SLOW') this.#metrics.drops.inc(SRT);
    if (this.#viewers.delete(viewer) && this.#viewers.size === 0) this.#reset();
  }

  tracks(tracks: TrackSet): void {
    this.#flush();
    this.#tracks = tracks;
    this.#gop = [];
  }

  /** What arrives together is sent together, which fills SRT's packets. */
  packet(packet: Packet): void {
    if (opensGop(packet)) this.#flush();
    if (this.#batch.push(packet) === 1) queueMicrotask(() => this.#flush());
  }

  end(error?: unknown): void {
    if (error) this.#onError(error);
    else this.#flush();
    for (const viewer of this.#viewers.keys()) void viewer.end({ padding: NULL_PACKET });
    this.#viewers.clear();
    this.#reset();
  }

  #reset(): void {
    this.#unsubscribe?.();
    this.#batch = [];
    this.#gop = [];
  }

  #flush(): void {
    const packets = this.#batch.splice(0);
    if (packets.length === 0) return;
    let bytes: Uint8Array;
    try {
      bytes = this.#muxer.mux(this.#tracks, packets);
    } catch (error) {
      return this.end(error);
    }
    const key = opensGop(packets[0]!);
    if (key) [this.#gop, this.#gopBytes] = [[], 0];
    if (key || this.#gop.length > 0) this.#gop.push(bytes);
    if ((this.#gopBytes += bytes.length) > MAX_GOP_BYTES) this.#gop = [];

    let sent = 0;
    for (const [viewer, started] of this.#viewers) {
      if (!started && !key && this.#tracks.video) continue;
      this.#viewers.set(viewer, true);
      viewer.write(bytes);
      sent += bytes.length;
    }
    this.#metrics.bytes.inc(SRT, sent);
  }
}
