import type { Unwrapper } from '@eddycast/media';
import { TIME_RANGE, wrapTime } from '../format.js';
import { tsKernel } from '../kernel.js';

/** The unwrapped times in a PES header. They are those of the first frame that starts in its payload. */
export interface Stamp {
  readonly dts: number;
  readonly pts: number;
}

/** Cuts the payloads of one stream's PES packets into frames. */
export interface FrameReader {
  /** A new PES packet's payload follows. */
  begin(stamp: Stamp | undefined): void;
  /** Payload in the kernel's memory. */
  write(from: number, to: number): void;
  /** The last bytes lay past the length that their PES packet declared, and may be padding. */
  overran(size: number): void;
  /** Bytes are missing, so that the unfinished frame is of no use. */
  interrupt(): void;
  /** Nothing follows for now. */
  end(): void;
}

const FIXED_HEADER_SIZE = 9;

/** Stream IDs of padding and of private_stream_2, which have no further header and no media. */
const NOT_MEDIA = [0xbe, 0xbf];

function readTime(header: Uint8Array, at: number): number {
  const low =
    (header[at + 1]! << 22) | ((header[at + 2]! >> 1) << 15) | (header[at + 3]! << 7) | (header[at + 4]! >> 1);
  return ((header[at]! >> 1) & 7) * 2 ** 30 + low;
}

/** Takes the PES headers (ISO 13818-1 2.4.3.6) out of the bytes of one PID, however they are cut. */
export class PesReader {
  readonly #frames: FrameReader;
  readonly #timeline: Unwrapper;
  readonly #onFault: (fault: 'header' | 'scrambled') => void;
  readonly #header = new Uint8Array(FIXED_HEADER_SIZE + 255);
  #state: 'skipping' | 'header' | 'payload' = 'skipping';
  #headerSize = 0;
  /** Payload still to come by the declared length. Encoders get long ones wrong, so it never cuts a frame short. */
  #remaining: number | undefined;

  constructor(frames: FrameReader, timeline: Unwrapper, onFault: (fault: 'header' | 'scrambled') => void) {
    this.#frames = frames;
    this.#timeline = timeline;
    this.#onFault = onFault;
  }

  /** Whether the current PES packet has less than it declared. */
  get unfinished(): boolean {
    return this.#state === 'header' || (this.#state === 'payload' && (this.#remaining ?? 0) > 0);
  }

  /** Whether the current PES packet had a good header, and nothing has interrupted it. */
  get readable(): boolean {
    return this.#state === 'payload';
  }

  start(): void {
    this.#close();
    this.#state = 'header';
    this.#headerSize = 0;
  }

  write(from: number, to: number): void {
    if (this.#state === 'header') from = this.#readHeader(from, to);
    if (this.#state !== 'payload' || from === to) return;
    if (this.#remaining !== undefined) this.#remaining -= to - from;
    this.#frames.write(from, to);
  }

  /** Drops the unfinished frame, and all else up to the next PES packet. */
  interrupt(): void {
    this.#state = 'skipping';
    this.#frames.interrupt();
  }

  /** Gives up the last frame as whole, and skips to the next PES packet. */
  end(): void {
    this.#close();
    this.#frames.end();
  }

  #close(): void {
    if (this.#state === 'payload' && (this.#remaining ?? 0) < 0) this.#frames.overran(-this.#remaining!);
    this.#state = 'skipping';
  }

  #readHeader(from: number, to: number): number {
    const { bytes } = tsKernel();
    const header = this.#header;
    let size = this.#headerSize;
    while (from < to && size < FIXED_HEADER_SIZE) header[size++] = bytes[from++]!;
    const wanted = FIXED_HEADER_SIZE + header[8]!;
    while (from < to && size < wanted) header[size++] = bytes[from++]!;
    this.#headerSize = size;
    if (size < wanted) return from;

    this.#state = 'skipping';
    const hasPrefix = header[0] === 0 && header[1] === 0 && header[2] === 1;
    if (hasPrefix && NOT_MEDIA.includes(header[3]!)) return from;
    if (!hasPrefix || header[6]! >> 4 !== 0b1000) {
      this.#onFault(hasPrefix && header[6]! >> 6 === 0b10 ? 'scrambled' : 'header');
      return from;
    }
    const length = (header[4]! << 8) | header[5]!;
    this.#remaining = length === 0 ? undefined : length + 6 - this.#headerSize;
    this.#state = 'payload';
    this.#frames.begin(this.#readStamp());
    return from;
  }

  #readStamp(): Stamp | undefined {
    const header = this.#header;
    if (!(header[7]! & 0x80) || this.#headerSize < 14) return undefined;
    const rawPts = readTime(header, 9);
    const rawDts = header[7]! & 0x40 && this.#headerSize >= 19 ? readTime(header, 14) : rawPts;
    const dts = this.#timeline.unwrap(rawDts);
    // Either may wrap before the other, so the PTS is placed at its nearest to the DTS.
    return { dts, pts: dts + wrapTime(rawPts - rawDts + TIME_RANGE / 2) - TIME_RANGE / 2 };
  }
}
