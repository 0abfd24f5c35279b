import { createAudioTrack, equalBytes, readAudioFrameHeader, type AudioCodec, type AudioTrack } from '@eddycast/media';
import { tsKernel } from '../kernel.js';
import { readOpusControlHeader } from '../opus.js';
import type { AudioTimer } from './audio-timer.js';
import type { FrameReader, Stamp } from './pes-reader.js';
import { Slab } from './slab.js';

const BLOCK_SIZE = 64 * 1024;

/** The bytes that it takes to tell whether a header is there. */
const HEADER_SIZES: Record<AudioCodec, number> = { aac: 7, mp3: 4, opus: 2, ac3: 12, eac3: 12 };

interface FrameHeader {
  readonly headerSize: number;
  readonly frameSize: number;
  readonly config: Uint8Array;
}

/** Cuts a self-framing audio stream into frames, wherever its PES packets begin and end. */
export class AudioReader implements FrameReader {
  readonly #codec: AudioCodec;
  readonly #readHeader: (data: Uint8Array, offset: number) => FrameHeader | undefined;
  readonly #timer: AudioTimer;
  readonly #warn: (message: string) => void;
  readonly #slab = new Slab(BLOCK_SIZE);
  /** Where in the slab PES packets start that no frame has reached yet. */
  #starts: { offset: number; pts: number | undefined }[] = [];
  #track: AudioTrack | undefined;
  /** Bytes other than padding that were skipped since the last frame. */
  #skipped = 0;
  /** The size that the slab must reach before it is worth another look. */
  #needed = 0;

  /** `config` is for Opus, whose frames do not carry it. */
  constructor(codec: AudioCodec, config: Uint8Array | undefined, timer: AudioTimer, warn: (message: string) => void) {
    this.#codec = codec;
    this.#timer = timer;
    this.#warn = warn;
    this.#readHeader = (data, offset) => {
      if (codec !== 'opus') return readAudioFrameHeader(codec, data, offset);
      const header = readOpusControlHeader(data, offset);
      return header && config && { ...header, config };
    };
  }

  begin(stamp: Stamp | undefined): void {
    const offset = this.#slab.length;
    const empty = this.#starts.at(-1)?.offset === offset ? this.#starts.pop() : undefined;
    this.#starts.push({ offset, pts: stamp?.pts ?? empty?.pts });
  }

  write(from: number, to: number): void {
    this.#slab.append(tsKernel().bytes, from, to);
    if (this.#slab.length >= this.#needed) this.#read(false);
  }

  overran(): void {
    // Frames state their own size, so padding is skipped as it comes.
  }

  interrupt(): void {
    this.#read(true);
  }

  end(): void {
    this.#read(true);
    this.#timer.end();
  }

  #read(final: boolean): void {
    const data = this.#slab.view();
    const lookahead = final ? 0 : HEADER_SIZES[this.#codec];
    let at = 0;
    this.#needed = 0;
    while (at < data.length && at + lookahead <= data.length) {
      const header = this.#readHeader(data, at);
      if (header) {
        const end = at + header.frameSize;
        const expected = this.#isExpected(header, at);
        // An E-AC-3 frame is whole only once the next header shows that no further substream belongs to it.
        const needed = expected && this.#codec !== 'eac3' ? end : end + lookahead;
        if (needed > data.length && !final) {
          this.#needed = needed - at;
          break;
        }
        if (end <= data.length && (expected || end === data.length || this.#follows(header, data, end))) {
          this.#emit(header, data, at);
          at = end;
          continue;
        }
      }
      if (data[at] !== 0xff && data[at] !== 0) this.#skipped++;
      at++;
    }
    this.#slab.take(at);
    this.#forgetStarts(at, final);
  }

  /** Sync words are short enough to occur by chance, so one in another place is believed only if a second follows. */
  #isExpected({ config }: FrameHeader, at: number): boolean {
    if (this.#track && this.#skipped === 0 && equalBytes(config, this.#track.config)) return true;
    return this.#starts.some(({ offset }) => offset === at);
  }

  #follows({ config }: FrameHeader, data: Uint8Array, at: number): boolean {
    const next = this.#readHeader(data, at);
    // The config of E-AC-3 depends on substreams that may not have come yet.
    return next !== undefined && (this.#codec === 'eac3' || equalBytes(next.config, config));
  }

  #emit({ headerSize, frameSize, config }: FrameHeader, data: Uint8Array, at: number): void {
    if (this.#track && this.#skipped > 0) this.#warn(`Skipped audio data that is not ${this.#codec}`);
    this.#skipped = 0;
    if (!this.#track || !equalBytes(config, this.#track.config)) this.#track = createAudioTrack(this.#codec, config);
    let pts: number | undefined;
    while (this.#starts.length > 0 && this.#starts[0]!.offset <= at) pts = this.#starts.shift()!.pts;
    if (frameSize > headerSize) this.#timer.frame(this.#track, data.subarray(at + headerSize, at + frameSize), pts);
  }

  #forgetStarts(taken: number, final: boolean): void {
    if (final) {
      if (this.#skipped > 0) this.#warn(`Skipped audio data that is not a whole ${this.#codec} frame`);
      this.#skipped = 0;
      this.#starts = [];
    }
    while (this.#starts.length > 1 && this.#starts[1]!.offset <= taken) this.#starts.shift();
    for (const start of this.#starts) start.offset -= taken;
  }
}
