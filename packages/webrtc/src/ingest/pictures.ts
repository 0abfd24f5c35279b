import { VideoFramer, type Packet } from '@eddycast/media';
import { Depacketiser } from '../rtp/h264.js';
import type { RtpPacket } from '../rtp/packet.js';

/** Makes pictures of ordered packets. After a loss it gives none until a key frame, since they would decode wrongly. */
export class Pictures {
  /** Whether nothing can be decoded until a key frame comes. */
  needsKey = true;
  readonly #framer = new VideoFramer('h264');
  readonly #emit: (packet: Packet) => void;
  #open: { time: number; units: Depacketiser } | undefined;

  /** `parameters` is the format's `a=fmtp`, where some senders put their only SPS and PPS (RFC 6184 8.1). */
  constructor(parameters: string, emit: (packet: Packet) => void) {
    this.#emit = emit;
    const sets = /sprop-parameter-sets=([^;]+)/.exec(parameters)?.[1]?.split(',') ?? [];
    const annexB = sets.flatMap((set) => [Uint8Array.of(0, 0, 1), Buffer.from(set, 'base64')]);
    if (sets.length > 0) this.#framer.configure(Buffer.concat(annexB));
  }

  push({ payload, marker }: RtpPacket, time: number, afterLoss: boolean): void {
    if (afterLoss) [this.#open, this.needsKey] = [undefined, true];
    if (payload.length === 0) return;
    if (this.#open?.time !== time) this.#finish();
    this.#open ??= { time, units: new Depacketiser() };
    this.#open.units.add(payload);
    if (marker) this.#finish();
  }

  #finish(): void {
    if (!this.#open) return;
    const [data, time] = [this.#open.units.finish(), this.#open.time];
    this.#open = undefined;
    const packet = data && this.#framer.frame(data, time, time);
    if (!data) this.needsKey = true;
    else if (packet?.key) this.needsKey = false;
    if (packet && !this.needsKey) this.#emit(packet);
  }
}
