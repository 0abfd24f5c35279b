import { BitReader, invalidHeader } from '../bit-reader.js';
import type { VideoCodec } from '../model.js';

/** The codecs whose pictures are NAL units. */
export type NalCodec = Exclude<VideoCodec, 'mpeg4'>;

/** The kinds of parameter set. Each refers to one of the kind before it. */
export type SetRole = 'vps' | 'sps' | 'pps';

/** What a NAL unit is for. A `key` is a slice of a picture at which decoding can always start. */
export type Role = SetRole | 'slice' | 'key' | 'sei' | 'padding' | 'other';

/** The number of a parameter set, and that of the set it refers to. */
export interface SetIds {
  readonly id: number;
  readonly parent: number;
}

/** What an SPS says of its pictures. */
export interface Sequence extends SetIds {
  readonly codecString: string;
  readonly width: number;
  readonly height: number;
  /** Reads on to the VUI's first field, or gives nothing if there is no VUI. Call it once at most. */
  seekVui(): BitReader | undefined;
}

/** Parameter sets by kind. */
export type Sets = Readonly<Record<SetRole, readonly Uint8Array[]>>;

/** All that differs between H.264 and H.265. Readers throw `INVALID_CODEC_HEADER`. */
export interface VideoSyntax {
  /** The name of the box that holds the configuration record. */
  readonly box: string;
  /** The size of a NAL unit's header. */
  readonly headerSize: number;
  /** The kinds of parameter set that a decoder needs, in the order that it needs them. */
  readonly setRoles: readonly SetRole[];
  /** Which byte of the record has the size of NAL lengths in its low two bits. */
  readonly lengthSizeOffset: number;
  role(data: Uint8Array, offset: number): Role;
  /** Whether these bytes could be the header of a base-layer NAL unit. */
  plausibleHeader(data: Uint8Array, offset: number): boolean;
  readIds(role: SetRole, nal: Uint8Array): SetIds;
  readSps(nal: Uint8Array): Sequence;
  /** `intra` is only told for H.264, where some encoders mark their entry points in no other way. */
  readSlice(nal: Uint8Array): { readonly pps: number; readonly intra: boolean };
  /** Every NAL unit in a configuration record. */
  readRecord(record: Uint8Array): Uint8Array[];
  writeRecord(sets: Sets): Uint8Array;
}

/** Removes emulation prevention bytes (ITU-T H.264 7.4.1). Most units have none, and are not copied. */
export function unescape(nal: Uint8Array): Uint8Array {
  const escaped = (at: number): boolean => nal[at] === 3 && nal[at - 1] === 0 && nal[at - 2] === 0;
  for (let at = 2; at < nal.length; at++) if (escaped(at)) return nal.filter((_, i) => !escaped(i));
  return nal;
}

/** Reads the fields of a NAL unit that follow its header. */
export function payloadReader(nal: Uint8Array, headerSize: number, what: string): BitReader {
  return new BitReader(unescape(nal.subarray(headerSize)), what);
}

/** Reads `count` units that each follow a 16-bit length, as configuration records hold them. */
export function readSizedUnits(reader: BitReader, count: number): Uint8Array[] {
  return Array.from({ length: count }, () => reader.bytes(reader.bits(16))).filter((unit) => unit.length > 0);
}

/** The reverse of {@link readSizedUnits}, as chunks to be joined. */
export function sizedUnits(units: readonly Uint8Array[]): Uint8Array[] {
  return units.flatMap((unit) => [Uint8Array.of(unit.length >> 8, unit.length), unit]);
}

/** Reads a cropping window, which counts chroma samples (H.264 7.4.2.1.1, H.265 7.4.3.2.1), and applies it. */
export function readCroppedSize(
  reader: BitReader,
  coded: { width: number; height: number; chromaFormat: number; fields: number },
): { width: number; height: number } {
  let { width, height } = coded;
  if (reader.flag()) {
    width -= (reader.ue() + reader.ue()) * (coded.chromaFormat === 1 || coded.chromaFormat === 2 ? 2 : 1);
    height -= (reader.ue() + reader.ue()) * (coded.chromaFormat === 1 ? 2 : 1) * coded.fields;
  }
  if (Math.min(width, height) < 1 || Math.max(width, height) > 0xffff) {
    throw invalidHeader('SPS', `its pictures are ${width}x${height}`);
  }
  return { width, height };
}
