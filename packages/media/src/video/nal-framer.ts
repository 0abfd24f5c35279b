import { unlessInvalid } from '../bit-reader.js';
import { concatBytes } from '../bytes.js';
import type { Packet } from '../model.js';
import { findUnits, joinUnits, type Unit } from './access-unit.js';
import { opensWithStartCode, splitAnnexB } from './annex-b.js';
import { ParameterStore } from './parameter-store.js';
import { holdsMessage, RECOVERY_POINT } from './sei.js';
import type { NalCodec, VideoSyntax } from './syntax.js';
import { videoSyntax } from './track.js';

// How much slice-less data may wait for a picture. Past either limit, the oldest goes.
const MAX_HELD_BYTES = 256 * 1024;
const MAX_HELD_CHUNKS = 64;

// Enough of a slice to reach its PPS id.
const SLICE_HEADER_SIZE = 16;

/** What `VideoFramer` does for H.264 and H.265. */
export class NalFramer {
  readonly #syntax: VideoSyntax;
  readonly #store: ParameterStore;
  #lengthSize = 4;
  #held: Uint8Array[] = [];
  // What the units since the last picture held.
  #sawSps = false;
  #sawNewSps = false;
  #sawRecoveryPoint = false;

  constructor(codec: NalCodec) {
    this.#syntax = videoSyntax(codec);
    this.#store = new ParameterStore(codec);
  }

  configure(config: Uint8Array): void {
    const syntax = this.#syntax;
    const annexB = opensWithStartCode(config);
    let units: Uint8Array[] = [];
    if (annexB) units = splitAnnexB(config);
    else if (config.length > syntax.lengthSizeOffset + 1) units = syntax.readRecord(config);

    const sets = syntax.setRoles.map((role) => ({ role, nals: units.filter((nal) => syntax.role(nal, 0) === role) }));
    const complete = sets.every(({ nals }) => nals.length > 0);
    if (complete) this.#store.clear();
    let sound = complete && !annexB;
    for (const { role, nals } of sets) for (const nal of nals) sound = this.#store.add(role, nal) && sound;
    this.#store.select(undefined, sound ? config : undefined);

    // A record of zeros is a placeholder, and does not mean lengths of one byte.
    const statesLengthSize = !annexB && (units.length > 0 || config[0] === 1);
    this.#lengthSize = statesLengthSize ? ((config[syntax.lengthSizeOffset] ?? 3) & 3) + 1 : 4;
  }

  frame(data: Uint8Array, dts: number, pts: number, keyHint: boolean): Packet | undefined {
    const units = findUnits(this.#syntax, data, this.#lengthSize);
    let key: boolean | undefined;
    // Parameter sets and SEI that follow the first slice are meant for the next picture (ITU-T H.264 7.4.1.2.3).
    for (const unit of units) {
      if (unit.role === 'slice' || unit.role === 'key') key ??= this.#classify(data, unit, keyHint);
      else this.#note(data, unit);
    }
    if (key === undefined) {
      if (units.length > 0) this.#hold(joinUnits(data, units));
      return undefined;
    }

    let joined = joinUnits(data, units);
    if (this.#held.length > 0) joined = concatBytes([...this.#held.splice(0), joined]);
    const { track } = this.#store;
    return track && { track, dts, pts, duration: 0, key, data: joined };
  }

  #note(data: Uint8Array, { role, start, end }: Unit): void {
    if (role === 'sei') {
      this.#sawRecoveryPoint ||= holdsMessage(data.subarray(start + this.#syntax.headerSize, end), RECOVERY_POINT);
    } else if (role === 'vps' || role === 'sps' || role === 'pps') {
      const news = this.#store.add(role, data.subarray(start, end));
      this.#sawSps ||= role === 'sps';
      this.#sawNewSps ||= role === 'sps' && news;
    }
  }

  /** Tells whether decoding can start at this picture, and brings the track up to date for it. */
  #classify(data: Uint8Array, { role, start, end }: Unit, keyHint: boolean): boolean {
    let key = role === 'key' || this.#sawRecoveryPoint;
    if (key || keyHint || this.#sawSps || !this.#store.track) {
      const head = data.subarray(start, Math.min(end, start + SLICE_HEADER_SIZE));
      const header = unlessInvalid(() => this.#syntax.readSlice(head));
      key ||= header?.intra === true && (keyHint || this.#sawSps);
      // A PPS that changes within a GOP travels with its picture, so the track can wait for the next key frame.
      if (key || this.#sawNewSps || !this.#store.track) this.#store.select(header?.pps);
    }
    this.#sawSps = this.#sawNewSps = this.#sawRecoveryPoint = false;
    return key;
  }

  #hold(chunk: Uint8Array): void {
    if (chunk.length > MAX_HELD_BYTES) return;
    this.#held.push(new Uint8Array(chunk));
    let bytes = this.#held.reduce((sum, { length }) => sum + length, 0);
    while (bytes > MAX_HELD_BYTES || this.#held.length > MAX_HELD_CHUNKS) bytes -= this.#held.shift()!.length;
  }
}
