import { invalidHeader } from '../bit-reader.js';
import { hex } from '../bytes.js';
import type { AudioSyntax } from './syntax.js';

// By layer, from 1: samples in a frame, and kbit/s by bitrate index (ISO 11172-3 and ISO 13818-3, 2.4.2.3).
const MPEG1 = [
  { samples: 384, kbps: [0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448] },
  { samples: 1152, kbps: [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384] },
  { samples: 1152, kbps: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320] },
];
const MPEG2 = [
  { samples: 384, kbps: [0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256] },
  { samples: 1152, kbps: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160] },
  { samples: 576, kbps: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160] },
];

// By the two version bits: MPEG-2.5, reserved, MPEG-2, MPEG-1.
const VERSIONS = [
  { layers: MPEG2, rates: [11_025, 12_000, 8000] },
  undefined,
  { layers: MPEG2, rates: [22_050, 24_000, 16_000] },
  { layers: MPEG1, rates: [44_100, 48_000, 32_000] },
];

interface Frame {
  readonly layer: number;
  readonly sampleRate: number;
  readonly samples: number;
  readonly mono: boolean;
  /** 0 in the free format, whose header states no bitrate. */
  readonly size: number;
}

function readFrame(data: Uint8Array, offset: number): Frame | undefined {
  if (offset + 4 > data.length || data[offset] !== 0xff || data[offset + 1]! < 0xe0) return undefined;
  const version = VERSIONS[(data[offset + 1]! >> 3) & 3];
  const layer = 4 - ((data[offset + 1]! >> 1) & 3);
  const format = version?.layers[layer - 1];
  const sampleRate = version?.rates[(data[offset + 2]! >> 2) & 3];
  const kbps = format?.kbps[data[offset + 2]! >> 4];
  if (!format || !sampleRate || kbps === undefined) return undefined;
  const slotSize = layer === 1 ? 4 : 1;
  const slots = Math.floor((format.samples * kbps * 125) / (sampleRate * slotSize)) + ((data[offset + 2]! >> 1) & 1);
  const size = kbps === 0 ? 0 : slots * slotSize;
  return { layer, sampleRate, samples: format.samples, mono: data[offset + 3]! >= 0xc0, size };
}

/** A valid header in which all that may vary between frames is fixed: CRC, bitrate, padding and stereo coding. */
function normalise(data: Uint8Array, offset: number, { mono }: Frame): Uint8Array {
  return Uint8Array.of(0xff, data[offset + 1]! | 1, 0x90 | (data[offset + 2]! & 0x0c), mono ? 0xc0 : 0);
}

/** MPEG audio. Containers do not tell the layers apart, so layers 1 and 2 are carried as well. */
export const mp3: AudioSyntax = {
  describe(config) {
    const frame = readFrame(config, 0);
    if (!frame) throw invalidHeader('MP3 frame header', `it reads "${hex(config.subarray(0, 4))}"`);
    const { layer, sampleRate, mono } = frame;
    return {
      codecString: `mp4a.40.${31 + layer}`,
      config: normalise(config, 0, frame),
      sampleRate,
      channels: mono ? 1 : 2,
    };
  },

  // An FLV tag may hold several frames.
  frameSamples(track, data) {
    let samples = 0;
    for (let at = 0, frame; (frame = readFrame(data, at)); at += frame.size || data.length) samples += frame.samples;
    return samples || (readFrame(track.config, 0)?.samples ?? 0);
  },

  readHeader(data, offset) {
    const frame = readFrame(data, offset);
    return frame?.size ? { headerSize: 0, frameSize: frame.size, config: normalise(data, offset, frame) } : undefined;
  },
};
