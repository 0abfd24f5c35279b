import type { AudioCodec, VideoCodec } from '@eddycast/media';
import { DESCRIPTOR_TAG } from '../format.js';
import { OPUS_EXTENSION_TAG, opusConfig } from '../opus.js';

/** What an entry of a PMT holds. */
export type StreamFormat =
  | { readonly kind: 'video'; readonly codec: VideoCodec }
  | { readonly kind: 'audio'; readonly codec: AudioCodec; readonly config?: Uint8Array }
  | { readonly kind: 'video' | 'audio'; readonly codec?: undefined; readonly name: string };

const video = (codec: VideoCodec): StreamFormat => ({ kind: 'video', codec });
const audio = (codec: AudioCodec): StreamFormat => ({ kind: 'audio', codec });
const otherVideo = (name: string): StreamFormat => ({ kind: 'video', name });
const otherAudio = (name: string): StreamFormat => ({ kind: 'audio', name });

/** ISO 13818-1 table 2-34, and the private types of ATSC and Apple. */
const BY_TYPE: Partial<Record<number, StreamFormat>> = {
  0x01: otherVideo('MPEG-1 video'),
  0x02: otherVideo('MPEG-2 video'),
  0x03: audio('mp3'),
  0x04: audio('mp3'),
  0x0f: audio('aac'),
  0x10: video('mpeg4'),
  0x11: otherAudio('AAC in LATM'),
  0x1b: video('h264'),
  0x1c: otherAudio('MPEG-4 audio without ADTS'),
  0x21: otherVideo('JPEG 2000'),
  0x24: video('h265'),
  0x2d: otherAudio('MPEG-H audio'),
  0x32: otherVideo('JPEG XS'),
  0x33: otherVideo('H.266'),
  0x42: otherVideo('AVS'),
  0x81: audio('ac3'),
  0x87: audio('eac3'),
  0x8a: otherAudio('DTS'),
  0x90: otherAudio('G.711 A-law'),
  0x91: otherAudio('G.711 mu-law'),
  0xc1: otherAudio('AC-3 with SAMPLE-AES encryption'),
  0xc2: otherAudio('E-AC-3 with SAMPLE-AES encryption'),
  0xcf: otherAudio('AAC with SAMPLE-AES encryption'),
  0xd1: otherVideo('Dirac'),
  0xd2: otherVideo('AVS2'),
  0xd4: otherVideo('AVS3'),
  0xdb: otherVideo('H.264 with SAMPLE-AES encryption'),
  0xea: otherVideo('VC-1'),
};

/** In a program registered as `HDMV`. Elsewhere these types are data, such as SCTE-35 cues. */
const BY_BLU_RAY_TYPE: Partial<Record<number, StreamFormat | null>> = {
  0x80: otherAudio('Blu-ray PCM'),
  0x82: otherAudio('DTS'),
  0x83: otherAudio('Dolby TrueHD'),
  0x84: audio('eac3'),
  0x85: otherAudio('DTS-HD'),
  0x86: otherAudio('DTS-HD'),
  0x90: null, // subtitles
  0x91: null, // menus
};

const BY_REGISTRATION = new Map([
  ['AC-3', audio('ac3')],
  ['EAC3', audio('eac3')],
  ['HEVC', video('h265')],
  ['AC-4', otherAudio('AC-4')],
  ['AV01', otherVideo('AV1')],
  ['BSSD', otherAudio('SMPTE 302M PCM')],
  ['DTS1', otherAudio('DTS')],
  ['DTS2', otherAudio('DTS')],
  ['DTS3', otherAudio('DTS')],
  ['VC-1', otherVideo('VC-1')],
]);

/** ETSI EN 300 468 annexes D and G. */
const BY_DVB_DESCRIPTOR: Partial<Record<number, StreamFormat>> = {
  0x6a: audio('ac3'),
  0x7a: audio('eac3'),
  0x7b: otherAudio('DTS'),
};

function* descriptors(data: Uint8Array): Generator<{ tag: number; body: Uint8Array }> {
  for (let at = 0; at + 2 <= data.length; at += 2 + data[at + 1]!) {
    yield { tag: data[at]!, body: data.subarray(at + 2, at + 2 + data[at + 1]!) };
  }
}

function registrations(data: Uint8Array): string[] {
  const found = [...descriptors(data)].filter(({ tag }) => tag === DESCRIPTOR_TAG.registration);
  return found.map(({ body }) => String.fromCharCode(...body.subarray(0, 4)));
}

function opusFormat(info: Uint8Array): StreamFormat {
  const extension = [...descriptors(info)].find(
    ({ tag, body }) => tag === DESCRIPTOR_TAG.extension && body[0] === OPUS_EXTENSION_TAG,
  );
  const config = opusConfig(extension?.body[1] ?? 2);
  return config ? { kind: 'audio', codec: 'opus', config } : otherAudio('Opus with a custom channel mapping');
}

/** Names the audio or video in a stream from its type and descriptors, and those of its program. Data has no format. */
export function streamFormat(type: number, info: Uint8Array, programInfo: Uint8Array): StreamFormat | undefined {
  const bluRay = registrations(programInfo).includes('HDMV') ? BY_BLU_RAY_TYPE[type] : undefined;
  if (bluRay !== undefined) return bluRay ?? undefined;
  if (BY_TYPE[type]) return BY_TYPE[type];
  const registered = registrations(info);
  if (registered.includes('Opus')) return opusFormat(info);
  return [
    ...[...descriptors(info)].map(({ tag }) => (type === 0x06 ? BY_DVB_DESCRIPTOR[tag] : undefined)),
    ...registered.map((format) => BY_REGISTRATION.get(format)),
  ].find((format) => format !== undefined);
}
