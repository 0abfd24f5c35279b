// The fields of an H.265 SPS between its bit depths and its VUI (ITU-T H.265 7.3.2.2.1). They are only passed over.
import type { BitReader } from '../bit-reader.js';

function skipNumbers(reader: BitReader, count: number): void {
  for (let left = count; left > 0; left--) reader.ue();
}

/** 7.3.4 */
function skipScalingLists(reader: BitReader): void {
  for (let size = 0; size < 4; size++) {
    const coefficients = (size === 0 ? 16 : 64) + (size > 1 ? 1 : 0);
    for (let left = size === 3 ? 2 : 6; left > 0; left--) skipNumbers(reader, reader.flag() ? coefficients : 1);
  }
}

/** 7.3.7. A set may be predicted from the one before, and its length then depends on that one's pictures. */
function skipReferenceSets(reader: BitReader): void {
  let previous: number[] | undefined;
  for (let left = reader.ue(64); left > 0; left--) {
    const distances: number[] = [];
    if (previous && reader.flag()) {
      const shift = (reader.flag() ? -1 : 1) * (reader.ue() + 1);
      for (const distance of [...previous, 0]) {
        const kept = reader.flag() || reader.flag();
        if (kept && distance + shift !== 0) distances.push(distance + shift);
      }
    } else {
      const counts = [reader.ue(16), reader.ue(16)];
      for (const [side, count] of counts.entries()) {
        for (let index = 0, distance = 0; index < count; index++) {
          distances.push((distance += (side === 0 ? -1 : 1) * (reader.ue() + 1)));
          reader.skip(1); // used_by_curr_pic_flag
        }
      }
    }
    // 7.4.8: earlier pictures and then later ones, the nearest first.
    previous = distances.sort((a, b) => Math.sign(a) - Math.sign(b) || Math.abs(a) - Math.abs(b));
  }
}

/** Gives the reader at the VUI's first field, or nothing if there is no VUI. */
export function skipToVui(reader: BitReader, subLayers: number): BitReader | undefined {
  const pictureOrderBits = reader.ue(12) + 4;
  skipNumbers(reader, 3 * (reader.flag() ? subLayers + 1 : 1)); // buffering and reordering
  skipNumbers(reader, 6); // block sizes and transform depths
  if (reader.flag() && reader.flag()) skipScalingLists(reader);
  reader.skip(2); // amp_enabled_flag, sample_adaptive_offset_enabled_flag
  if (reader.flag()) {
    reader.skip(8); // PCM bit depths
    skipNumbers(reader, 2);
    reader.skip(1); // pcm_loop_filter_disabled_flag
  }
  skipReferenceSets(reader);
  if (reader.flag()) reader.skip(reader.ue(32) * (pictureOrderBits + 1)); // long-term pictures
  reader.skip(2); // sps_temporal_mvp_enabled_flag, strong_intra_smoothing_enabled_flag
  return reader.flag() ? reader : undefined;
}
