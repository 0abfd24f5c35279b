import { BitReader } from '../bit-reader.js';
import { concatBytes, hex } from '../bytes.js';
import { skipToVui } from './h265-sps-tail.js';
import { payloadReader, readCroppedSize, readSizedUnits, sizedUnits } from './syntax.js';
import type { Role, Sequence, VideoSyntax } from './syntax.js';

// ITU-T H.265 table 7-1. Types below 32 are slices, and 16 to 23 are random access points.
const ROLES: Partial<Record<number, Role>> = {
  32: 'vps',
  33: 'sps',
  34: 'pps',
  35: 'padding',
  38: 'padding',
  39: 'sei',
};

function inBaseLayer(data: Uint8Array, offset: number): boolean {
  return (data[offset]! & 1) === 0 && data[offset + 1]! < 8;
}

function role(data: Uint8Array, offset: number): Role {
  // Further layers, such as alpha or a second view, are carried but say nothing about the track.
  if (!inBaseLayer(data, offset)) return 'other';
  const type = (data[offset]! >> 1) & 63;
  if (type >= 32) return ROLES[type] ?? 'other';
  return type >= 16 && type <= 23 ? 'key' : 'slice';
}

/** ISO 14496-15 E.3, from the twelve general bytes of profile_tier_level. */
function codecString(general: Uint8Array): string {
  const reader = new BitReader(general);
  const space = ['', 'A', 'B', 'C'][reader.bits(2)]!;
  const tier = reader.flag() ? 'H' : 'L';
  const profile = reader.bits(5);
  let compatible = 0;
  for (let bit = 0; bit < 32; bit++) compatible += reader.bits(1) * 2 ** bit;
  const constraints = [...reader.bytes(6)];
  while (constraints.at(-1) === 0) constraints.pop();
  const fields = [`${space}${profile}`, compatible.toString(16), `${tier}${reader.bits(8)}`];
  return `hvc1.${[...fields, ...constraints.map((byte) => hex([byte]))].join('.').toUpperCase()}`;
}

/** The rest of profile_tier_level (7.3.3). */
function skipSubLayers(reader: BitReader, count: number): void {
  if (count === 0) return;
  let size = 0;
  for (let layer = 0; layer < count; layer++) size += reader.bits(1) * 88 + reader.bits(1) * 8;
  reader.skip((8 - count) * 2 + size);
}

/** `recordHeader` is all of an hvcC record that comes before its arrays (ISO 14496-15 8.3.3.1.2). */
function readSps(nal: Uint8Array): Sequence & { recordHeader: number[] } {
  const reader = payloadReader(nal, 2, 'H.265 SPS');
  const parent = reader.bits(4);
  const subLayers = reader.bits(3);
  const nested = reader.bits(1);
  const general = reader.bytes(12);
  skipSubLayers(reader, subLayers);
  const id = reader.ue(15);
  const chromaFormat = reader.ue(3);
  if (chromaFormat === 3) reader.skip(1); // separate_colour_plane_flag
  const size = readCroppedSize(reader, { width: reader.ue(), height: reader.ue(), chromaFormat, fields: 1 });
  const format = [0xfc | chromaFormat, 0xf8 | reader.ue(8), 0xf8 | reader.ue(8)];
  const layers = (((subLayers + 1) & 7) << 3) | (nested << 2) | 3;
  // Spatial segmentation, parallelism and frame rate are zero, which stands for unknown.
  const recordHeader = [1, ...general, 0xf0, 0, 0xfc, ...format, 0, 0, layers];
  const seekVui = (): BitReader | undefined => skipToVui(reader, subLayers);
  return { id, parent, codecString: codecString(general), ...size, seekVui, recordHeader };
}

export const h265: VideoSyntax = {
  box: 'hvcC',
  headerSize: 2,
  setRoles: ['vps', 'sps', 'pps'],
  lengthSizeOffset: 21,
  role,
  plausibleHeader: (data, offset) => data[offset]! < 0x80 && inBaseLayer(data, offset) && data[offset + 1] !== 0,
  readSps,

  readIds(role, nal) {
    if (role === 'sps') return readSps(nal);
    const reader = payloadReader(nal, 2, `H.265 ${role.toUpperCase()}`);
    return role === 'vps' ? { id: reader.bits(4), parent: 0 } : { id: reader.ue(63), parent: reader.ue(15) };
  },

  readSlice(nal) {
    const reader = payloadReader(nal, 2, 'H.265 slice');
    reader.skip(role(nal, 0) === 'key' ? 2 : 1); // first_slice_segment_in_pic_flag, no_output_of_prior_pics_flag
    return { pps: reader.ue(63), intra: false };
  },

  readRecord(record) {
    const reader = new BitReader(record, 'hvcC record');
    reader.skip(22 * 8);
    return Array.from({ length: reader.bits(8) }, () => {
      reader.skip(8); // The array's type, which each unit states for itself.
      return readSizedUnits(reader, reader.bits(16));
    }).flat();
  },

  writeRecord({ vps, sps, pps }) {
    const arrays = [vps, sps, pps].filter((units) => units.length > 0);
    return concatBytes([
      Uint8Array.of(...readSps(sps[0]!).recordHeader, arrays.length),
      ...arrays.flatMap((units) => [Uint8Array.of(0x80 | (units[0]![0]! >> 1), 0, units.length), ...sizedUnits(units)]),
    ]);
  },
};
