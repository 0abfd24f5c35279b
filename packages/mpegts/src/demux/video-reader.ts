import { EddycastError } from '@eddycast/media';
import { PAYLOAD_SIZE } from '../format.js';
import { tsKernel } from '../kernel.js';
import { NAL_SYNTAX, type NalCodec, type NalSyntax } from '../nal.js';
import type { FrameReader, Stamp } from './pes-reader.js';
import type { PictureTimer } from './picture-timer.js';
import { Slab, type Allocate } from './slab.js';

/** The largest access unit that is read. */
export const MAX_PICTURE_SIZE = 16 * 1024 * 1024;

export const BLOCK_SIZE = 256 * 1024;
const LENGTH_SIZE = 4;
const START_CODE_SIZE = 3;
const NONE = -1;

/** The times of a PES packet, until a picture has taken them. */
interface Offer {
  stamp: Stamp | undefined;
}

export function pictureTooLarge(): EddycastError {
  return new EddycastError('LIMIT_EXCEEDED', `A picture in the stream is over ${MAX_PICTURE_SIZE / 2 ** 20} MiB`);
}

function claim(offer: Offer | undefined): Stamp | undefined {
  const stamp = offer?.stamp;
  if (offer) offer.stamp = undefined;
  return stamp;
}

/**
 * Cuts an Annex B stream into access units, wherever its PES packets begin and end. The kernel finds the start codes,
 * and they become lengths in the one copy that takes each NAL unit out of the kernel's memory.
 */
export class VideoReader implements FrameReader {
  readonly #syntax: NalSyntax;
  readonly #timer: PictureTimer;
  readonly #slab: Slab;
  /** Zeros at the end of the last write, which may be the beginning of a start code. */
  #zeros = 0;
  #offer: Offer = { stamp: undefined };
  #earlierOffer = this.#offer;
  #pesBytes = 0;

  /** Where in the slab the open NAL unit's length goes, and the offer in force at its start code. */
  #unit = NONE;
  #unitOffer: Offer | undefined;
  #unitPlaced = false;

  #stamp: Stamp | undefined;
  /** A picture is `headless` if its first slice never came. */
  #picture: 'none' | 'whole' | 'headless' = 'none';
  /** Where the next access unit starts, unless another slice of this one follows. */
  #cut = NONE;
  #cutOffer: Offer | undefined;

  constructor(codec: NalCodec, timer: PictureTimer, allocate?: Allocate) {
    this.#slab = new Slab(BLOCK_SIZE, allocate);
    this.#syntax = NAL_SYNTAX[codec];
    this.#timer = timer;
  }

  begin(stamp: Stamp | undefined): void {
    this.#earlierOffer = this.#offer;
    this.#offer = { stamp };
    this.#pesBytes = 0;
  }

