// A plain packetiser that shares no code with the product, for streams that `muxTs` would never write.
import { concatBytes } from '@eddycast/media';

export const VIDEO = 0x41;
export const AUDIO = 0x42;
export const PMT = 0x30;

const u16 = (value) => [value >> 8, value & 0xff];

export function bitwiseCrc(bytes) {
  let crc = 0xffffffff;
  for (const byte of bytes) {
    for (let bit = 7; bit >= 0; bit--) crc = ((crc << 1) ^ ((crc >>> 31) ^ ((byte >> bit) & 1) ? 0x04c11db7 : 0)) >>> 0;
  }
  return crc;
}

export function section(tableId, id, body, current = 1) {
  const bytes = [tableId, ...u16(0xb000 + body.length + 9), ...u16(id), 0xc0 + current, 0, 0, ...body];
  const crc = bitwiseCrc(bytes);
  return [...bytes, ...u16(crc >>> 16), ...u16(crc & 0xffff)];
}

/** Each stream is its type, its PID and its descriptors. */
export function pmtSection(streams, { program = 1, info = [], current = 1 } = {}) {
  const entries = streams.flatMap(([type, pid, more = []]) => [type, ...u16(pid), ...u16(more.length), ...more]);
  return section(2, program, [...u16(VIDEO), ...u16(info.length), ...info, ...entries], current);
}

function time(prefix, value) {
  const bits = BigInt.asUintN(33, BigInt(value)).toString(2).padStart(33, '0');
  const field = `${prefix}${bits.slice(0, 3)}1${bits.slice(3, 18)}1${bits.slice(18)}1`;
  return field.match(/.{8}/g).map((byte) => parseInt(byte, 2));
}

export class ReferenceWriter {
  packets = [];
  #counters = new Map();

  /** Writes a unit in packets of at most `room` bytes of payload. */
  unit(pid, bytes, room = 184) {
    for (let at = 0; at < bytes.length; at += room) {
      const payload = bytes.slice(at, at + room);
      const counter = this.#counters.get(pid) ?? 0;
      this.#counters.set(pid, (counter + 1) % 16);
      const packet = new Uint8Array(188).fill(0xff);
      const stuffed = payload.length < 184;
      packet.set([0x47, ...u16((at === 0 ? 0x4000 : 0) + pid), (stuffed ? 0x30 : 0x10) + counter]);
      if (stuffed) packet.set([183 - payload.length, 0], 4);
      packet.set(payload, 188 - payload.length);
      this.packets.push(packet);
    }
    return this;
  }

  /** Each program is its number and the PID of its PMT. */
  pat(programs = [[1, PMT]]) {
    return this.unit(0, [0, ...section(0, 1, programs.flat().flatMap(u16))]);
  }

  pmt(streams, options) {
    return this.unit(PMT, [0, ...pmtSection(streams, options)]);
  }

  tables(...streams) {
    return this.pat().pmt(streams);
  }

  /** `length` overrides the declared size of the payload, and `null` leaves it open. */
  pes(pid, payload, { pts, dts, length = payload.length, room } = {}) {
    const both = dts !== undefined;
    const times = pts === undefined ? [] : both ? [...time('0011', pts), ...time('0001', dts)] : time('0010', pts);
    const declared = length === null ? 0 : (3 + times.length + length) & 0xffff;
    const flags = pts === undefined ? 0 : both ? 0xc0 : 0x80;
    const header = [0, 0, 1, pid === VIDEO ? 0xe0 : 0xc0, ...u16(declared), 0x80, flags, times.length, ...times];
    return this.unit(pid, concatBytes([Uint8Array.from(header), payload]), room);
  }

  bytes() {
    return concatBytes(this.packets);
  }
}
