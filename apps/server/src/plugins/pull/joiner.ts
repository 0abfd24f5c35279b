import { TICKS_PER_SECOND, type Packet } from '@eddycast/media';

/** Stands in for a frame's length while that is unknown. */
const USUAL_STEP = TICKS_PER_SECOND / 30;

/** Puts the media of one source after another on one timeline, with no gap and no picture that cannot be decoded. */
export class Joiner {
  /** Where the media so far ends. */
  #end: number | undefined;
  #offset: number | undefined;
  #needsKey = true;
  #lastPicture: number | undefined;

  /** What follows has nothing to do with what came before. */
  cut(): void {
    this.#offset = this.#lastPicture = undefined;
    this.#needsKey = true;
  }

  /** Undefined for a packet that must be left out. */
  join(packet: Packet): Packet | undefined {
    const video = packet.track.kind === 'video';
    if (video && this.#needsKey && !packet.key) return undefined;
    if (this.#offset === undefined) {
      this.#offset = (this.#end ?? packet.dts) - packet.dts;
      this.#end = undefined;
    }
    const [dts, pts] = [packet.dts + this.#offset, packet.pts + this.#offset];
    let length = packet.duration;
    if (video) {
      const step = dts - (this.#lastPicture ?? Infinity);
      length ||= step > 0 && step < TICKS_PER_SECOND ? step : USUAL_STEP;
      this.#needsKey = false;
      this.#lastPicture = dts;
    }
    // An end that is far ahead was left by a clock that has since jumped back.
    const end = this.#end !== undefined && this.#end - dts < TICKS_PER_SECOND ? this.#end : -Infinity;
    this.#end = Math.max(end, dts + length);
    return { ...packet, dts, pts };
  }
}
