import { EddycastError, type AudioCodec, type Track, type VideoCodec } from '@eddycast/media';

/** How tags name a codec: by a 4-bit id in legacy FLV, or by a FourCC in enhanced RTMP. */
export type CodecId = number;

/** The FourCC of each codec, and its legacy id if it has one that FFmpeg reads. */
export const CODEC_IDS: Record<VideoCodec | AudioCodec, { readonly fourCc: CodecId; readonly legacy?: CodecId }> = {
  h264: { fourCc: fourCc('avc1'), legacy: 7 },
  h265: { fourCc: fourCc('hvc1') },
  // FFmpeg's id, in tags that are laid out as H.264's are.
  mpeg4: { fourCc: fourCc('mp4v'), legacy: 9 },
  aac: { fourCc: fourCc('mp4a'), legacy: 10 },
  mp3: { fourCc: fourCc('.mp3'), legacy: 2 },
  opus: { fourCc: fourCc('Opus') },
  ac3: { fourCc: fourCc('ac-3') },
  eac3: { fourCc: fourCc('ec-3') },
};

/** 12 is the id that Chinese CDNs and cameras agreed on for H.265, before enhanced RTMP. */
const VIDEO = byId<VideoCodec>(['h264', 'h265', 'mpeg4']).set(12, 'h265');

/** 14 is MP3 at 8 kHz. */
const AUDIO = byId<AudioCodec>(['aac', 'mp3', 'opus', 'ac3', 'eac3']).set(14, 'mp3');

const OTHER_NAMES: Record<Track['kind'], Partial<Record<CodecId, string>>> = {
  video: {
    1: 'JPEG',
    2: 'Sorenson H.263 (FLV1)',
    3: 'Screen Video',
    4: 'VP6',
    5: 'VP6 with alpha',
    6: 'Screen Video 2',
    8: 'H.263',
    13: 'AV1',
    [fourCc('av01')]: 'AV1',
    [fourCc('vp08')]: 'VP8',
    [fourCc('vp09')]: 'VP9',
    [fourCc('vvc1')]: 'H.266',
  },
  audio: {
    0: 'PCM',
    1: 'ADPCM',
    3: 'PCM',
    4: 'Nellymoser',
    5: 'Nellymoser',
    6: 'Nellymoser',
    7: 'G.711 A-law',
    8: 'G.711 mu-law',
    11: 'Speex',
    [fourCc('fLaC')]: 'FLAC',
  },
};

const ADVICE = { video: 'H.264, H.265 or MPEG-4', audio: 'AAC, MP3, Opus, AC-3 or E-AC-3' };

export function videoCodec(id: CodecId): VideoCodec {
  return VIDEO.get(id) ?? unsupported('video', id);
}

export function audioCodec(id: CodecId): AudioCodec {
  return AUDIO.get(id) ?? unsupported('audio', id);
}

function unsupported(kind: Track['kind'], id: CodecId): never {
  const letters = String.fromCharCode(id >>> 24, (id >>> 16) & 0xff, (id >>> 8) & 0xff, id & 0xff);
  const name = OTHER_NAMES[kind][id] ?? (/^[ -~]{4}$/.test(letters) ? `"${letters}"` : `with id ${id}`);
  throw new EddycastError('UNSUPPORTED_CODEC', `The ${kind} codec ${name} is not supported; use ${ADVICE[kind]}`);
}

function fourCc(name: string): CodecId {
  return [...name].reduce((id, letter) => id * 256 + letter.charCodeAt(0), 0);
}

function byId<Codec extends VideoCodec | AudioCodec>(codecs: Codec[]): Map<CodecId, Codec> {
  const map = new Map<CodecId, Codec>();
  for (const codec of codecs) for (const id of Object.values(CODEC_IDS[codec])) map.set(id, codec);
  return map;
}
