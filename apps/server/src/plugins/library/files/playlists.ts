import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { EddycastError } from '@eddycast/media';
import type { Buckets } from '@eddycast/storage';
import type { Place } from './names.js';

/** A month of 5-second slices is about this long. */
const MAX_BYTES = 64 << 20;

/** A line that is no tag, or the attribute of a tag (RFC 8216 4.1). */
const REFERENCES = /^[^#\s][^\r\n]*|(?<=^#EXT[^\r\n]*[:,]URI=")[^"\r\n]*/gm;

const unusable = (problem: string): EddycastError => new EddycastError('UNSUPPORTED_MEDIA', `The playlist ${problem}`);

/** An HLS media playlist in a bucket. Its text is kept, so that it can be served with nothing changed but its URIs. */
export class StoredPlaylist {
  readonly #place: Place;
  readonly #text: string;

  private constructor(place: Place, text: string) {
    this.#place = place;
    this.#text = text;
  }

  static async read(buckets: Buckets, place: Place): Promise<StoredPlaylist> {
    const chunks: Uint8Array[] = [];
    for await (const chunk of buckets.open(place.bucket).read(place.key, { start: 0, end: MAX_BYTES + 1 })) {
      chunks.push(chunk);
    }
    const bytes = Buffer.concat(chunks);
    if (bytes.length > MAX_BYTES) throw unusable(`is larger than ${MAX_BYTES} bytes`);
    const text = new TextDecoder().decode(bytes);
    if (!text.startsWith('#EXTM3U')) throw unusable('does not start with #EXTM3U');
    return new StoredPlaylist(place, text);
  }

  /** In seconds. */
  get duration(): number {
    const lengths = [...this.#text.matchAll(/^#EXTINF:\s*(\d+(?:\.\d*)?)/gm)];
    return Math.round(lengths.reduce((sum, [, seconds]) => sum + Number(seconds), 0) * 1000) / 1000;
  }

  /** The objects that make one file when they are put end to end. Throws `UNSUPPORTED_MEDIA` if they would not. */
  pieces(): Place[] {
    const [tag] = /^#EXT-X-(STREAM-INF|BYTERANGE|KEY(?!:METHOD=NONE))/m.exec(this.#text) ?? [];
    if (tag) throw unusable(`has ${tag}. It must be a media playlist of whole, plain segments`);
    const pieces = [...this.#text.matchAll(REFERENCES)].map(([uri]) => this.#resolve(uri));
    if (pieces.length === 0) throw unusable('has no segments');
    return pieces;
  }

  rewrite(uriOf: (place: Place) => string): string {
    return this.#text.replace(REFERENCES, (uri) => uriOf(this.#resolve(uri)));
  }

  #resolve(uri: string): Place {
    const path = unescape(uri.trim().replace(/[?#].*/, ''));
    const key = posix.join(posix.dirname(this.#place.key), path);
    if (/^([a-z][a-z\d+.-]*:|\/)/i.test(uri) || key.startsWith('../')) {
      throw unusable(`names ${JSON.stringify(uri.slice(0, 100))}, which is not a relative path within its bucket`);
    }
    return { ...this.#place, key };
  }
}
