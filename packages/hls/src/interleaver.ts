import { TICKS_PER_SECOND, type Packet, type TrackSet } from '@eddycast/media';

const ASSUMED_PICTURE_DURATION = TICKS_PER_SECOND / 30;

/** Puts audio and video in DTS order, and holds each picture until the next one tells its duration. */
export class Interleaver {
  tracks: TrackSet = {};
  readonly #wait: number;
  readonly #emit: (packet: Packet, duration: number) => void;
  readonly #video: Packet[] = [];
  readonly #audio: Packet[] = [];
  #front = -Infinity;
  #pictureDuration = ASSUMED_PICTURE_DURATION;

  /** A packet waits for the other track until the stream has run on for `wait` ticks. */
  constructor(wait: number, emit: (packet: Packet, duration: number) => void) {
    this.#wait = wait;
    this.#emit = emit;
  }

  push(packet: Packet): void {
    (packet.track.kind === 'video' ? this.#video : this.#audio).push(packet);
    if (packet.dts > this.#front) this.#front = packet.dts;
    for (let next = this.#next(); next; next = this.#next()) {
      if (this.#isSettled(next)) this.#release(next, this.#video[1]?.dts);
      else if (this.#front - next.dts > this.#wait) this.#release(next, this.#video[1]?.dts ?? this.#front);
      else break;
    }
  }

  /** Releases all that belongs before a change of tracks. `first` is the first packet after the change. */
  drainBefore(first: Packet, tracks: TrackSet): void {
    const isOver = (packet: Packet): boolean => packet.dts < first.dts || packet.track !== tracks[packet.track.kind];
    const nextPicture = first.track.kind === 'video' ? first.dts : undefined;
    while (this.#video.some(isOver) || this.#audio.some(isOver)) {
      this.#release(this.#next()!, this.#video[1]?.dts ?? nextPicture);
    }
  }

  flush(): void {
    for (let next = this.#next(); next; next = this.#next()) this.#release(next, this.#video[1]?.dts);
  }

  #next(): Packet | undefined {
    const video = this.#video[0];
    const audio = this.#audio[0];
    return video && (!audio || video.dts <= audio.dts) ? video : audio;
  }

  /** Whether nothing can still arrive that goes before the packet, and its duration is known. */
  #isSettled(packet: Packet): boolean {
    if (packet.track.kind === 'audio') return !this.tracks.video || this.#video.length > 0;
    return this.#video.length > 1 && (!this.tracks.audio || this.#audio.length > 0);
  }

  #release(packet: Packet, nextPicture: number | undefined): void {
    if (packet.track.kind === 'audio') {
      this.#emit(this.#audio.shift()!, packet.duration);
      return;
    }
    if (nextPicture !== undefined) this.#pictureDuration = nextPicture - packet.dts;
    else if (packet.duration > 0) this.#pictureDuration = packet.duration;
    this.#emit(this.#video.shift()!, this.#pictureDuration);
  }
}
