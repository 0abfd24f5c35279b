import { Unwrapper } from '@eddycast/media';
import { arrivalReport } from '../rtp/rtcp.js';

/** A report on this many packets fits in a datagram. */
const MAX_RUN = 300;

/** When each of a publisher's packets came. A browser sets its bit rate by this, and without it hardly raises it. */
export class Arrivals {
  readonly #sequences = new Unwrapper(16);
  readonly #send: (report: Buffer) => void;
  #base: number | undefined;
  #times: (number | undefined)[] = [];
  #serial = 0;
  #ssrc = 0;

  constructor(send: (report: Buffer) => void) {
    this.#send = send;
  }

  note(ssrc: number, number: number, nowMs: number): void {
    const sequence = this.#sequences.unwrap(number);
    this.#ssrc = ssrc;
    this.#base ??= sequence;
    if (sequence - this.#base >= MAX_RUN) this.report();
    if (sequence - this.#base >= MAX_RUN) this.#base = sequence;
    if (sequence >= this.#base) this.#times[sequence - this.#base] ??= nowMs;
  }

  /** Reports on what has come since the last time. */
  report(): void {
    if (this.#times.length === 0) return;
    this.#send(arrivalReport(this.#ssrc, this.#serial++, this.#base!, this.#times));
    this.#base! += this.#times.length;
    this.#times = [];
  }
}
