import { concatBytes, equalBytes } from '@eddycast/media';
import { crc32 } from '../format.js';

const STUFFING = 0xff;

/** A section's header and CRC. */
const MIN_SECTION_SIZE = 12;

/** Joins the PSI sections of one PID (ISO 13818-1 2.4.4), and passes on those that are intact, current and new. */
export class SectionReader {
  readonly #onSection: (section: Uint8Array) => void;
  readonly #onDamage: () => void;
  #partial: Uint8Array | undefined;
  #lastSection: Uint8Array = new Uint8Array();
  #lastCounter = -1;

  constructor(onSection: (section: Uint8Array) => void, onDamage: () => void) {
    this.#onSection = onSection;
    this.#onDamage = onDamage;
  }

  /** Takes one transport packet, which need only last for the call. */
  packet(packet: Uint8Array): void {
    if (packet[1]! & 0x80 || !(packet[3]! & 0x10)) return;
    const payload = packet.subarray(packet[3]! & 0x20 ? 5 + packet[4]! : 4);
    const counter = packet[3]! & 15;
    if (packet[1]! & 0x40) {
      const start = 1 + (payload[0] ?? 0);
      if (this.#partial) this.#read(concatBytes([this.#partial, payload.subarray(1, start)]));
      this.#read(payload.subarray(start));
    } else if (this.#partial && counter !== this.#lastCounter) {
      this.#read(concatBytes([this.#partial, payload]));
    }
    this.#lastCounter = counter;
  }

  #read(data: Uint8Array): void {
    this.#partial = undefined;
    while (data.length > 0 && data[0] !== STUFFING) {
      const size = 3 + ((((data[1] ?? 0) & 0x0f) << 8) | (data[2] ?? 0));
      if (data.length < size) return void (this.#partial = data.slice());
      this.#check(data.subarray(0, size));
      data = data.subarray(size);
    }
  }

  #check(section: Uint8Array): void {
    // Joined files can differ in their tables but not in their version numbers, so the bytes decide what is new.
    if (section.length < MIN_SECTION_SIZE || equalBytes(section, this.#lastSection)) return;
    if (crc32(section) !== 0) return this.#onDamage();
    if (!(section[5]! & 1)) return; // current_next_indicator
    this.#lastSection = section.slice();
    this.#onSection(this.#lastSection);
  }
}
