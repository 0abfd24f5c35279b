import type { DemuxSink } from '@eddycast/media';
import { FlvTagDecoder } from './tag-decoder.js';
import {
  FILE_HEADER_SIZE,
  HAS_AUDIO,
  HAS_VIDEO,
  invalidFlv,
  isFlv,
  readU24,
  readU32,
  TAG_HEADER_SIZE,
  TagType,
  TRAILER_SIZE,
} from './tag.js';

const ENCRYPTED = 0x20;

/** Reads an FLV file or stream, in pieces of any size. */
export class FlvDemuxer {
  readonly #sink: DemuxSink;
  readonly #decoder: FlvTagDecoder;
  readonly #onWarning: ((message: string) => void) | undefined;
  /** The next unit to read. A header is that of a tag, or of the file: streams that are joined repeat the latter. */
  #expecting: 'header' | 'body' = 'header';
  #size = TAG_HEADER_SIZE;
  /** Bytes to pass over first. */
  #skip = 0;
  /** The start of a unit that the last piece cut short. */
  #partial: Uint8Array | undefined;
  #filled = 0;
  /** How many bytes came before the current piece. */
  #position = 0;
  #begun = false;
  #type = 0;
  #timestamp = 0;

  /** `onWarning` hears of damage that was worked around. The wording may change. */
  constructor(sink: DemuxSink, options: { readonly onWarning?: (message: string) => void } = {}) {
    this.#sink = sink;
    this.#onWarning = options.onWarning;
    this.#decoder = new FlvTagDecoder(sink);
  }

  /**
   * Packets may be views of `bytes`, so do not write to it afterwards.
   *
   * @throws `INVALID_FLV` or `UNSUPPORTED_CODEC`, after delivering all that came before the fault.
   */
  push(bytes: Uint8Array): void {
    // Views of a plain array are cheaper to make than those of Node's Buffer.
    const input = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    for (;;) {
      const skipped = Math.min(this.#skip, input.length - at);
      this.#skip -= skipped;
      at += skipped;
      if (at === input.length) break;

      const size = this.#size;
      if (!this.#partial && at + size <= input.length) {
        this.#unit(input, at, this.#position + at);
        at += size;
        continue;
      }
      const unit = (this.#partial ??= new Uint8Array(size));
      const piece = input.subarray(at, at + size - this.#filled);
      unit.set(piece, this.#filled);
      this.#filled += piece.length;
      at += piece.length;
      if (this.#filled < size) break;
      this.#partial = undefined;
      this.#filled = 0;
      this.#unit(unit, 0, this.#position + at - size);
    }
    this.#position += input.length;
  }

  /**
   * Ends the input. An unfinished last tag, as a recorder leaves when it is cut off, is dropped with a warning.
   *
   * @throws `INVALID_FLV` if there was not even a file header.
   */
  flush(): void {
    if (!this.#begun) throw invalidFlv('it ends before the end of the file header');
    if (this.#partial || this.#expecting === 'body') this.#onWarning?.('The FLV is cut short in the middle of a tag');
    this.#partial = undefined;
    this.#filled = 0;
  }

  #unit(bytes: Uint8Array, at: number, position: number): void {
    if (this.#expecting === 'body') {
      const data = bytes.subarray(at, at + this.#size);
      this.#expectHeader(TRAILER_SIZE);
      this.#decoder.tag({ type: this.#type, timestamp: this.#timestamp, data });
    } else if (this.#begun && isTagHeader(bytes, at)) {
      this.#tagHeader(bytes, at);
    } else if (isFlv(bytes.subarray(at))) {
      this.#fileHeader(bytes, at);
    } else if (!this.#begun) {
      throw invalidFlv('it does not begin with "FLV"');
    } else {
      const type = bytes[at]! ^ ENCRYPTED;
      const encrypted = type === TagType.audio || type === TagType.video;
      throw invalidFlv(encrypted ? 'encrypted tags are not supported' : `there is no tag at byte ${position}`);
    }
  }

  /** FLV E.2. The unit is as long as a tag's header, so it reaches into what follows. */
  #fileHeader(bytes: Uint8Array, at: number): void {
    this.#begun = true;
    this.#expectHeader(Math.max(readU32(bytes, at + 5), FILE_HEADER_SIZE) + TRAILER_SIZE - TAG_HEADER_SIZE);
    const flags = bytes[at + 4]!;
    const kinds = { video: (flags & HAS_VIDEO) !== 0, audio: (flags & HAS_AUDIO) !== 0 };
    if (kinds.video || kinds.audio) this.#sink.announce(kinds);
  }

  #tagHeader(bytes: Uint8Array, at: number): void {
    const size = readU24(bytes, at + 1);
    this.#type = bytes[at]!;
    if (size === 0) return this.#expectHeader(TRAILER_SIZE);
    this.#timestamp = ((bytes[at + 7]! << 24) | readU24(bytes, at + 4)) >>> 0;
    this.#expecting = 'body';
    this.#size = size;
  }

  #expectHeader(skip: number): void {
    this.#expecting = 'header';
    this.#size = TAG_HEADER_SIZE;
    this.#skip = skip;
  }
}

/** A tag of a type that is new to us is told from damage by its stream id, which is always 0. */
function isTagHeader(bytes: Uint8Array, at: number): boolean {
  const type = bytes[at]!;
  if (type === TagType.video || type === TagType.audio || type === TagType.script) return true;
  return type < ENCRYPTED && readU24(bytes, at + 8) === 0;
}
