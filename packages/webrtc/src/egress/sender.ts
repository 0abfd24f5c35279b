import { TICKS_PER_MS, TICKS_PER_SECOND } from '@eddycast/media';
import { HEADER_SIZE, writeHeader } from '../rtp/packet.js';
import { senderReport } from '../rtp/rtcp.js';
import { SSRC } from '../sdp/answer.js';
import type { Kind } from '../sdp/offer.js';

/** How many packets can be asked for again. SRTP takes none that is older. */
const HISTORY = 1024;

interface Sent {
  packet: Buffer;
  marker: boolean;
  payloadType: number;
  sequence: number;
  timestamp: number;
  ssrc: number;
}

/** One track on its way to one viewer. */
export class Sender {
  readonly ssrc: number;
  readonly #kind: Kind;
  readonly #payloadType: number;
  readonly #unitsPerTick: number;
  readonly #send: (data: Buffer) => void;
  readonly #history: Sent[] = [];
  /** The time of the latest frame, and whether more of it is to come. */
  #frame = { time: -Infinity, open: false };
  #packets = 0;
  #bytes = 0;
  /** Each packet sent earns one retransmission, so a viewer can at most double what it is sent. */
  #credit = 0;

  constructor(kind: Kind, payloadType: number, send: (data: Buffer) => void) {
    this.ssrc = SSRC[kind];
    this.#kind = kind;
    this.#payloadType = payloadType;
    this.#unitsPerTick = kind === 'audio' ? 48_000 / TICKS_PER_SECOND : 1;
    this.#send = send;
  }

  get started(): boolean {
    return this.#packets > 0;
  }

  /** A frame has the time of its first packet, or one just after that of the frame before. */
  send(packet: Buffer, wanted: number, endsFrame: boolean): void {
    const time = this.#frame.open ? this.#frame.time : Math.max(wanted, this.#frame.time + TICKS_PER_MS);
    const marker = endsFrame && this.#kind === 'video';
    this.#frame = { time, open: !endsFrame };
    const [sequence, timestamp] = [this.#packets++ & 0xffff, Math.round(time * this.#unitsPerTick)];
    const sent = { packet, marker, payloadType: this.#payloadType, sequence, timestamp, ssrc: this.ssrc };
    this.#history[sequence % HISTORY] = sent;
    this.#bytes += packet.length - HEADER_SIZE;
    this.#credit = Math.min(HISTORY, this.#credit + 1);
    this.#transmit(sent);
  }

  resend(sequence: number): void {
    const sent = this.#history[sequence % HISTORY];
    if (sent?.sequence !== sequence || this.#credit === 0) return;
    this.#credit--;
    this.#transmit(sent);
  }

  /** Says what time it is on the track at `unixMs`, given the moment of time 0. */
  report(unixMs: number, zeroMs: number): void {
    const timestamp = Math.round((unixMs - zeroMs) * TICKS_PER_MS * this.#unitsPerTick);
    if (this.started) this.#send(senderReport(this.ssrc, unixMs, timestamp, this.#packets, this.#bytes));
  }

  #transmit(sent: Sent): void {
    writeHeader(sent.packet, sent);
    this.#send(sent.packet);
  }
}
