import { setTimeout as delay } from 'node:timers/promises';
import { TICKS_PER_MS, type Packet } from '@eddycast/media';
import type { StreamKey } from '@eddycast/storage';
import type { Publication } from '../../core/live/publication.js';
import type { ServerContext } from '../../core/plugin.js';
import { Joiner } from './joiner.js';

/** A source may run this far ahead of the clock, as one does that starts with a long GOP, and this much faster. */
const MAX_LEAD = { ms: 30_000, rate: 1.05 };

/** Where the first packet came from. */
export interface Provenance {
  readonly scheme: string;
  readonly ip: string;
  readonly kinds: { video: boolean; audio: boolean } | undefined;
}

/** One spell of a pulled stream on the air. It begins at a first packet, and may outlast the source that sent it. */
export class Relay {
  readonly joiner = new Joiner();
  /** Resolves when the stream is on the air, and rejects if it may not be. */
  readonly opened: Promise<void>;
  publication: Publication | undefined;
  #early: Packet[] = [];
  #ended = false;
  readonly #startedAt = performance.now();
  #lastDts: number | undefined;
  #mediaMs = 0;

  /** `disconnect` is called if the server cuts the stream off, as for a ban or a takeover. */
  constructor(
    streams: ServerContext['streams'],
    stream: StreamKey,
    from: Provenance,
    disconnect: (why: string) => void,
  ) {
    const { scheme, ip, kinds } = from;
    this.opened = streams
      .originate({ stream, scheme, ip, origin: { kind: 'pull' }, disconnect })
      .then((publication) => {
        this.publication = publication;
        if (kinds) publication.announce(kinds);
        for (const packet of this.#early.splice(0)) publication.packet(packet);
        if (this.#ended) publication.end();
      });
  }

  packet(given: Packet): void {
    const packet = this.joiner.join(given);
    if (!packet) return;
    const step = (packet.dts - (this.#lastDts ?? packet.dts)) / TICKS_PER_MS;
    if (Math.abs(step) < MAX_LEAD.ms / 3) this.#mediaMs += step;
    this.#lastDts = packet.dts;
    if (this.publication) this.publication.packet(packet);
    else this.#early.push(packet);
  }

  /** A promise while the source should wait: for the stream to open, for the disk, or because it is not live at all. */
  congestion(): Promise<unknown> | undefined {
    if (!this.publication) return this.opened.catch(() => undefined);
    const excess = this.#mediaMs - MAX_LEAD.ms - MAX_LEAD.rate * (performance.now() - this.#startedAt);
    return excess > 0 ? delay(Math.min(excess, MAX_LEAD.ms), undefined, { ref: false }) : this.publication.congestion();
  }

  end(error?: Error): void {
    this.#ended = true;
    this.publication?.end(error);
  }
}
