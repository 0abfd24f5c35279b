import { PAYLOAD_SIZE } from '../format.js';
import { tsKernel } from '../kernel.js';
import type { FrameReader, Stamp } from './pes-reader.js';
import type { PictureTimer } from './picture-timer.js';
import { Slab, type Allocate } from './slab.js';
import { BLOCK_SIZE, MAX_PICTURE_SIZE, pictureTooLarge } from './video-reader.js';

const START_CODE_SIZE = 4;

const PICTURE = 0xb6;
/** ISO 14496-2 table 6-3: an object, a layer, a sequence, a group, a visual object or a picture. */
const opensUnit = (code: number): boolean => code < 0x30 || [0xb0, 0xb3, 0xb5, PICTURE].includes(code);

/** Cuts MPEG-4 Part 2 video into pictures, each with the headers before it, wherever its PES packets begin and end. */
export class Mpeg4Reader implements FrameReader {
  readonly #timer: PictureTimer;
  readonly #slab: Slab;
  /** The latest PES packets that have payload: where each begins in the slab, and its times until they are taken. */
  #offers: { start: number; stamp: Stamp | undefined }[] = [];
  /** Where in the slab the next start code may begin. */
  #scanned = 0;
  #stamp: Stamp | undefined;
  #state: 'seeking' | 'headers' | 'picture' = 'seeking';

  constructor(timer: PictureTimer, allocate?: Allocate) {
    this.#timer = timer;
    this.#slab = new Slab(BLOCK_SIZE, allocate);
  }

  begin(stamp: Stamp | undefined): void {
    const start = this.#slab.length;
    // A start code that is yet to be found lies in this many packets at most.
    this.#offers = [
      ...this.#offers.filter((offer) => offer.start < start).slice(1 - START_CODE_SIZE),
      { start, stamp },
    ];
  }

  write(from: number, to: number): void {
    this.#slab.append(tsKernel().bytes, from, to);
    for (let at = this.#nextStartCode(); at !== undefined; at = this.#nextStartCode()) {
      const code = this.#slab.at(at + 3);
      if (!opensUnit(code)) continue;
      const offer = this.#offers.findLast(({ start }) => start <= at);
      if (this.#state !== 'headers') this.#cut(at);
      this.#state = code === PICTURE ? 'picture' : 'headers';
      if (offer && !this.#stamp) [this.#stamp, offer.stamp] = [offer.stamp, undefined];
    }
    if (this.#slab.length <= MAX_PICTURE_SIZE) return;
    this.interrupt();
    throw pictureTooLarge();
  }

  overran(size: number): void {
    const end = this.#slab.length - size;
    if (size >= PAYLOAD_SIZE || end <= START_CODE_SIZE) return;
    const excess = this.#slab.view().subarray(end);
    if (!excess.every((byte) => byte === 0xff)) return;
    this.#slab.truncate(end);
    this.#scanned = Math.min(this.#scanned, end);
  }

  interrupt(): void {
    this.#slab.truncate(0);
    this.#offers = [];
    this.#scanned = 0;
    this.#stamp = undefined;
    this.#state = 'seeking';
  }

  end(): void {
    // Headers that no picture has followed yet stay for the next one.
    if (this.#state === 'picture') this.#cut(this.#slab.length);
    if (this.#state !== 'headers') this.interrupt();
    this.#timer.end();
  }

  /** Finds the next start code whose four bytes have all come. */
  #nextStartCode(): number | undefined {
    const bytes = this.#slab.view();
    for (let one = bytes.indexOf(1, this.#scanned + 2); one !== -1; one = bytes.indexOf(1, one + 1)) {
      if (bytes[one - 1] !== 0 || bytes[one - 2] !== 0 || one + 1 === bytes.length) continue;
      this.#scanned = one + 2;
      return one - 2;
    }
    this.#scanned = Math.max(this.#scanned, bytes.length - (START_CODE_SIZE - 1));
    return undefined;
  }

  /** Gives up the bytes before an offset: a picture, or what came before the first start code. */
  #cut(size: number): void {
    const data = this.#slab.take(size);
    const stamp = this.#stamp;
    this.#stamp = undefined;
    this.#scanned -= size;
    for (const offer of this.#offers) offer.start -= size;
    if (this.#state === 'picture') this.#timer.picture(data, stamp);
  }
}
