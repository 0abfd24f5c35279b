import { unlessInvalid } from '../bit-reader.js';
import type { VideoTrack } from '../model.js';
import { describeMpeg4 } from './mpeg4.js';
import { parameterSets, videoSyntax } from './track.js';

type Ratio = readonly [horizontal: number, vertical: number];

const SQUARE: Ratio = [1, 1];
const STATED = 255;

/** By `aspect_ratio_idc`, from 0. Table E-1 is the same in ITU-T H.264 and H.265. */
const HORIZONTAL = [0, 1, 12, 10, 16, 40, 24, 20, 32, 80, 18, 15, 64, 160, 4, 3, 2];
const VERTICAL = [0, 1, 11, 11, 11, 33, 11, 11, 11, 33, 11, 11, 33, 99, 3, 2, 1];

/** The width and height of a track's pixels, as a ratio. They are square if the SPS does not say, or is damaged. */
export function pixelAspect(track: VideoTrack): Ratio {
  if (track.codec === 'mpeg4') return describeMpeg4(track.config).pixelAspect;
  const syntax = videoSyntax(track.codec);
  const read = (): Ratio => {
    const sps = parameterSets(track).find((unit) => syntax.role(unit, 0) === 'sps');
    const vui = sps && syntax.readSps(sps).seekVui();
    if (!vui?.flag()) return SQUARE;
    const index = vui.bits(8);
    const [horizontal, vertical] =
      index === STATED ? [vui.bits(16), vui.bits(16)] : [HORIZONTAL[index], VERTICAL[index]];
    return horizontal && vertical ? [horizontal, vertical] : SQUARE;
  };
  return unlessInvalid(read) ?? SQUARE;
}
