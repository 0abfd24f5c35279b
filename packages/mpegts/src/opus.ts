// Opus in a transport stream, after the draft ETSI specification that ffmpeg and GStreamer follow.
import { EddycastError, equalBytes, type AudioTrack } from '@eddycast/media';

/** Opens the extension descriptor that holds the channel_config_code. */
export const OPUS_EXTENSION_TAG = 0x80;

/** For each channel_config_code, the end of a `dOps` box: mapping family, streams, coupled streams and mapping. */
const LAYOUTS = new Map<number, { channels: number; mapping: number[] }>([
  [0x01, { channels: 1, mapping: [0] }],
  [0x02, { channels: 2, mapping: [0] }],
  [0x03, { channels: 3, mapping: [1, 2, 1, 0, 2, 1] }],
  [0x04, { channels: 4, mapping: [1, 2, 2, 0, 1, 2, 3] }],
  [0x05, { channels: 5, mapping: [1, 3, 2, 0, 4, 1, 2, 3] }],
  [0x06, { channels: 6, mapping: [1, 4, 2, 0, 4, 1, 2, 3, 5] }],
  [0x07, { channels: 7, mapping: [1, 4, 3, 0, 4, 1, 2, 3, 5, 6] }],
  [0x08, { channels: 8, mapping: [1, 5, 3, 0, 6, 1, 2, 3, 4, 5, 7] }],
  [0x00, { channels: 2, mapping: [255, 1, 1, 0, 1] }],
  [0x80, { channels: 2, mapping: [255, 2, 0, 0, 1] }],
  ...[2, 3, 4, 5, 6, 7, 8].map((channels): [number, { channels: number; mapping: number[] }] => [
    0x80 | channels,
    { channels, mapping: [1, channels, 0, ...Array(channels).keys()] },
  ]),
]);

const MAPPING_OFFSET = 10;

/** The body of the `dOps` box that a channel_config_code stands for, if it is a known one. */
export function opusConfig(code: number): Uint8Array | undefined {
  const layout = LAYOUTS.get(code);
  // Version, channels, no pre-skip, 48 kHz and no gain.
  return layout && Uint8Array.of(0, layout.channels, 0, 0, 0, 0, 0xbb, 0x80, 0, 0, ...layout.mapping);
}

/** The channel_config_code of a track. */
export function opusChannelCode(track: AudioTrack): number {
  const { config, channels } = track;
  // Family 1 with a single stream in plain order is family 0 spelled out.
  const plain = channels <= 2 && config[11] === 1 && config[12] === channels - 1 && config[13] === 0;
  if (config[MAPPING_OFFSET] === 1 && plain) return channels;
  for (const [code, layout] of LAYOUTS) {
    const mapping = config.subarray(MAPPING_OFFSET, MAPPING_OFFSET + layout.mapping.length);
    if (layout.channels === channels && equalBytes(mapping, Uint8Array.from(layout.mapping))) return code;
  }
  throw new EddycastError('UNSUPPORTED_CODEC', `MPEG-TS cannot signal this ${channels}-channel Opus mapping`);
}

/** The control header that goes before a frame: a prefix, and the size as a sum of bytes. */
export function opusControlHeader(size: number): Uint8Array {
  const header = new Uint8Array(3 + Math.floor(size / 255)).fill(0xff);
  header[0] = 0x7f;
  header[1] = 0xe0;
  header[header.length - 1] = size % 255;
  return header;
}

/** Reads a control header. If the data ends inside it, `frameSize` reaches past the data. */
export function readOpusControlHeader(
  data: Uint8Array,
  offset: number,
): { headerSize: number; frameSize: number } | undefined {
  const flags = data[offset + 1] ?? 0;
  if (data[offset] !== 0x7f || (flags & 0xe0) !== 0xe0) return undefined;
  let at = offset + 2;
  let size = 0;
  // An Opus packet has at most 48 frames of 1,275 bytes.
  do size += data[at] ?? 0;
  while (data[at++] === 0xff && size < 0x10000);
  if (size >= 0x10000) return undefined;
  if (flags & 0x10) at += 2; // start_trim
  if (flags & 0x08) at += 2; // end_trim
  if (flags & 0x04) at += 1 + (data[at] ?? 0); // control_extension
  return { headerSize: at - offset, frameSize: at - offset + size };
}
