import { blankRtp } from './packet.js';

/** With RTP, SRTP, UDP and IPv6 around it, this stays under the 1,280 bytes that every path carries. */
export const MAX_PAYLOAD = 1200;
const MAX_PICTURE_BYTES = 16 << 20;
const [STAP_A, FU_A] = [24, 28];
const [FIRST, LAST] = [0x80, 0x40];

export const unitType = (unit: Uint8Array): number => unit[0]! & 31;

/** The NAL units of a packet's data. */
export function splitUnits(data: Uint8Array): Uint8Array[] {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const units: Uint8Array[] = [];
  for (let at = 0, end; at + 4 < data.length; at = end) {
    end = at + 4 + view.getUint32(at);
    if (end > at + 4) units.push(data.subarray(at + 4, end));
  }
  return units;
}

/** The RTP packets of one picture, in the non-interleaved mode of RFC 6184, with blank headers. */
export function packetise(units: readonly Uint8Array[]): Buffer[] {
  const packets: Buffer[] = [];
  let group: Uint8Array[] = [];
  let size = 1;
  const flush = (): void => {
    if (group.length > 0) packets.push(group.length === 1 ? blankRtp(group[0]!) : aggregate(group));
    [group, size] = [[], 1];
  };
  // H.264 leaves the other types unspecified, and RTP has its own use for them.
  for (const unit of units.filter((it) => unitType(it) > 0 && unitType(it) < STAP_A)) {
    if (size + 2 + unit.length > MAX_PAYLOAD) flush();
    if (unit.length > MAX_PAYLOAD) {
      for (const packet of fragment(unit)) packets.push(packet);
    } else {
      group.push(unit);
      size += 2 + unit.length;
    }
  }
  flush();
  return packets;
}

function aggregate(units: Uint8Array[]): Buffer {
  const importance = Math.max(...units.map((unit) => unit[0]! & 0x60));
  const sized = units.flatMap((unit) => [Uint8Array.of(unit.length >> 8, unit.length), unit]);
  return blankRtp(Uint8Array.of(importance | STAP_A), ...sized);
}

function fragment(unit: Uint8Array): Buffer[] {
  const count = Math.ceil((unit.length - 1) / (MAX_PAYLOAD - 2));
  const edge = (i: number): number => 1 + Math.floor((i * (unit.length - 1)) / count);
  return Array.from({ length: count }, (_, i) => {
    const header = unitType(unit) | (i === 0 ? FIRST : 0) | (i === count - 1 ? LAST : 0);
    return blankRtp(Uint8Array.of((unit[0]! & 0xe0) | FU_A, header), unit.subarray(edge(i), edge(i + 1)));
  });
}

/** Joins the payloads of one picture, which come in order. */
export class Depacketiser {
  #units: Uint8Array[] = [];
  #fragments: Uint8Array[] | undefined;
  #bytes = 0;
  #broken = false;

  add(payload: Uint8Array): void {
    const type = unitType(payload);
    this.#broken ||= (this.#bytes += payload.length) > MAX_PICTURE_BYTES || (type !== FU_A && !!this.#fragments);
    if (this.#broken) return;
    if (type === FU_A) this.#addFragment(payload);
    else if (type === STAP_A) this.#addAggregate(payload);
    else if (type > 0 && type < STAP_A) this.#units.push(payload);
  }

  /** The picture's units, each after its 4-byte length. Undefined if a piece was missing or malformed. */
  finish(): Buffer | undefined {
    const slice = this.#units.find((unit) => unitType(unit) === 1 || unitType(unit) === 5);
    // The first bit of a slice header says whether it starts at the first macroblock.
    if (this.#broken || this.#fragments || (slice && !(slice[1]! & 0x80))) return undefined;
    const data = Buffer.allocUnsafeSlow(this.#units.reduce((sum, { length }) => sum + 4 + length, 0));
    let at = 0;
    for (const unit of this.#units) {
      data.set(unit, data.writeUInt32BE(unit.length, at));
      at += 4 + unit.length;
    }
    return data;
  }

  #addAggregate(payload: Uint8Array): void {
    for (let at = 1, end; at < payload.length; at = end) {
      end = at + 2 + ((payload[at]! << 8) | (payload[at + 1] ?? 0));
      if (end > payload.length) this.#broken = true;
      else if (end > at + 2) this.#units.push(payload.subarray(at + 2, end));
    }
  }

  #addFragment(payload: Uint8Array): void {
    const header = payload[1] ?? 0;
    this.#broken = payload.length < 2 || Boolean(header & FIRST) === Boolean(this.#fragments);
    if (this.#broken) return;
    this.#fragments ??= [Uint8Array.of((payload[0]! & 0xe0) | (header & 31))];
    this.#fragments.push(payload.subarray(2));
    if (!(header & LAST)) return;
    this.#units.push(Buffer.concat(this.#fragments));
    this.#fragments = undefined;
  }
}
