import { BitReader } from '../bit-reader.js';
import { concatBytes, hex } from '../bytes.js';
import { payloadReader, readCroppedSize, readSizedUnits, sizedUnits } from './syntax.js';
import type { Role, Sequence, VideoSyntax } from './syntax.js';

// ITU-T H.264 table 7-1. Data partitions B and C (3 and 4) have no slice header, and only ever follow an A.
const ROLES: Partial<Record<number, Role>> = {
  1: 'slice',
  2: 'slice',
  5: 'key',
  6: 'sei',
  7: 'sps',
  8: 'pps',
  9: 'padding',
  12: 'padding',
};

// The profiles whose SPS states a chroma format and bit depths (7.3.2.1.1).
const HIGH_PROFILES = new Set([44, 83, 86, 100, 110, 118, 122, 128, 134, 135, 138, 139, 144, 244]);

function skipScalingLists(reader: BitReader, count: number): void {
  for (let list = 0; list < count; list++) {
    if (!reader.flag()) continue;
    // A scale of zero ends the list early (7.3.2.1.1.1).
    for (let left = list < 6 ? 16 : 64, scale = 8; left > 0 && scale !== 0; left--) scale = (scale + reader.se()) & 255;
  }
}

function skipPictureOrder(reader: BitReader): void {
  const type = reader.ue(2);
  if (type === 0) reader.ue();
  if (type !== 1) return;
  reader.skip(1); // delta_pic_order_always_zero_flag
  reader.se(); // offset_for_non_ref_pic
  reader.se(); // offset_for_top_to_bottom_field
  for (let left = reader.ue(255); left > 0; left--) reader.se();
}

/** `extension` holds the fields that an avcC record ends with in the High profiles (ISO 14496-15 5.3.3.1.2). */
function readSps(nal: Uint8Array): Sequence & { profileAndLevel: Uint8Array; extension: number[] } {
  const reader = payloadReader(nal, 1, 'H.264 SPS');
  const profileAndLevel = reader.bytes(3);
  const id = reader.ue(31);
  let chromaFormat = 1;
  let extension: number[] = [];
  if (HIGH_PROFILES.has(profileAndLevel[0]!)) {
    chromaFormat = reader.ue(3);
    if (chromaFormat === 3) reader.skip(1); // separate_colour_plane_flag
    extension = [0xfc | chromaFormat, 0xf8 | reader.ue(6), 0xf8 | reader.ue(6), 0];
    reader.skip(1); // qpprime_y_zero_transform_bypass_flag
    if (reader.flag()) skipScalingLists(reader, chromaFormat === 3 ? 12 : 8);
  }
  reader.ue(); // log2_max_frame_num_minus4
  skipPictureOrder(reader);
  reader.ue(); // max_num_ref_frames
  reader.skip(1); // gaps_in_frame_num_value_allowed_flag
  const width = (reader.ue() + 1) * 16;
  const fieldHeight = (reader.ue() + 1) * 16;
  const fields = reader.flag() ? 1 : 2;
  if (fields === 2) reader.skip(1); // mb_adaptive_frame_field_flag
  reader.skip(1); // direct_8x8_inference_flag
  const size = readCroppedSize(reader, { width, height: fieldHeight * fields, chromaFormat, fields });
  const seekVui = (): BitReader | undefined => (reader.flag() ? reader : undefined);
  // Chromium refuses level 1b (9) in a codec's name, and plays the same stream as level 1.1.
  const codecString = `avc1.${hex(profileAndLevel).replace(/09$/, '0b')}`;
  return { id, parent: 0, codecString, ...size, seekVui, profileAndLevel, extension };
}

export const h264: VideoSyntax = {
  box: 'avcC',
  headerSize: 1,
  setRoles: ['sps', 'pps'],
  lengthSizeOffset: 4,
  role: (data, offset) => ROLES[data[offset]! & 31] ?? 'other',
  plausibleHeader: (data, offset) => data[offset]! < 0x80,
  readSps,

  readIds(role, nal) {
    if (role === 'sps') return readSps(nal);
    const reader = payloadReader(nal, 1, 'H.264 PPS');
    return { id: reader.ue(255), parent: reader.ue(31) };
  },

  readSlice(nal) {
    const reader = payloadReader(nal, 1, 'H.264 slice');
    reader.ue(); // first_mb_in_slice
    const type = reader.ue(9) % 5;
    return { intra: type === 2 || type === 4, pps: reader.ue(255) };
  },

  readRecord(record) {
    const reader = new BitReader(record, 'avcC record');
    reader.skip(43);
    const sps = readSizedUnits(reader, reader.bits(5));
    return reader.remaining > 0 ? [...sps, ...readSizedUnits(reader, reader.bits(8))] : sps;
  },

  writeRecord({ sps, pps }) {
    const { profileAndLevel, extension } = readSps(sps[0]!);
    const listed = pps.slice(0, 255);
    return concatBytes([
      Uint8Array.of(1, ...profileAndLevel, 0xff, 0xe0 | sps.length),
      ...sizedUnits(sps),
      Uint8Array.of(listed.length),
      ...sizedUnits(listed),
      Uint8Array.from(extension),
    ]);
  },
};
