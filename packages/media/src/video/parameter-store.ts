import { unlessInvalid } from '../bit-reader.js';
import { equalBytes } from '../bytes.js';
import type { VideoTrack } from '../model.js';
import { trimZeros } from './annex-b.js';
import type { NalCodec, SetIds, SetRole, Sets, VideoSyntax } from './syntax.js';
import { createVideoTrack, videoSyntax } from './track.js';

interface Entry extends SetIds {
  readonly nal: Uint8Array;
}

// The largest real sets, with every scaling list, are about 2 kB.
const MAX_SET_SIZE = 8192;

/** Keeps the latest parameter set of each id, and makes a track of those that a picture uses. */
export class ParameterStore {
  readonly #codec: NalCodec;
  readonly #syntax: VideoSyntax;
  readonly #entries: Record<SetRole, Map<number, Entry>> = { vps: new Map(), sps: new Map(), pps: new Map() };
  /** The ids of SPSs that were replaced, and for which no PPS has come since. */
  readonly #replaced = new Set<number>();
  #latestPps: Entry | undefined;
  /** Whether any set has changed since `#current` was chosen. */
  #changed = false;
  #current: { readonly track: VideoTrack; readonly sps: number; readonly units: Uint8Array[] } | undefined;

  constructor(codec: NalCodec) {
    this.#codec = codec;
    this.#syntax = videoSyntax(codec);
  }

  /** The track that {@link select} chose last. */
  get track(): VideoTrack | undefined {
    return this.#current?.track;
  }

  /** Stores a copy of a set, and tells whether it was news. One that cannot be read leaves the last good one. */
  add(role: SetRole, padded: Uint8Array): boolean {
    const nal = padded.subarray(0, trimZeros(padded, 0, padded.length));
    const ids = nal.length <= MAX_SET_SIZE && unlessInvalid(() => this.#syntax.readIds(role, nal));
    if (!ids) return false;
    if (role === 'pps' && this.#replaced.delete(ids.parent)) {
      // What was written for the old SPS may not even parse with the new one.
      for (const old of this.#children(ids.parent)) this.#entries.pps.delete(old.id);
    }
    const old = this.#entries[role].get(ids.id);
    if (old && sameSet(old.nal, nal)) return false;
    const entry = { id: ids.id, parent: ids.parent, nal: new Uint8Array(nal) };
    this.#entries[role].set(entry.id, entry);
    if (role === 'sps' && old) this.#replaced.add(entry.id);
    if (role === 'pps') this.#latestPps = entry;
    this.#changed = true;
    return true;
  }

  /** Forgets every set, but not the track: if the same sets come again, it stays the same object. */
  clear(): void {
    for (const entries of Object.values(this.#entries)) entries.clear();
    this.#replaced.clear();
    this.#latestPps = undefined;
  }

  /**
   * Brings {@link track} up to date for a picture that uses the given PPS, or else the latest.
   * @param record A record that holds the same sets, to be used as it is.
   */
  select(ppsId: number | undefined, record?: Uint8Array): void {
    const pps = this.#entries.pps.get(ppsId ?? -1) ?? this.#latestPps;
    const sps = pps && this.#entries.sps.get(pps.parent);
    if (!sps || (!this.#changed && sps.id === this.#current?.sps)) return;
    const vps = this.#entries.vps.get(sps.parent);
    const sets: Sets = {
      vps: vps ? [vps.nal] : [],
      sps: [sps.nal],
      pps: this.#children(sps.id).map(({ nal }) => nal),
    };
    if (this.#syntax.setRoles.some((role) => sets[role].length === 0)) return;
    this.#changed = false;

    const units = Object.values(sets).flat();
    const old = this.#current?.units;
    if (old?.length === units.length && units.every((unit, i) => sameSet(unit, old[i]!))) return;
    const config = record && this.#entries.sps.size === 1 ? record : this.#syntax.writeRecord(sets);
    this.#current = { track: createVideoTrack(this.#codec, config), sps: sps.id, units };
  }

  #children(spsId: number): Entry[] {
    return [...this.#entries.pps.values()].filter(({ parent }) => parent === spsId).sort((a, b) => a.id - b.id);
  }
}

/** The first byte is left out because H.264 keeps a priority there, which muxers rewrite. */
function sameSet(a: Uint8Array, b: Uint8Array): boolean {
  return equalBytes(a.subarray(1), b.subarray(1));
}
