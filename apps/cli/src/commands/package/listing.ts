import { writeMediaPlaylist, type CutSegment, type MultivariantPlaylist, type Variant } from '@eddycast/hls';
import { TICKS_PER_SECOND, type TrackSet, type TrackSpan } from '@eddycast/media';

/** What is remembered of a segment once its media is written. */
export interface Entry {
  readonly number: number;
  /** How many discontinuities have come up to it. */
  readonly discontinuity: number;
  readonly tracks: TrackSet;
  readonly mediaTime: number;
  duration: number;
  video?: TrackSpan;
  audio?: TrackSpan;
}

/** What the top playlist says of captions. */
export type Text = Pick<MultivariantPlaylist, 'captions' | 'subtitles'>;

/** Writes segments in one format, and then what lists them. */
export interface Packager {
  readonly entries: readonly Entry[];
  segment(segment: CutSegment): void;
  /** Writes the playlists, and gives the names of those that a player opens. */
  finish(text: Text): string[];
}

export function nextEntry(entries: readonly Entry[], segment: CutSegment): Entry {
  const { tracks, mediaTime, duration, video, audio } = segment;
  const discontinuity = entries.length === 0 ? 0 : entries.at(-1)!.discontinuity + Number(segment.discontinuous);
  return { number: entries.length, discontinuity, tracks, mediaTime, duration, video, audio };
}

export function totalDuration(entries: readonly Entry[]): number {
  return entries.reduce((sum, { duration }) => sum + duration, 0);
}

/** RFC 8216 4.3.3.1: no duration, as it is written, may round to more. */
export function targetDuration(entries: readonly Pick<Entry, 'duration'>[]): number {
  const longest = entries.reduce((most, { duration }) => Math.max(most, duration), 0);
  return Math.max(1, Math.round(longest / TICKS_PER_SECOND + 0.001));
}

/** In bits a second. As in RFC 8216 4.1, a segment far shorter than the rest does not count as a burst. */
export function peakRate(entries: readonly Entry[], size: (entry: Entry) => number): number {
  const shortest = Math.min(totalDuration(entries) / entries.length, (targetDuration(entries) * TICKS_PER_SECOND) / 2);
  const rate = (entry: Entry): number => (8 * size(entry) * TICKS_PER_SECOND) / Math.max(entry.duration, shortest);
  return entries.reduce((peak, entry) => Math.max(peak, rate(entry)), 0);
}

/** The tracks that a player must be able to decode: the largest picture and the most channels. */
export function mostDemanding(entries: readonly Entry[]): Variant['tracks'] {
  let { video, audio }: TrackSet = {};
  for (const { tracks } of entries) {
    if (tracks.video && (!video || tracks.video.width * tracks.video.height > video.width * video.height)) {
      video = tracks.video;
    }
    if (tracks.audio && (!audio || tracks.audio.channels > audio.channels)) audio = tracks.audio;
  }
  return { video, audio };
}

/** A finished media playlist. */
export function vodPlaylist(
  entries: readonly Entry[],
  uri: (entry: Entry) => string,
  more: { targetDuration?: number; init?: (entry: Entry) => string; gap?: (entry: Entry) => boolean } = {},
): Uint8Array {
  return writeMediaPlaylist({
    state: 'vod',
    targetDuration: more.targetDuration ?? targetDuration(entries),
    segments: entries,
    discontinuity: (entry) => entry.discontinuity,
    gap: more.gap,
    uris: { segment: (out, entry) => out.text(uri(entry)), init: more.init },
  });
}
