import type { VideoCodec } from '@eddycast/media';

/** The codecs whose pictures are NAL units. */
export type NalCodec = Exclude<VideoCodec, 'mpeg4'>;

/** What framing needs to know of a codec's NAL units. */
export interface NalSyntax {
  type(firstByte: number): number;
  readonly delimiter: number;
  readonly parameterSets: readonly number[];
  isSlice(type: number): boolean;
  /** Whether a slice that opens with these bytes is the first of its access unit. */
  isFirstSlice(first: number, second: number, third: number): boolean;
  /** Whether a unit of this type, coming after a picture's last slice, belongs to the next access unit. */
  isPrefix(type: number): boolean;
}

export const NAL_SYNTAX: Record<NalCodec, NalSyntax> = {
  // ITU-T H.264 7.4.1.2.3
  h264: {
    type: (byte) => byte & 0x1f,
    delimiter: 9,
    parameterSets: [7, 8],
    isSlice: (type) => type >= 1 && type <= 5,
    // first_mb_in_slice is 0. Data partitions B and C have no such field.
    isFirstSlice: (first, second) => second >= 0x80 && (first & 0x1f) !== 3 && (first & 0x1f) !== 4,
    isPrefix: (type) => (type >= 6 && type <= 9) || (type >= 14 && type <= 18),
  },
  // ITU-T H.265 7.4.2.4.4
  h265: {
    type: (byte) => (byte >> 1) & 0x3f,
    delimiter: 35,
    parameterSets: [32, 33, 34],
    isSlice: (type) => type < 32,
    // first_slice_segment_in_pic_flag, in the base layer.
    isFirstSlice: (first, second, third) => third >= 0x80 && !(first & 1) && second < 8,
    isPrefix: (type) => (type >= 32 && type <= 35) || type === 39 || (type >= 41 && type <= 44),
  },
};
