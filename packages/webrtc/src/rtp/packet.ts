export const HEADER_SIZE = 12;

/** RFC 3550 5.1. */
export interface RtpPacket {
  readonly marker: boolean;
  readonly payloadType: number;
  readonly sequence: number;
  readonly timestamp: number;
  readonly ssrc: number;
  /** Header extensions in the one-byte form (RFC 8285 4.2). */
  readonly extensions: Buffer | undefined;
  /** Without its padding. */
  readonly payload: Buffer;
}

/** RFC 5761 4. */
export const isRtcp = (data: Buffer): boolean => data.length >= 2 && data[1]! >= 192 && data[1]! <= 223;

/** Gives nothing for a malformed packet. */
export function readRtp(data: Buffer): RtpPacket | undefined {
  if (data.length < HEADER_SIZE || data[0]! >> 6 !== 2) return undefined;
  let start = HEADER_SIZE + 4 * (data[0]! & 15);
  let extensions: Buffer | undefined;
  if (data[0]! & 0x10) {
    if (start + 4 > data.length) return undefined;
    const end = start + 4 + 4 * data.readUInt16BE(start + 2);
    if (data.readUInt16BE(start) === 0xbede) extensions = data.subarray(start + 4, end);
    start = end;
  }
  const end = data.length - (data[0]! & 0x20 ? data.at(-1)! : 0);
  if (start > end) return undefined;
  return {
    marker: data[1]! >= 0x80,
    payloadType: data[1]! & 0x7f,
    sequence: data.readUInt16BE(2),
    timestamp: data.readUInt32BE(4),
    ssrc: data.readUInt32BE(8),
    extensions,
    payload: data.subarray(start, end),
  };
}

/** The value of a 16-bit header extension. */
export function readExtension({ extensions }: RtpPacket, id: number): number | undefined {
  for (let at = 0; extensions && at + 3 <= extensions.length;) {
    const head = extensions[at]!;
    if (head === ((id << 4) | 1)) return extensions.readUInt16BE(at + 1);
    at += head === 0 ? 1 : 2 + (head & 15);
  }
  return undefined;
}

/** A packet whose header is yet to be written. */
export function blankRtp(...payload: Uint8Array[]): Buffer {
  return Buffer.concat([BLANK_HEADER, ...payload]);
}

const BLANK_HEADER = new Uint8Array(HEADER_SIZE);

/** Numbers are taken modulo the width of their fields. */
export function writeHeader(packet: Buffer, header: Omit<RtpPacket, 'extensions' | 'payload'>): void {
  packet[0] = 0x80;
  packet[1] = header.payloadType | (header.marker ? 0x80 : 0);
  packet.writeUInt16BE(header.sequence & 0xffff, 2);
  packet.writeUInt32BE(header.timestamp >>> 0, 4);
  packet.writeUInt32BE(header.ssrc, 8);
}
