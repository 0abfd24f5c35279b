import { TICKS_PER_SECOND, type Packet, type Track } from '../model.js';

const KINDS = ['video', 'audio'] as const;

// With no word from the source, a second track is only a guess, and not worth much delay.
const UNANNOUNCED_WAIT = TICKS_PER_SECOND;

// These bound the wait when timestamps stand still.
const MAX_BYTES = 32 * 1024 * 1024;
const MAX_PACKETS = 4096;

/** Holds a stream's first packets until it is clear which tracks the stream has. */
export class Opening {
  readonly packets: Packet[] = [];
  readonly #wait: number;
  #announced: Track['kind'][] = [];
  /** Pictures have come, though maybe none that could be kept. */
  #sawVideo = false;
  readonly #firstDts: Partial<Record<Track['kind'], number>> = {};
  #span = 0;
  #bytes = 0;

  constructor(wait: number) {
    this.#wait = wait;
  }

  /** The kinds that the stream is known or said to have, and of which nothing is held. */
  get missing(): Track['kind'][] {
    const expected = (kind: Track['kind']): boolean =>
      this.#announced.includes(kind) || (kind === 'video' && this.#sawVideo);
    return KINDS.filter((kind) => this.#firstDts[kind] === undefined && expected(kind));
  }

  /** Whether there is something to pass on, and no reason to wait longer. */
  get over(): boolean {
    if (this.packets.length === 0) return false;
    if (this.#bytes >= MAX_BYTES || this.packets.length >= MAX_PACKETS) return true;
    if (this.missing.length > 0) return this.#span >= this.#wait;
    if (this.#announced.length > 0 || KINDS.every((kind) => this.#firstDts[kind] !== undefined)) return true;
    return this.#span >= Math.min(this.#wait, UNANNOUNCED_WAIT);
  }

  announce(kinds: Readonly<Record<Track['kind'], boolean>>): void {
    this.#announced = KINDS.filter((kind) => kinds[kind]);
  }

  expectVideo(): void {
    this.#sawVideo = true;
  }

  hold(packet: Packet): void {
    const first = (this.#firstDts[packet.track.kind] ??= packet.dts);
    this.#span = Math.max(this.#span, packet.dts - first);
    this.#bytes += packet.data.length;
    this.packets.push(packet);
  }
}
