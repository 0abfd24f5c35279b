const encoder = new TextEncoder();
const ZERO = 0x30;

/** Builds UTF-8 text in place. A day-long playlist costs several times less this way than as a string. */
export class TextWriter {
  #bytes: Uint8Array<ArrayBuffer>;
  #view: DataView;
  #length = 0;

  constructor(capacity = 1024) {
    this.#bytes = new Uint8Array(capacity);
    this.#view = new DataView(this.#bytes.buffer);
  }

  /** In bytes. */
  get length(): number {
    return this.#length;
  }

  /** A view of what has been written. */
  result(): Uint8Array<ArrayBuffer> {
    return this.#bytes.subarray(0, this.#length);
  }

  text(text: string): void {
    this.#reserve(text.length * 3);
    const bytes = this.#bytes;
    let at = this.#length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 0x7f) {
        at += encoder.encodeInto(text.slice(i), bytes.subarray(at)).written;
        break;
      }
      bytes[at++] = code;
    }
    this.#length = at;
  }

  /** Writes text that was prepared with {@link phrase}, four bytes at a time. */
  phrase({ words, length }: Phrase): void {
    this.#reserve(words.length * 4);
    const view = this.#view;
    for (let i = 0, at = this.#length; i < words.length; i++, at += 4) view.setInt32(at, words[i]!, true);
    this.#length += length;
  }

  /** Writes a whole number that is not negative, with leading zeros up to `width` digits. */
  integer(value: number, width = 1): void {
    if (value > 0x7fffffff) return this.text(String(value).padStart(width, '0'));
    let digits = 1;
    for (let power = 10; power <= value; power *= 10) digits++;
    if (digits < width) digits = width;
    this.#reserve(digits);
    const bytes = this.#bytes;
    const start = this.#length;
    this.#length += digits;
    for (let at = start + digits - 1, rest = value | 0; at >= start; at--) {
      const next = (rest / 10) | 0;
      bytes[at] = ZERO + rest - next * 10;
      rest = next;
    }
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const larger = new Uint8Array(Math.max(this.#bytes.length * 2, this.#length + count));
    larger.set(this.result());
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }
}

/** Text that is encoded once, to be written many times. */
export interface Phrase {
  readonly words: readonly number[];
  readonly length: number;
}

/** Prepares text for {@link TextWriter.phrase}. */
export function phrase(text: string): Phrase {
  const bytes = encoder.encode(text);
  const words: number[] = [];
  for (let at = 0; at < bytes.length; at++) words[at >> 2] = (words[at >> 2] ?? 0) | (bytes[at]! << ((at & 3) * 8));
  return { words, length: bytes.length };
}
