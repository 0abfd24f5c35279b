import { EXTENDED_TIMESTAMP, protocolError, readU24, readU32 } from './message.js';

/** The size of the message header in each chunk format (RTMP 5.3.1.2). */
const HEADER_SIZES = [11, 7, 3, 0];

/** Returned in place of an offset when the bytes that are needed are not all there. */
export const INCOMPLETE = -1;

/** The state that lets a chunk header leave out whatever has not changed, and the message being put together. */
export class ChunkStream {
  readonly id: number;
  type = 0;
  streamId = 0;
  timestamp = 0;
  length = 0;
  /** Holds the first `filled` bytes of the message. */
  body: Uint8Array | undefined;
  filled = 0;
  /** The last time field. After format 0 that is the timestamp itself (RTMP 5.3.1.2.4). */
  #delta = 0;
  #extended = false;

  constructor(id: number) {
    this.id = id;
  }

  /**
   * If all the chunks of a new message follow one another from `at`, moves their payloads together over the headers
   * between them, and returns where the last one ended. That needs no allocation, and the bytes are still in the cache.
   */
  joinInPlace(bytes: Uint8Array, at: number, chunkSize: number): number {
    const { length } = this;
    if (this.filled > 0 || (length > chunkSize && (this.#extended || this.id > 63))) return INCOMPLETE;
    const end = at + length + Math.max(0, Math.ceil(length / chunkSize) - 1);
    if (end > bytes.length) return INCOMPLETE;
    for (let header = at + chunkSize; header < end; header += chunkSize + 1) {
      if (bytes[header] !== (0xc0 | this.id)) return INCOMPLETE;
    }
    for (let to = at + chunkSize, from = to + 1; from < end; to += chunkSize, from += chunkSize + 1) {
      bytes.copyWithin(to, from, Math.min(from + chunkSize, end));
    }
    return end;
  }

  /** Applies the message header at `at` and returns where the payload begins. An incomplete one changes nothing. */
  readHeader(format: number, bytes: Uint8Array, at: number): number {
    if (format === 3) return this.#readRepeat(bytes, at);
    let end = at + HEADER_SIZES[format]!;
    if (end > bytes.length) return INCOMPLETE;
    let time = readU24(bytes, at);
    const extended = time === EXTENDED_TIMESTAMP;
    if (extended) {
      if (end + 4 > bytes.length) return INCOMPLETE;
      time = readU32(bytes, end);
      end += 4;
    }
    if (format < 2) {
      const length = readU24(bytes, at + 3);
      if (this.filled > 0 && length !== this.length) throw protocolError('a message began before the last one ended');
      this.length = length;
      this.type = bytes[at + 6]!;
    }
    // The one little-endian field of the protocol.
    if (format === 0)
      this.streamId = (bytes[at + 7]! | (bytes[at + 8]! << 8) | (bytes[at + 9]! << 16) | (bytes[at + 10]! << 24)) >>> 0;
    if (this.filled === 0) this.timestamp = format === 0 ? time : (this.timestamp + time) >>> 0;
    this.#delta = time;
    this.#extended = extended;
    return end;
  }

  #readRepeat(bytes: Uint8Array, at: number): number {
    const timestamp = this.filled === 0 ? (this.timestamp + this.#delta) >>> 0 : this.timestamp;
    let end = at;
    // The extended field should be repeated here. Older librtmp and OBS leave it out, and some encoders write the
    // timestamp in place of the delta, so the only way to tell is to look.
    if (this.#extended && (beginsLike(bytes, at, this.#delta) || beginsLike(bytes, at, timestamp))) {
      end += 4;
      if (end > bytes.length) return INCOMPLETE;
    }
    this.timestamp = timestamp;
    return end;
  }
}

/** Whether the bytes at `at`, as far as they go, spell a 32-bit value. */
function beginsLike(bytes: Uint8Array, at: number, value: number): boolean {
  for (let i = 0; i < 4 && at + i < bytes.length; i++) {
    if (bytes[at + i] !== ((value >>> (24 - 8 * i)) & 0xff)) return false;
  }
  return true;
}
