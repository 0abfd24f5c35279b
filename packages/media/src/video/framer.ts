import type { Packet, VideoCodec } from '../model.js';
import { Mpeg4Framer } from './mpeg4-framer.js';
import { NalFramer } from './nal-framer.js';

/** Turns the access units of a container into packets, whichever way the encoder framed them. */
export class VideoFramer {
  readonly #framer: NalFramer | Mpeg4Framer;

  constructor(codec: VideoCodec) {
    this.#framer = codec === 'mpeg4' ? new Mpeg4Framer() : new NalFramer(codec);
  }

  /**
   * Takes the body of an `avcC` or `hvcC` box, parameter sets in Annex B form, or MPEG-4's headers. It may be empty.
   * @throws `INVALID_CODEC_HEADER` if the record is cut short. The framer is then as it was.
   */
  configure(config: Uint8Array): void {
    this.#framer.configure(config);
  }

  /**
   * Takes one access unit, length-prefixed or Annex B. The packet's data is `data` or a view of it where possible.
   * Gives nothing for a unit with no slice, which joins the next picture, or while no parameter sets are known.
   * @param keyHint The container's key-frame flag. It is believed only of an intra-coded H.264 picture.
   */
  frame(data: Uint8Array, dts: number, pts: number, keyHint = false): Packet | undefined {
    return this.#framer.frame(data, dts, pts, keyHint);
  }
}
