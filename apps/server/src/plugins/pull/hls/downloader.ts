import { createDecipheriv } from 'node:crypto';
import { EddycastError } from '@eddycast/media';
import type { Resource } from 'm3u8-parser';
import { sourceFailed, type Attempt } from '../sources/attempt.js';
import { get, readAll } from '../sources/fetch.js';
import type { Listed } from './follow.js';
import { resolve } from './playlist.js';

const MAX_SEGMENT_MIB = 128;

/** Fetches the segments and headers of one rendition, and decrypts them. */
export class Downloader {
  readonly #attempt: Attempt;
  #key: { url: string; bytes: Buffer } | undefined;

  constructor(attempt: Attempt) {
    this.#attempt = attempt;
  }

  /** `resource` is the listed segment, or its header. */
  async read({ playlist, sequence }: Listed, { uri, byterange, key }: Resource): Promise<Buffer> {
    if (key && key.method !== 'AES-128') {
      const message = `HLS that is encrypted with ${key.method} cannot be pulled. AES-128 can`;
      throw new EddycastError('UNSUPPORTED_MEDIA', message);
    }
    const from = byterange?.offset ?? 0;
    const range = byterange && { range: `bytes=${from}-${from + byterange.length - 1}` };
    const answer = await get(this.#attempt, resolve(playlist, uri), range);
    const body = await readAll(answer, 'segment', MAX_SEGMENT_MIB);
    const bytes = byterange && answer.status === 200 ? body.subarray(from, from + byterange.length) : body;
    if (!key) return bytes;

    // RFC 8216 5.2: with no IV, it is the sequence number.
    const iv = Buffer.alloc(16);
    if (key.iv) key.iv.forEach((word, i) => iv.writeUInt32BE(word, 4 * i));
    else iv.writeBigUInt64BE(BigInt(sequence), 8);
    const secret = await this.#keyAt(resolve(playlist, key.uri));
    try {
      const decipher = createDecipheriv('aes-128-cbc', secret, iv);
      return Buffer.concat([decipher.update(bytes), decipher.final()]);
    } catch {
      throw sourceFailed('A segment cannot be decrypted with the key that the playlist names');
    }
  }

  async #keyAt(url: string): Promise<Buffer> {
    if (this.#key?.url !== url) this.#key = { url, bytes: await readAll(await get(this.#attempt, url), 'key', 1) };
    return this.#key.bytes;
  }
}
