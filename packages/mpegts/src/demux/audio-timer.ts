import { audioFrameSamples, TICKS_PER_SECOND, type AudioTrack, type Packet } from '@eddycast/media';

/** Frames that come before any PTS wait for one, up to this many. */
const MAX_WAITING = 128;

interface Frame {
  readonly track: AudioTrack;
  readonly data: Uint8Array;
  readonly duration: number;
}

/** Times audio frames by counting samples from the latest PTS. */
export class AudioTimer {
  readonly #onPacket: (packet: Packet) => void;
  readonly #waiting: Frame[] = [];
  #base: number | undefined;
  /** Ticks since the base. They are not rounded, so that rounding does not add up. */
  #elapsed = 0;

  constructor(onPacket: (packet: Packet) => void) {
    this.#onPacket = onPacket;
  }

  frame(track: AudioTrack, data: Uint8Array, pts: number | undefined): void {
    const frame = { track, data, duration: (audioFrameSamples(track, data) * TICKS_PER_SECOND) / track.sampleRate };
    if (pts !== undefined) this.#rebase(pts);
    if (this.#base !== undefined) this.#emit(frame, this.#base);
    else if (this.#waiting.push(frame) >= MAX_WAITING) this.end();
  }

  /** Times from 0 the frames that no PTS came for. */
  end(): void {
    if (this.#waiting.length === 0) return;
    this.#base = 0;
    for (const frame of this.#waiting.splice(0)) this.#emit(frame, 0);
  }

  #rebase(pts: number): void {
    if (this.#waiting.length > 0) {
      this.#elapsed = -this.#waiting.reduce((sum, frame) => sum + frame.duration, 0);
      for (const frame of this.#waiting.splice(0)) this.#emit(frame, pts);
    }
    this.#base = pts;
    this.#elapsed = 0;
  }

  #emit({ track, data, duration }: Frame, base: number): void {
    const pts = base + Math.round(this.#elapsed);
    this.#elapsed += duration;
    this.#onPacket({ track, dts: pts, pts, duration: base + Math.round(this.#elapsed) - pts, key: true, data });
  }
}
