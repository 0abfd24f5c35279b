import { TICKS_PER_MS, TICKS_PER_SECOND, type Packet } from '../model.js';
import { MAX_PAUSE } from './limits.js';
import { inSeconds, type Report } from './report.js';
import type { SourceClock } from './source-clock.js';

// A whole millisecond, so that the DTS still rises once it is written to FLV.
const NUDGE = TICKS_PER_MS;

/** Gives pictures a rising DTS and a PTS near it. A picture that has both is passed on as the same object. */
export class VideoTimer {
  readonly #clock: SourceClock;
  readonly #report: Report;
  #dts = -Infinity;
  #pts = -Infinity;
  #nudging = false;
  /** The last two steps between frames. The shorter is taken as the frame time, since either may be a pause. */
  #step = TICKS_PER_SECOND / 30;
  #stepBefore = Infinity;
  /** The last composition offset, and what is taken from each while the PTS runs on a timeline of its own. */
  #delay = 0;
  #delayError = 0;

  constructor(clock: SourceClock, report: Report) {
    this.#clock = clock;
    this.#report = report;
  }

  time(packet: Packet): Packet {
    const mapped = this.#clock.map(packet.dts);
    const delay = this.#checkDelay(Math.round(packet.pts) - Math.round(packet.dts));
    let dts = mapped;
    let pts = mapped + delay;
    const stalled = mapped <= this.#dts;
    if (stalled) {
      if (!this.#nudging) {
        this.#report(
          'dts-not-rising',
          `A video DTS was ${inSeconds(this.#dts - mapped)} behind the last, and was nudged`,
        );
      }
      dts = this.#dts + NUDGE;
      pts = Math.max(pts, dts + Math.min(delay, 0));
      if (pts <= this.#pts && pts > this.#pts - 8 * NUDGE) pts = this.#pts + NUDGE;
    } else if (!this.#nudging && this.#dts > -Infinity) {
      this.#stepBefore = this.#step;
      this.#step = dts - this.#dts;
    }
    this.#nudging = stalled;
    this.#dts = dts;
    this.#pts = pts;
    this.#clock.advance(dts, Math.min(this.#step, this.#stepBefore));
    return dts === packet.dts && pts === packet.pts ? packet : { ...packet, dts, pts };
  }

  /** The composition offset to use. One below zero is left as it is. */
  #checkDelay(delay: number): number {
    if (!Number.isSafeInteger(delay)) return this.#delay;
    if (Math.abs(delay) <= MAX_PAUSE) {
      this.#delayError = 0;
    } else if (Math.abs(delay - this.#delayError) > MAX_PAUSE) {
      this.#report('pts-jump', `A video PTS was ${inSeconds(delay)} from its DTS, and was brought back`);
      this.#delayError = delay - this.#delay;
    }
    this.#delay = delay - this.#delayError;
    return this.#delay;
  }
}
