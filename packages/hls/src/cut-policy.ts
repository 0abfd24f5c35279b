import type { Packet } from '@eddycast/media';

/** Scene cuts add key frames, so the longest recent GOP is the best guess at the encoder's setting. */
const REMEMBERED_GOPS = 8;

/** Decides where segments end: on a key frame near the target if there is one, and never past the limit. */
export class CutPolicy {
  readonly #target: number;
  readonly #limit: number;
  readonly #gops: number[] = [];
  #gop = 0;
  /** From the last key frame to the start of the latest packet. */
  #sinceKey = 0;
  #lastDuration = 0;

  constructor(target: number, limit: number) {
    this.#target = target;
    this.#limit = limit;
  }

  /** How far apart key frames are, as far as is known. */
  get gop(): number {
    return Math.max(this.#gop, this.#sinceKey);
  }

  /** Takes every packet of the leading track, before {@link cutsBefore} is asked about it. */
  observe(packet: Packet): void {
    // Durations are added up, so that a pause in the stream is not taken for a long GOP.
    this.#sinceKey += this.#lastDuration;
    this.#lastDuration = Math.min(packet.duration, this.#target);
    if (!packet.key) return;
    if (this.#gops.push(this.#sinceKey) > REMEMBERED_GOPS) this.#gops.shift();
    this.#gop = Math.max(...this.#gops);
    this.#sinceKey = 0;
  }

  /** Whether a segment that has run for `elapsed` ends before this packet of the leading track. */
  cutsBefore(packet: Packet, elapsed: number, independent: boolean): boolean {
    if (packet.key) {
      const nearTarget = elapsed >= this.#target - Math.min(this.#gop / 2, this.#target / 10);
      return nearTarget || !independent || (elapsed >= this.#target / 4 && elapsed + this.#gop > this.#limit);
    }
    // A GOP that is known not to fit is cut into even pieces, not at the limit.
    const untilKey = this.#gop - this.#sinceKey;
    return this.#gop > this.#limit && elapsed + untilKey > this.#limit && elapsed + packet.duration / 2 > this.#target;
  }
}
