import { setTimeout as sleep } from 'node:timers/promises';
import { errorMessage, segmentWallEnd, TICKS_PER_MS } from '@eddycast/media';
import type { StoredSegment, StreamKey, StreamReader } from '@eddycast/storage';
import { streamId } from '../../core/live/hub.js';
import type { Publication } from '../../core/live/publication.js';
import type { ServerContext } from '../../core/plugin.js';

export const HOLD_PREFIX = 'delay/';

/** Packets that are due within one step go out together. The clock is read at least every `longest`. */
const STEP_MS = { shortest: 40, longest: 250 };
/** A longer silence is the source's outage, and takes the delayed stream off the air. */
const OUTAGE_MS = 5000;
/** Moving a hold is a write, so it trails by up to this many segments. */
const HOLD_STEP = 16;

/** Plays a stream's log, one segment in memory at a time, as the stream `<name>-alidelay`. */
export class Playout {
  /** A packet goes out this long after its date. */
  delayMs: number;
  /** The first segment that is not to be played, since its publisher has no delay. */
  until = Infinity;
  readonly finished: Promise<void>;
  readonly #server: ServerContext;
  readonly #source: StreamKey;
  readonly #signal: AbortSignal;
  #output: Publication | undefined;
  #failing = false;

  constructor(server: ServerContext, source: StreamKey, from: number, delayMs: number, signal: AbortSignal) {
    this.delayMs = delayMs;
    this.#server = server;
    this.#source = source;
    this.#signal = signal;
    this.finished = this.#playFrom(from)
      .catch((err) => void (signal.aborted || server.logger.error({ err, stream: source }, 'A delayed stream failed')))
      .finally(() => this.#goOffAir());
  }

  /** Goes on until the source is off the air and all of it is played. The hold outlasts a stop of the server. */
  async #playFrom(from: number): Promise<void> {
    const { segments } = this.#server;
    const hold = HOLD_PREFIX + streamId(this.#source);
    const reader = (await segments.openReader(this.#source))!;
    let held = -Infinity;
    for (let sequence = from; ;) {
      if (sequence >= held + HOLD_STEP) await segments.hold(hold, this.#source, (held = sequence)).catch(this.#report);
      const segment = await this.#next(reader, sequence);
      if (!segment) break;
      await this.#play(segment).catch(this.#report);
      this.#signal.throwIfAborted();
      sequence = segment.sequence + 1;
    }
    await segments.release(hold);
  }

  async #next(reader: StreamReader, sequence: number): Promise<StoredSegment | undefined> {
    const { streams } = this.#server;
    while (sequence < this.until) {
      const coming = streams.find(this.#source) ?? streams.edge(this.#source)?.fed;
      const [segment] = await reader.segmentsFrom(sequence, 1);
      if (segment || !coming) return segment && segment.sequence < this.until ? segment : undefined;
      await this.#goOffAir();
      await sleep(STEP_MS.longest, undefined, { signal: this.#signal });
    }
    return undefined;
  }

  async #play(segment: StoredSegment): Promise<void> {
    const { segments, streams, clock } = this.#server;
    const { wallStart, mediaTime, tracks } = segment;
    // What came due while the server was down is past, as it would be on the air.
    if (segment.gap || segmentWallEnd(segment) + this.delayMs < clock.now() - OUTAGE_MS) return;
    if (wallStart + this.delayMs > clock.now() + OUTAGE_MS) await this.#goOffAir();
    await this.#waitFor(wallStart);
    const { parts } = await segments.read(segment);
    if (!this.#output || this.#output.ended) {
      this.#output = await streams.originate({
        stream: { ...this.#source, name: `${this.#source.name}-alidelay` },
        scheme: 'rtmp',
        origin: { kind: 'derived', source: this.#source },
        disconnect: () => undefined,
      });
      this.#output.announce({ video: Boolean(tracks.video), audio: Boolean(tracks.audio) });
      this.#output.dateFrom(wallStart + this.delayMs);
    }
    for (const packet of parts.flatMap((part) => part.packets)) {
      await this.#waitFor(wallStart + (packet.dts - mediaTime) / TICKS_PER_MS);
      this.#output.packet(packet);
    }
    this.#failing = false;
  }

  async #waitFor(date: number): Promise<void> {
    for (let wait; (wait = date + this.delayMs - this.#server.clock.now()) > 0;) {
      await sleep(Math.min(Math.max(wait, STEP_MS.shortest), STEP_MS.longest), undefined, { signal: this.#signal });
    }
  }

  async #goOffAir(): Promise<void> {
    this.#output?.end();
    await this.#output?.finished;
    this.#output = undefined;
  }

  readonly #report = (error: unknown): void => {
    if (this.#failing || this.#signal.aborted) return;
    this.#failing = true;
    this.#server.logger.warn({ stream: this.#source, reason: errorMessage(error) }, 'A delayed stream has a fault');
  };
}
