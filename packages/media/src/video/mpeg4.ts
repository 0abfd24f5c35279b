// The headers of MPEG-4 Part 2 video (ISO 14496-2), whose pictures are not NAL units.
import { BitReader, invalidHeader } from '../bit-reader.js';
import { EddycastError } from '../error.js';

// Start codes, table 6-3.
const SEQUENCE = 0xb0;
const GROUP = 0xb3;
const PICTURE = 0xb6;
const isLayer = (code: number): boolean => code >> 4 === 2;

const START_CODE_SIZE = 4;
const LAYER = 'MPEG-4 video object layer';
const EXTENDED_ASPECT = 15;
const VBV_BITS = 79;
const RECTANGULAR = 0;
/** Table 6-12, by `aspect_ratio_info`. */
const ASPECTS: Partial<Record<number, readonly [number, number]>> = {
  2: [12, 11],
  3: [10, 11],
  4: [16, 11],
  5: [40, 33],
};

/** What stands before the coded data of a picture. */
export interface Mpeg4Headers {
  /** Everything before the first group or picture. */
  readonly config: Uint8Array;
  /** `profile_and_level_indication`, if there is a sequence header. */
  readonly profile?: number;
  /** The video object layer header, without its start code. */
  readonly layer?: Uint8Array;
  /** Undefined if there is no picture. */
  readonly intra?: boolean;
}

/** Where the next start code begins, or the end of the data. */
function nextStartCode(data: Uint8Array, from: number): number {
  for (let at = data.indexOf(1, from + 2); at !== -1 && at + 1 < data.length; at = data.indexOf(1, at + 1)) {
    if (data[at - 1] === 0 && data[at - 2] === 0) return at - 2;
  }
  return data.length;
}

/** Reads no further than the start of the first picture. */
export function readMpeg4Headers(data: Uint8Array): Mpeg4Headers {
  const start = nextStartCode(data, 0);
  let end = data.length;
  let profile: number | undefined;
  let layer: Uint8Array | undefined;
  let intra: boolean | undefined;
  for (let at = start; at < data.length;) {
    const code = data[at + 3]!;
    const body = at + START_CODE_SIZE;
    if (code === GROUP || code === PICTURE) end = Math.min(end, at);
    if (code === PICTURE) {
      if (body < data.length) intra = data[body]! >> 6 === 0;
      break;
    }
    at = nextStartCode(data, body);
    if (code === SEQUENCE) profile = data[body];
    else if (isLayer(code) && body < end) layer ??= data.subarray(body, at);
  }
  return { config: data.subarray(start, end), profile, layer, intra };
}

/** What a config says of its pictures (6.2.3). */
export function describeMpeg4(config: Uint8Array): {
  codecString: string;
  width: number;
  height: number;
  pixelAspect: readonly [number, number];
} {
  // Cameras often leave out the sequence header. Simple Profile at level 1 is the default of RFC 6416 7.1.
  const { layer, profile = 1 } = readMpeg4Headers(config);
  if (!layer) throw invalidHeader('MPEG-4 video config', 'it holds no video object layer');
  const reader = new BitReader(layer, LAYER);
  const marked = (bits: number): number => {
    if (!reader.flag()) throw invalidHeader(LAYER, 'a marker bit is missing');
    return reader.bits(bits);
  };

  reader.skip(9);
  if (reader.flag()) reader.skip(7);
  const aspect = reader.bits(4);
  const ratio = aspect === EXTENDED_ASPECT ? ([reader.bits(8), reader.bits(8)] as const) : ASPECTS[aspect];
  if (reader.flag()) {
    reader.skip(3);
    if (reader.flag()) reader.skip(VBV_BITS);
  }
  if (reader.bits(2) !== RECTANGULAR) {
    throw new EddycastError('UNSUPPORTED_CODEC', 'MPEG-4 Part 2 video is supported with rectangular pictures only');
  }
  const resolution = marked(16);
  if (marked(1)) reader.skip(Math.max(1, 32 - Math.clz32(resolution - 1)));
  const [width, height] = [marked(13), marked(13)];
  if (width === 0 || height === 0) throw invalidHeader(LAYER, `its pictures are ${width}x${height}`);
  return { codecString: `mp4v.20.${profile}`, width, height, pixelAspect: ratio?.[0] && ratio[1] ? ratio : [1, 1] };
}
