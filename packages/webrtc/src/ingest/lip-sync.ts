import { TICKS_PER_MS, TICKS_PER_SECOND } from '@eddycast/media';
import type { Source } from './source.js';

/** Measurements jitter by this much, and a steady frame rate is worth more than following them. */
const TOLERANCE = 10 * TICKS_PER_MS;
/** Reports that put the tracks further from where their arrivals do are not from one clock. */
const MAX_DISAGREEMENT = 3 * TICKS_PER_SECOND;
/** How much faster or slower the pictures may run while they are being moved: a little, unless they are far off. */
const SLEW = { near: 0.1, far: 0.9, farFrom: 100 * TICKS_PER_MS };

type Clock = Pick<Source, 'bias' | 'transit'> | undefined;

/**
 * Moves pictures to where the sender's reports put them beside the sound. A browser's first reports come seconds into
 * the stream, so until then it goes by the quickest arrivals of each track. The sound is never moved.
 */
export class LipSync {
  #target = 0;
  #shift = 0;
  #last: number | undefined;

  /** The time that a picture should have. */
  place(time: number, video: Clock, audio: Clock): number {
    const byArrival = (video?.transit ?? NaN) - (audio?.transit ?? NaN);
    const byReport = (video?.bias ?? NaN) - (audio?.bias ?? NaN);
    const wanted = Math.abs(byReport - byArrival) < MAX_DISAGREEMENT ? byReport : byArrival;
    if (Number.isFinite(wanted) && Math.abs(wanted - this.#target) > TOLERANCE) this.#target = wanted;

    const error = this.#target - this.#shift;
    const step = (Math.abs(error) > SLEW.farFrom ? SLEW.far : SLEW.near) * Math.max(0, time - (this.#last ?? time));
    this.#last = time;
    this.#shift += Math.max(-step, Math.min(step, error));
    return Math.round(time + this.#shift);
  }
}
