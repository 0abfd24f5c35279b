import type { TrackSet } from '@eddycast/media';
import { quoted, startTag, tag } from './attributes.js';

/** One way to play a stream. */
export interface Variant {
  uri: string;
  tracks: TrackSet;
  /** The peak, in bits a second, audio included. */
  bandwidth: number;
  /** The mean, in the same way. */
  averageBandwidth?: number;
  frameRate?: number;
  /** The playlist of its audio, if that is apart from the video. */
  audioUri?: string;
}

/** A multivariant playlist. */
export interface MultivariantPlaylist {
  variants: readonly Variant[];
  /** Whether the video carries CEA-608/708 captions. */
  captions?: boolean;
  /** WebVTT playlists. */
  subtitles?: readonly { name: string; uri: string; language?: string }[];
  /** Where playback starts, in ticks from the start of the media playlists. */
  startOffset?: number;
}

const CAPTIONS = quoted('captions');
const SUBTITLES = quoted('subtitles');

/** Renders a multivariant playlist. */
export function writeMultivariantPlaylist(playlist: MultivariantPlaylist): string {
  const { variants, captions = false, subtitles = [] } = playlist;
  const lines = ['#EXTM3U\n', startTag(playlist.startOffset)];

  const audioGroups = new Map<string | undefined, string>();
  for (const { audioUri, tracks } of variants) {
    if (audioUri === undefined || audioGroups.has(audioUri)) continue;
    const group = quoted(`audio${audioGroups.size || ''}`);
    audioGroups.set(audioUri, group);
    const channels = tracks.audio && quoted(String(tracks.audio.channels));
    lines.push(rendition('AUDIO', group, 'Audio', { DEFAULT: 'YES', CHANNELS: channels, URI: quoted(audioUri) }));
  }
  if (captions) lines.push(rendition('CLOSED-CAPTIONS', CAPTIONS, 'Captions', { 'INSTREAM-ID': quoted('CC1') }));
  for (const { name, uri, language } of subtitles) {
    lines.push(rendition('SUBTITLES', SUBTITLES, name, { LANGUAGE: language && quoted(language), URI: quoted(uri) }));
  }

  for (const { uri, tracks, bandwidth, averageBandwidth, frameRate, audioUri } of variants) {
    const { video, audio } = tracks;
    const attributes = {
      BANDWIDTH: Math.max(1, Math.ceil(bandwidth)),
      'AVERAGE-BANDWIDTH': averageBandwidth ? Math.ceil(averageBandwidth) : undefined,
      CODECS: quoted([video?.codecString, audio?.codecString].filter(Boolean).join(',')),
      RESOLUTION: video && `${video.width}x${video.height}`,
      'FRAME-RATE': video && frameRate?.toFixed(3),
      AUDIO: audioGroups.get(audioUri),
      SUBTITLES: subtitles.length > 0 && SUBTITLES,
      'CLOSED-CAPTIONS': captions && CAPTIONS,
    };
    lines.push(tag('EXT-X-STREAM-INF', attributes), `${quoted(uri).slice(1, -1)}\n`);
  }
  return lines.join('');
}

function rendition(type: string, group: string, name: string, more: Record<string, string | undefined>): string {
  return tag('EXT-X-MEDIA', { TYPE: type, 'GROUP-ID': group, NAME: quoted(name), AUTOSELECT: 'YES', ...more });
}
