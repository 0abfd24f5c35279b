// Facts of ISO 13818-1 that reading and writing share.

export const PACKET_SIZE = 188;
export const PAYLOAD_SIZE = 184;
export const SYNC_BYTE = 0x47;
export const PAT_PID = 0;

export const TABLE_ID = { pat: 0, pmt: 2 } as const;
export const DESCRIPTOR_TAG = { registration: 0x05, extension: 0x7f } as const;

/** Timestamps have 33 bits, and wrap after 26.5 hours. */
export const TIME_RANGE = 2 ** 33;

/** A time modulo 2^33, for negative times too. */
export function wrapTime(time: number): number {
  return time - Math.floor(time / TIME_RANGE) * TIME_RANGE;
}

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  return crc;
});

/** The CRC of annex A. Over a whole section, its own CRC included, it is 0. */
export function crc32(bytes: Iterable<number>): number {
  let crc = -1;
  for (const byte of bytes) crc = (crc << 8) ^ CRC_TABLE[(crc >>> 24) ^ byte]!;
  return crc >>> 0;
}
