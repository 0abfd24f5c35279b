import { audioFrameSamples } from '../audio/track.js';
import { TICKS_PER_MS, TICKS_PER_SECOND, type AudioTrack, type Packet } from '../model.js';
import { inSeconds, type Report } from './report.js';
import type { SourceClock } from './source-clock.js';

// Phones stamp audio when a buffer arrives, tens of milliseconds either way. Only more than this is believed at once.
const GAP = 100 * TICKS_PER_MS;

// A smaller difference is drift if it stays above DRIFT for DRIFT_TIME. Viewers notice lips from about 45 ms.
const DRIFT = 40 * TICKS_PER_MS;
const DRIFT_TIME = TICKS_PER_SECOND;

/** Times audio by counting its samples, and heeds the source's stamps only at gaps and when the two drift apart. */
export class AudioTimer {
  readonly #clock: SourceClock;
  readonly #report: Report;
  #rate = 0;
  /** Where the next frame starts, in samples. */
  #position = 0;
  #dts = -Infinity;
  #mapped = NaN;
  /** How long the stamps have been off to one side, and the least that they were off by. */
  #driftTime = 0;
  #drift = 0;
  /** How many samples the count is still to fall back, and the most that it may at the next frame. */
  #excess = 0;
  #maxOverlap = 0;

  constructor(clock: SourceClock, report: Report) {
    this.#clock = clock;
    this.#report = report;
  }

  time(packet: Packet, track: AudioTrack): Packet {
    const mapped = this.#clock.map(packet.dts);
    const samples = audioFrameSamples(track, packet.data);
    if (track.sampleRate !== this.#rate) this.#changeRate(track.sampleRate, mapped);
    // Frames that share a stamp came in one batch, and only the first of them is meant by it.
    if (mapped !== this.#mapped) this.#follow(mapped - this.#ticks(this.#position), this.#ticks(samples));
    this.#mapped = mapped;

    // No frame is dropped and the DTS must rise, so the count falls back by overlapping frames, half of one at most.
    const overlap = Math.min(this.#excess, this.#maxOverlap);
    this.#excess -= overlap;
    this.#position -= overlap;
    this.#maxOverlap = samples >> 1;

    const dts = Math.max(this.#ticks(this.#position), this.#dts + 1);
    this.#position += samples;
    const duration = Math.max(this.#ticks(this.#position) - dts, 1);
    this.#dts = dts;
    this.#clock.advance(dts, duration);
    return { track, dts, pts: dts, duration, key: true, data: packet.data };
  }

  #changeRate(rate: number, mapped: number): void {
    const start = this.#rate === 0 ? mapped : this.#ticks(this.#position);
    this.#rate = rate;
    this.#position = this.#samples(start);
    this.#excess = this.#maxOverlap = 0;
  }

  /** @param error How far the stamp is ahead of the count. */
  #follow(error: number, frameTime: number): void {
    const size = Math.abs(error);
    if (size <= DRIFT || Math.sign(error) !== Math.sign(this.#drift)) this.#driftTime = 0;
    if (size <= DRIFT) return;
    if (this.#driftTime === 0 || size < Math.abs(this.#drift)) this.#drift = error;
    this.#driftTime += frameTime;
    if (size <= GAP && this.#driftTime < DRIFT_TIME) return;

    const correction = size > GAP ? error : this.#drift;
    if (correction > 0 || this.#excess === 0) {
      const side = correction > 0 ? 'ahead of' : 'behind';
      this.#report('audio-resync', `Audio stamps were ${inSeconds(Math.abs(correction))} ${side} the sample count`);
    }
    this.#position += this.#samples(Math.max(correction, 0));
    this.#excess = this.#samples(Math.max(-correction, 0));
    this.#driftTime = 0;
  }

  #ticks(samples: number): number {
    return Math.round(samples * (TICKS_PER_SECOND / this.#rate)) + 0; // Adding zero turns -0 into 0.
  }

  #samples(ticks: number): number {
    return Math.round(ticks * (this.#rate / TICKS_PER_SECOND));
  }
}
