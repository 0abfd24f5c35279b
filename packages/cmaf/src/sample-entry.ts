import { createAudioTrack, createVideoTrack, EddycastError, pixelAspect } from '@eddycast/media';
import type { AudioTrack, Track, VideoTrack } from '@eddycast/media';
import { box, u16, u32, zeros, type Field } from './box.js';
import { invalid, type BoxReader } from './box-reader.js';
import { readEsds, writeEsds } from './esds.js';

/** The codecs whose configuration is the body of one box. The first entry type is the one that is written. */
const FORMATS = [
  { kind: 'video', codec: 'h264', entries: ['avc1', 'avc3'], config: 'avcC' },
  { kind: 'video', codec: 'h265', entries: ['hvc1', 'hev1'], config: 'hvcC' },
  { kind: 'audio', codec: 'opus', entries: ['Opus'], config: 'dOps' },
  { kind: 'audio', codec: 'ac3', entries: ['ac-3'], config: 'dac3' },
  { kind: 'audio', codec: 'eac3', entries: ['ec-3'], config: 'dec3' },
] as const;

// Object types of `mp4v` and `mp4a`, ISO 14496-1 table 5.
const MPEG4_VIDEO = 0x20;
const MPEG4_AUDIO = 0x40;
const MPEG2_AUDIO = 0x69;
const MPEG1_AUDIO = 0x6b;

/** MP3 has no decoder configuration in MP4, so this box of our own holds the frame header. Others skip it. */
const MP3_HEADER = 'mp3h';

const FIELD_BYTES = { video: 78, audio: 28 };
const DATA_REFERENCE = [...zeros(6), ...u16(1)];
const DPI_72 = 72 << 16;

/** ISO 14496-12 12.1.3. */
function visualFields({ width, height }: VideoTrack): Field[] {
  return [DATA_REFERENCE, zeros(16), u16(width, height), u32(DPI_72, DPI_72, 0), u16(1), zeros(32), u16(24, 0xffff)];
}

/** ISO 14496-12 12.2.3. A rate past 16 bits is given as an integer division of it; `mdhd` has the true one. */
function audioFields({ channels, sampleRate }: AudioTrack): Field[] {
  let rate = sampleRate;
  while (rate > 0xffff) rate >>= 1;
  return [DATA_REFERENCE, zeros(8), u16(channels, 16, 0, 0, rate, 0)];
}

/** Browsers take the shape of pixels from here, and not from the SPS. Without the box they are square. */
function pasp(track: Track): Field {
  const [horizontal, vertical] = track.kind === 'video' ? pixelAspect(track) : [1, 1];
  return horizontal === vertical ? [] : box('pasp', u32(horizontal, vertical));
}

export function writeSampleEntry(track: Track): Uint8Array {
  const fields = track.kind === 'video' ? visualFields(track) : audioFields(track);
  const format = FORMATS.find(({ codec }) => codec === track.codec);
  if (format) return box(format.entries[0], ...fields, box(format.config, track.config), pasp(track));
  if (track.codec === 'mpeg4') {
    const esds = writeEsds('video', { objectType: MPEG4_VIDEO, specificInfo: track.config });
    return box('mp4v', ...fields, esds, pasp(track));
  }
  if (track.codec === 'aac') {
    return box('mp4a', ...fields, writeEsds('audio', { objectType: MPEG4_AUDIO, specificInfo: track.config }));
  }
  const isMpeg1 = (track.config[1]! & 0x18) === 0x18;
  const esds = writeEsds('audio', { objectType: isMpeg1 ? MPEG1_AUDIO : MPEG2_AUDIO });
  return box('mp4a', ...fields, esds, box(MP3_HEADER, track.config));
}

export function readSampleEntry(entry: BoxReader): Track {
  if (entry.type === 'mp4a') return readMpegAudio(entry.skip(FIELD_BYTES.audio));
  if (entry.type === 'mp4v') return readMpegVideo(entry.skip(FIELD_BYTES.video));
  const format = FORMATS.find(({ entries }) => entries.some((type) => type === entry.type));
  if (!format) throw new EddycastError('UNSUPPORTED_CODEC', `The codec ${JSON.stringify(entry.type)} is not supported`);
  const config = entry.skip(FIELD_BYTES[format.kind]).child(format.config).copy();
  return format.kind === 'video' ? createVideoTrack(format.codec, config) : createAudioTrack(format.codec, config);
}

function readMpegVideo(entry: BoxReader): VideoTrack {
  const { objectType, specificInfo } = readEsds(entry.child('esds'));
  if (objectType !== MPEG4_VIDEO) {
    throw new EddycastError('UNSUPPORTED_CODEC', `The video of object type ${objectType} is not supported`);
  }
  if (!specificInfo) throw invalid('the MPEG-4 video track has no configuration');
  return createVideoTrack('mpeg4', specificInfo);
}

function readMpegAudio(entry: BoxReader): AudioTrack {
  const { objectType, specificInfo } = readEsds(entry.child('esds'));
  if (objectType === MPEG1_AUDIO || objectType === MPEG2_AUDIO) {
    return createAudioTrack('mp3', entry.child(MP3_HEADER).copy());
  }
  if (!specificInfo) throw invalid('the AAC track has no configuration');
  return createAudioTrack('aac', specificInfo);
}