  write(from: number, to: number): void {
    const kernel = tsKernel();
    const { bytes } = kernel;
    let at = from;
    if (this.#zeros >= 2 && bytes[at] === 1) at += 1;
    else if (this.#zeros >= 1 && at + 1 < to && bytes[at] === 0 && bytes[at + 1] === 1) at += 2;
    if (at > from) this.#openUnit(this.#pesBytes + at - from);
    for (;;) {
      const code = kernel.nextStartCode(at, to);
      this.#append(bytes, at, code);
      if (code === to) break;
      at = code + START_CODE_SIZE;
      this.#openUnit(START_CODE_SIZE);
    }
    if (bytes[to - 1] !== 0) this.#zeros = 0;
    else if (to - from === 1) this.#zeros++;
    else this.#zeros = bytes[to - 2] === 0 ? 2 : 1;
    this.#pesBytes += to - from;
  }

  overran(size: number): void {
    const end = this.#slab.length - size;
    if (size >= PAYLOAD_SIZE || this.#unit === NONE || end <= this.#unit + LENGTH_SIZE) return;
    const excess = this.#slab.view().subarray(end);
    if (excess.every((byte) => byte === 0xff)) this.#slab.truncate(end);
  }

  interrupt(): void {
    if (this.#cut !== NONE) this.#emit(this.#cut);
    this.#slab.truncate(0);
    this.#picture = 'none';
    this.#unit = NONE;
    this.#forgetPosition();
  }

  end(): void {
    this.#closeUnit();
    // Units that no slice has followed yet stay for the next picture.
    if (this.#picture !== 'none') this.#emit(this.#cut === NONE ? this.#slab.length : this.#cut);
    this.#forgetPosition();
    this.#timer.end();
  }

  #forgetPosition(): void {
    this.#zeros = 0;
    this.#stamp = this.#offer.stamp = undefined;
  }

  #append(bytes: Uint8Array, from: number, to: number): void {
    if (this.#unit === NONE || from === to) return;
    this.#slab.append(bytes, from, to);
    if (!this.#unitPlaced && this.#slab.length - this.#unit >= LENGTH_SIZE + 3) this.#placeUnit();
    this.#checkSize();
  }

  #checkSize(): void {
    if (this.#slab.length <= MAX_PICTURE_SIZE) return;
    this.interrupt();
    throw pictureTooLarge();
  }

  /** `codeBytes` is how much of the start code is in the current PES packet, or more. */
  #openUnit(codeBytes: number): void {
    this.#closeUnit();
    const straddles = codeBytes < START_CODE_SIZE && this.#earlierOffer.stamp;
    this.#unitOffer = straddles ? this.#earlierOffer : this.#offer;
    this.#unit = this.#slab.length;
    this.#unitPlaced = false;
    this.#slab.extend(LENGTH_SIZE);
  }

  #closeUnit(): void {
    if (this.#unit === NONE) return;
    const slab = this.#slab;
    // No NAL unit ends in a zero: these are padding, or the beginning of the next start code.
    let end = slab.length;
    while (end > this.#unit + LENGTH_SIZE && slab.at(end - 1) === 0) end--;
    const size = end - this.#unit - LENGTH_SIZE;
    slab.truncate(size > 0 ? end : this.#unit);
    if (size > 0) {
      if (!this.#unitPlaced) this.#placeUnit();
      slab.setUint32(this.#unit, size);
    }
    this.#unit = NONE;
  }

  /** Decides from its first bytes which access unit the open NAL unit belongs to. */
  #placeUnit(): void {
    this.#unitPlaced = true;
    const syntax = this.#syntax;
    const first = this.#slab.at(this.#unit + LENGTH_SIZE);
    const second = this.#slab.at(this.#unit + LENGTH_SIZE + 1);
    if (first === 0 && second === 0) return;
    const type = syntax.type(first);
    const isSlice = syntax.isSlice(type);
    const opens = isSlice
      ? syntax.isFirstSlice(first, second, this.#slab.at(this.#unit + LENGTH_SIZE + 2))
      : syntax.isPrefix(type);

    if (opens && this.#picture !== 'none' && this.#cut === NONE) {
      this.#cut = this.#unit;
      this.#cutOffer = this.#unitOffer;
    }
    if (opens && this.#cut !== NONE && (isSlice || type === syntax.delimiter)) {
      this.#unit -= this.#cut;
      this.#emit(this.#cut);
      this.#stamp = claim(this.#cutOffer);
    }
    // Some encoders end each PES packet with the next picture's delimiter, so its slice may bring the times.
    if (opens && this.#picture === 'none') this.#stamp ??= claim(this.#unitOffer);
    if (isSlice) {
      this.#cut = NONE;
      if (this.#picture === 'none') this.#picture = opens ? 'whole' : 'headless';
    }
  }

  #emit(size: number): void {
    const data = this.#slab.take(size);
    const whole = this.#picture === 'whole';
    this.#picture = 'none';
    this.#cut = NONE;
    if (whole) this.#timer.picture(data, this.#stamp);
  }
}
