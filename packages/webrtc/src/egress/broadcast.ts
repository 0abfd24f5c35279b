import { EddycastError, parameterSets, type Packet, type VideoTrack } from '@eddycast/media';
import { packetise, splitUnits, unitType } from '../rtp/h264.js';
import { blankRtp } from '../rtp/packet.js';

/** A picture or an audio frame. Its RTP packets are made at first use, and shared by all viewers. */
export class Frame {
  readonly source: Packet;
  #packets: Buffer[] | undefined;

  constructor(source: Packet) {
    this.source = source;
  }

  /** Each viewer writes its own header into them, just before it sends. */
  get packets(): Buffer[] {
    const { track, data } = this.source;
    return (this.#packets ??= track.kind === 'audio' ? [blankRtp(data)] : packetise(this.#units(track)));
  }

  #units(track: VideoTrack): Uint8Array[] {
    const units = splitUnits(this.source.data);
    const hasSets = [7, 8].every((type) => units.some((unit) => unitType(unit) === type));
    return this.source.key && !hasSets ? [...parameterSets(track), ...units] : units;
  }
}

/** What a broadcast needs of a viewer. */
export interface Audience {
  /** `frames` are the pictures since the last key frame. */
  start(frames: readonly Frame[]): void;
  frame(frame: Frame): void;
}

/** A longer GOP is not remembered, and a newcomer waits for the next key frame. */
const MAX_GOP = { bytes: 8 << 20, frames: 600 };

/** One stream as RTP, for any number of viewers. */
export class RtcBroadcast {
  /** Called when a viewer needs a key frame. */
  onKeyFrameRequest: (() => void) | undefined;
  readonly #viewers = new Set<Audience>();
  #gop: Frame[] = [];
  #gopBytes = 0;

  /**
   * Sends H.264 without B-frames, or Opus, to every viewer. Both must be on one timeline.
   * @throws `UNSUPPORTED_CODEC` for anything else.
   */
  packet(packet: Packet): void {
    const { codec } = packet.track;
    if (codec !== 'h264' && codec !== 'opus') {
      throw new EddycastError('UNSUPPORTED_CODEC', `WebRTC carries H.264 and Opus, not ${codec}`);
    }
    const frame = new Frame(packet);
    if (codec === 'h264') this.#remember(frame);
    for (const viewer of this.#viewers) viewer.frame(frame);
  }

  /** @internal The result removes the viewer. */
  add(viewer: Audience): () => void {
    this.#viewers.add(viewer);
    viewer.start(this.#gop);
    if (this.#gop.length === 0) this.onKeyFrameRequest?.();
    return () => void this.#viewers.delete(viewer);
  }

  #remember(frame: Frame): void {
    const { key, data } = frame.source;
    if (key) [this.#gop, this.#gopBytes] = [[], 0];
    if (!key && this.#gop.length === 0) return;
    this.#gopBytes += data.length;
    if (this.#gop.push(frame) > MAX_GOP.frames || this.#gopBytes > MAX_GOP.bytes) this.#gop = [];
  }
}
