import { PACKET_SIZE, SYNC_BYTE } from '../format.js';
import { tsKernel } from '../kernel.js';

export interface PacketConsumer {
  /** Whole packets, `stride` bytes apart in the kernel's memory. */
  packets(from: number, count: number, stride: number): void;
  /** Bytes that are no packet. A long stretch is reported in several pieces. */
  garbage(size: number): void;
  /** The start of a packet with which the input ends. */
  stub(bytes: Uint8Array): void;
}

/** Finds transport packets of 188, 192 or 204 bytes in a stream that is cut anywhere and may hold garbage. */
export class PacketFinder {
  readonly #consumer: PacketConsumer;
  /** The end of the last window, on which no decision could be made yet. */
  #carry: Uint8Array | undefined;
  #carried = 0;
  /** The distance between packets, or 0 while out of sync. */
  #stride = 0;

  constructor(consumer: PacketConsumer) {
    this.#consumer = consumer;
  }

  /** Reads from `offset` as much as fits in the kernel's window, and returns how much that was. */
  read(input: Uint8Array, offset: number, final: boolean): number {
    const { bytes, TS_IN, WINDOW, SYNC_LOOKAHEAD } = tsKernel();
    const carry = (this.#carry ??= new Uint8Array(SYNC_LOOKAHEAD + PACKET_SIZE));
    const taken = Math.min(input.length - offset, WINDOW - this.#carried);
    const end = TS_IN + this.#carried + taken;
    bytes.set(carry, TS_IN);
    bytes.set(taken === input.length ? input : input.subarray(offset, offset + taken), TS_IN + this.#carried);
    this.#carried = 0;

    const rest = this.#scan(TS_IN, end, final);
    if (final) {
      if (rest < end && this.#stride > 0 && bytes[rest] === SYNC_BYTE) this.#consumer.stub(bytes.subarray(rest, end));
      else if (rest < end) this.#consumer.garbage(end - rest);
      this.#stride = 0;
    } else {
      carry.set(bytes.subarray(rest, end));
      this.#carried = end - rest;
    }
    return taken;
  }

  #scan(at: number, end: number, final: boolean): number {
    const kernel = tsKernel();
    // From here on, what follows could still change whether a run of packets starts.
    const horizon = final ? end : end - kernel.SYNC_LOOKAHEAD;
    for (;;) {
      if (this.#stride === 0) {
        if (at >= horizon) return at;
        const found = kernel.findSync(at, horizon, end);
        if (found > at) this.#consumer.garbage(found - at);
        if (found === horizon) return found;
        this.#stride = kernel.strideAt(found, end);
        at = found;
      }

      const stride = this.#stride;
      const count = kernel.countPackets(at, end, stride);
      if (count > 0) this.#consumer.packets(at, count, stride);
      at += count * stride;
      if (at + PACKET_SIZE > horizon) return at;

      // No packet follows this one. It was cut short if a new run starts inside it, and is whole otherwise.
      const next = at + stride < end ? kernel.findSync(at + 1, at + PACKET_SIZE, end) : at + PACKET_SIZE;
      if (next === at + PACKET_SIZE) this.#consumer.packets(at, 1, stride);
      else this.#consumer.garbage(next - at);
      at = next === at + PACKET_SIZE && at + stride >= end ? end : next;
      this.#stride = 0;
    }
  }
}
