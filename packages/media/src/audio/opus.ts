import { invalidHeader } from '../bit-reader.js';
import type { AudioSyntax } from './syntax.js';

// Samples in one frame at 48 kHz, by the configuration number in a packet's first byte (RFC 6716 3.1).
const SILK = [480, 960, 1920, 2880];
const HYBRID = [480, 960];
const CELT = [120, 240, 480, 960];
const FRAME_SAMPLES = [SILK, SILK, SILK, HYBRID, HYBRID, CELT, CELT, CELT, CELT].flat();

const MAX_PACKET_SAMPLES = 5760;
const USUAL_PACKET_SAMPLES = 960;
const MAGIC = 'OpusHead';

/** A copy of the fields that a dOps box and an OpusHead share, which differ only in byte order. */
function copyFields(fields: Uint8Array, what: string): Uint8Array {
  const channels = fields[1] ?? 0;
  const size = fields[10] ? 13 + channels : 11;
  if (fields.length < size) throw invalidHeader(what, 'it ends too soon');
  if (channels === 0) throw invalidHeader(what, 'it has no channels');
  return new Uint8Array(fields.subarray(0, size));
}

export const opus: AudioSyntax = {
  describe(config) {
    if (config[0]) throw invalidHeader('Opus dOps box', `its version is ${config[0]}, not 0`);
    return {
      codecString: 'opus',
      config: copyFields(config, 'Opus dOps box'),
      sampleRate: 48_000,
      channels: config[1]!,
    };
  },

  frameSamples(_track, packet) {
    if (packet.length === 0) return USUAL_PACKET_SAMPLES;
    const code = packet[0]! & 3;
    const frames = code === 3 ? (packet[1] ?? 0) & 63 : Math.min(code + 1, 2);
    const samples = frames * FRAME_SAMPLES[packet[0]! >> 3]!;
    return samples > 0 && samples <= MAX_PACKET_SAMPLES ? samples : USUAL_PACKET_SAMPLES;
  },
};

/**
 * Turns an `OpusHead` (RFC 7845 5.1), as Ogg, WebM and enhanced RTMP carry it, into the body of a `dOps` box.
 * @throws `INVALID_CODEC_HEADER` if it is something else or is cut short.
 */
export function opusConfigFromHead(opusHead: Uint8Array): Uint8Array {
  if (String.fromCharCode(...opusHead.subarray(0, MAGIC.length)) !== MAGIC) {
    throw invalidHeader(MAGIC, `it does not begin with "${MAGIC}"`);
  }
  const config = copyFields(opusHead.subarray(MAGIC.length), MAGIC);
  config[0] = 0;
  config.subarray(2, 4).reverse(); // pre-skip
  config.subarray(4, 8).reverse(); // input sample rate
  config.subarray(8, 10).reverse(); // output gain
  return config;
}
