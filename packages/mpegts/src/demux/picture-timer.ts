import { TICKS_PER_SECOND } from '@eddycast/media';
import type { Stamp } from './pes-reader.js';

/** A PTS is due every 0.7 s (ISO 13818-1 2.7.4). Pictures wait for the next one up to these limits. */
const MAX_WAITING = { pictures: 128, bytes: 16 * 1024 * 1024 };

/** Gives times to the pictures that have none of their own, by spacing them evenly between those that have. */
export class PictureTimer {
  readonly #onPicture: (data: Uint8Array, dts: number, pts: number) => void;
  #waiting: Uint8Array[] = [];
  #waitingBytes = 0;
  #last: Stamp | undefined;
  /** The latest plausible distance between pictures, and until there is one, that of 30 fps. */
  #step = TICKS_PER_SECOND / 30;

  constructor(onPicture: (data: Uint8Array, dts: number, pts: number) => void) {
    this.#onPicture = onPicture;
  }

  picture(data: Uint8Array, stamp: Stamp | undefined): void {
    if (!stamp) {
      this.#waitingBytes += data.length;
      if (this.#waiting.push(data) >= MAX_WAITING.pictures || this.#waitingBytes >= MAX_WAITING.bytes) this.end();
      return;
    }
    const steps = this.#waiting.length + 1;
    const step = this.#last ? (stamp.dts - this.#last.dts) / steps : 0;
    if (step > 0 && step <= TICKS_PER_SECOND) this.#step = step;
    const back = steps * this.#step;
    if (steps > 1) this.#release(this.#last ?? { dts: stamp.dts - back, pts: stamp.pts - back });
    this.#last = stamp;
    this.#onPicture(data, stamp.dts, stamp.pts);
  }

  /** Times the waiting pictures at the latest rate. */
  end(): void {
    this.#release(this.#last ?? { dts: -this.#step, pts: -this.#step });
  }

  #release(before: Stamp): void {
    const waiting = this.#waiting;
    this.#waiting = [];
    this.#waitingBytes = 0;
    waiting.forEach((data, index) => {
      const offset = (index + 1) * this.#step;
      this.#last = { dts: Math.round(before.dts + offset), pts: Math.round(before.pts + offset) };
      this.#onPicture(data, this.#last.dts, this.#last.pts);
    });
  }
}
