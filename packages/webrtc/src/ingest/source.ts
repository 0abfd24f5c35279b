import { TICKS_PER_MS, TICKS_PER_SECOND, Unwrapper } from '@eddycast/media';
import type { RtpPacket } from '../rtp/packet.js';
import type { Reception, RtcpMessage } from '../rtp/rtcp.js';
import type { Format } from '../sdp/offer.js';
import { Reorder } from './reorder.js';

/** Takes packets in order, each with its time in ticks. */
export type Deliver = (packet: RtpPacket, time: number, afterLoss: boolean) => void;

type Report = Extract<RtcpMessage, { type: 'report' }>;

/** One RTP source of a publisher. Its times start at the moment when its first packet came. */
export class Source {
  readonly format: Format;
  readonly reorder: Reorder<RtpPacket>;
  /** The first to be seen. Any other is a layer of simulcast, and is ignored. */
  ssrc: number | undefined;
  /** What turns its times into those of the sender's clock. Undefined until it has sent a report. */
  bias: number | undefined;
  /** What turns its times into those at which its quickest packets arrive. */
  transit = Infinity;
  readonly #ticksPerUnit: number;
  readonly #timestamps = new Unwrapper(32);
  #zero = 0;
  #report = { id: 0, at: NaN };
  #reported = { missed: 0, highest: 0 };

  constructor(format: Format, clockRate: number, waitMs: number, deliver: Deliver) {
    this.format = format;
    this.#ticksPerUnit = TICKS_PER_SECOND / clockRate;
    this.reorder = new Reorder(waitMs, (packet, afterLoss) => deliver(packet, this.#time(packet.timestamp), afterLoss));
  }

  /** Takes any packet of the publisher, and keeps those that are its own. */
  offer(packet: RtpPacket, nowMs: number): void {
    const { payloadType, payload, sequence, ssrc } = packet;
    if (payloadType === this.format.payloadType) {
      if (this.ssrc === undefined && payload.length > 0) this.#begin(packet, nowMs);
      if (ssrc !== this.ssrc) return;
      if (payload.length > 0)
        this.transit = Math.min(this.transit, nowMs * TICKS_PER_MS - this.#time(packet.timestamp));
      this.reorder.push(sequence, packet);
    } else if (payloadType === this.format.rtx && payload.length >= 2 && this.ssrc !== undefined) {
      // RFC 4588 4: the original sequence number comes first.
      this.reorder.push(payload.readUInt16BE(0), { ...packet, payload: payload.subarray(2) });
    }
  }

  onReport({ ssrc, ntpSeconds, timestamp, id }: Report, nowMs: number): void {
    if (ssrc !== this.ssrc) return;
    this.#report = { id, at: nowMs };
    this.bias = ntpSeconds * TICKS_PER_SECOND - this.#time(timestamp);
  }

  /** How it has been received since the last call. */
  reception(nowMs: number): Reception | undefined {
    if (this.ssrc === undefined) return undefined;
    const { missed, highest } = this.reorder;
    const lossRate = (missed - this.#reported.missed) / Math.max(1, highest - this.#reported.highest);
    this.#reported = { missed, highest };
    const [reportId, reportAgeMs] = [this.#report.id, nowMs - this.#report.at || 0];
    return { ssrc: this.ssrc, lossRate, lost: missed, highest, reportId, reportAgeMs };
  }

  #begin({ ssrc, timestamp, sequence }: RtpPacket, nowMs: number): void {
    this.ssrc = ssrc;
    this.#zero = nowMs * TICKS_PER_MS - this.#time(timestamp);
    this.#reported.highest = sequence;
  }

  #time(timestamp: number): number {
    return Math.round(this.#zero + this.#timestamps.unwrap(timestamp) * this.#ticksPerUnit) + 0; // No -0.
  }
}
