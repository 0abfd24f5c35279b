import { promisify } from 'node:util';
import { constants, crc32, deflateRaw, deflateRawSync } from 'node:zlib';

const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3]);
/** Above this, compressing would hold up the event loop. */
const MAX_SYNC_BYTES = 64 << 10;

/**
 * A playlist that is rendered and compressed once, for all viewers. A viewer's own lines, which hold its token, are
 * added to the end of the gzip stream as a stored block (RFC 1951 3.2.4).
 */
export class PlaylistBody {
  readonly #plain: Buffer;
  #deflated: Buffer | Promise<Buffer> | undefined;
  #checksum = 0;
  #whole: Buffer | undefined;

  constructor(bytes: Uint8Array) {
    this.#plain = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  plain(tail: string): Buffer {
    return tail ? Buffer.concat([this.#plain, Buffer.from(tail)]) : this.#plain;
  }

  gzip(tail: string): Buffer | Promise<Buffer> {
    if (!this.#deflated) {
      const small = this.#plain.length <= MAX_SYNC_BYTES;
      const options = { finishFlush: constants.Z_SYNC_FLUSH, level: small ? 6 : 1 };
      this.#deflated = small ? deflateRawSync(this.#plain, options) : promisify(deflateRaw)(this.#plain, options);
      this.#checksum = crc32(this.#plain);
    }
    const deflated = this.#deflated;
    const finish = (head: Buffer): Buffer =>
      tail ? this.#finish(head, tail) : (this.#whole ??= this.#finish(head, ''));
    return deflated instanceof Promise ? deflated.then(finish) : finish(deflated);
  }

  #finish(deflated: Buffer, text: string): Buffer {
    const tail = Buffer.from(text);
    const trailer = Buffer.alloc(8);
    trailer.writeUInt32LE(text ? crc32(tail, this.#checksum) : this.#checksum, 0);
    trailer.writeUInt32LE(this.#plain.length + tail.length, 4);
    return Buffer.concat([GZIP_HEADER, deflated, ...lastBlock(tail), trailer]);
  }
}

function lastBlock(bytes: Buffer): Buffer[] {
  // A long query in the report of each of many renditions is more than a stored block holds.
  if (bytes.length > 0xffff) return [deflateRawSync(bytes)];
  const header = Buffer.from([1, 0, 0, 0, 0]);
  header.writeUInt16LE(bytes.length, 1);
  header.writeUInt16LE(bytes.length ^ 0xffff, 3);
  return [header, bytes];
}
