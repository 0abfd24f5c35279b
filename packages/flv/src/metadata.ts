import type { TrackSet } from '@eddycast/media';
import { decodeAmf } from './amf/decode.js';
import { encodeScriptData } from './amf/encode.js';
import { isAmfObject, type AmfObject, type AmfValue } from './amf/value.js';
import { CODEC_IDS } from './codecs.js';

/** The `onMetaData` properties that show a kind of track. Encoders write any few of them, and 0 for what is absent. */
const SIGNS = {
  video: ['hasVideo', 'videocodecid', 'width', 'videodatarate'],
  audio: ['hasAudio', 'audiocodecid', 'audiosamplerate', 'audiodatarate'],
};

/** The kinds of track that a script tag announces, if it is `onMetaData` and names any. */
export function readAnnouncement(data: Uint8Array): { video: boolean; audio: boolean } | undefined {
  let values: AmfValue[];
  try {
    values = decodeAmf(data);
  } catch {
    // Cameras put private formats in data messages. Tracks are found from the media in any case.
    return undefined;
  }
  const [name, properties] = values[0] === '@setDataFrame' ? values.slice(1) : values;
  if (name !== 'onMetaData' || !isAmfObject(properties)) return undefined;
  const shows = (signs: string[]): boolean => properties[signs[0]!] !== false && signs.some((key) => properties[key]);
  const kinds = { video: shows(SIGNS.video), audio: shows(SIGNS.audio) };
  return kinds.video || kinds.audio ? kinds : undefined;
}

/** The body of an `onMetaData` tag (FLV E.5). */
export function encodeMetadata({ video, audio }: TrackSet, more: AmfObject = {}): Uint8Array {
  const id = (codec: keyof typeof CODEC_IDS): number => CODEC_IDS[codec].legacy ?? CODEC_IDS[codec].fourCc;
  return encodeScriptData('onMetaData', {
    hasVideo: video !== undefined,
    hasAudio: audio !== undefined,
    ...(video && { videocodecid: id(video.codec), width: video.width, height: video.height }),
    ...(audio && {
      audiocodecid: id(audio.codec),
      audiosamplerate: audio.sampleRate,
      audiochannels: audio.channels,
      stereo: audio.channels === 2,
    }),
    encoder: 'Eddycast',
    ...more,
  });
}
