import { TICKS_PER_SECOND, type Track, type TrackSet, type TrackSpan, type VideoTrack } from '@eddycast/media';
import { duration, element } from './xml.js';

/** What a manifest needs to know of a segment. */
export interface ManifestSegment {
  /** In ticks. They stand in for a track that has no sample in the segment. */
  readonly mediaTime: number;
  readonly duration: number;
  readonly video?: TrackSpan;
  readonly audio?: TrackSpan;
}

/** One of several renditions of a period's video. All have the period's segment times. */
export interface VideoRepresentation {
  id: string;
  track: VideoTrack;
  frameRate?: number;
  /** The peak, in bits a second. */
  bandwidth: number;
  init: string;
  /** It holds `$Number$`, which counts from `startNumber`. */
  media: string;
  startNumber: number;
}

/** A stretch with one set of tracks and unbroken timestamps. */
export interface Period {
  id: string;
  /** In seconds from the start of the presentation. */
  start: number;
  /** The media time, in ticks, that is shown at `start`. */
  mediaTime: number;
  tracks: TrackSet;
  /** Whether the video carries CEA-608 captions. */
  captions?: boolean;
  /** The `$Number$` of the first segment. */
  startNumber: number;
  segments: readonly ManifestSegment[];
  /** Where a track's header and segments are, and its peak in bits a second. `media` holds `$Number$`. */
  representation(kind: 'video' | 'audio'): { init: string; media: string; bandwidth: number };
  /** Renditions of the video to choose from. If there are any, they take the place of `tracks.video`. */
  videos?: readonly VideoRepresentation[];
}

const CHANNEL_COUNT = 'urn:mpeg:dash:23003:3:audio_channel_configuration:2011';
const CEA_608 = 'urn:scte:dash:cc:cea-608:2015';

export function periodElement(period: Period): string[] {
  const tracks = [period.tracks.video, period.tracks.audio].filter((track) => track !== undefined);
  const sets = tracks.flatMap((track) => adaptationSet(period, track));
  return element('Period', { id: period.id, start: duration(period.start) }, sets);
}

function adaptationSet(period: Period, track: Track): string[] {
  const { kind } = track;
  const timescale = kind === 'video' ? TICKS_PER_SECOND : track.sampleRate;
  const scale = (ticks: number): number => Math.round((ticks * timescale) / TICKS_PER_SECOND);
  const spans = period.segments.map((s) => s[kind] ?? { start: scale(s.mediaTime), duration: scale(s.duration) });
  // A track may begin some way into its period. dash.js would seek to there, and hang if the other track has
  // nothing yet, so the first entry covers the period's start, as the DASH-IF timing model asks.
  const late = spans[0]!.start - scale(period.mediaTime);
  if (late > 0 && period.segments[0]!.mediaTime <= period.mediaTime) {
    spans[0] = { start: spans[0]!.start - late, duration: spans[0]!.duration + late };
  }

  const segmentTimeline = element('SegmentTimeline', {}, timeline(spans));
  const template = ({ init, media }: { init: string; media: string }, startNumber: number): string[] => {
    const presentationTimeOffset = scale(period.mediaTime);
    const attributes = { timescale, presentationTimeOffset, startNumber, initialization: init, media };
    return element('SegmentTemplate', attributes, segmentTimeline);
  };
  const own = (): string[] => {
    const { bandwidth, ...urls } = period.representation(kind);
    return [...template(urls, period.startNumber), ...representation({ id: kind, track, bandwidth })];
  };
  const videos = kind === 'video' ? (period.videos ?? []) : [];
  const captions = kind === 'video' && period.captions;
  return element(
    'AdaptationSet',
    { id: kind === 'video' ? 1 : 2, contentType: kind, mimeType: `${kind}/mp4`, segmentAlignment: 'true' },
    [
      ...(captions ? element('Accessibility', { schemeIdUri: CEA_608, value: 'CC1=und' }) : []),
      ...(videos.length > 0
        ? videos.flatMap((video) => representation(video, template(video, video.startNumber)))
        : own()),
    ],
  );
}

function representation(
  { id, track, bandwidth, frameRate }: { id: string; track: Track; bandwidth: number; frameRate?: number },
  template: string[] = [],
): string[] {
  const common = { id, codecs: track.codecString, bandwidth: Math.max(1, Math.ceil(bandwidth)) };
  if (track.kind === 'audio') {
    const channels = element('AudioChannelConfiguration', { schemeIdUri: CHANNEL_COUNT, value: track.channels });
    return element('Representation', { ...common, audioSamplingRate: track.sampleRate }, channels);
  }
  // The schema takes a whole number or a fraction.
  const rate =
    frameRate === undefined || Number.isInteger(frameRate) ? frameRate : `${Math.round(frameRate * 1000)}/1000`;
  return element('Representation', { ...common, width: track.width, height: track.height, frameRate: rate }, template);
}

/** ISO 23009-1 5.3.9.6: equal neighbours fold into a repeat count, and `t` is needed only after a jump. */
function timeline(spans: readonly TrackSpan[]): string[] {
  const entries: { t: number | undefined; d: number; r: number | undefined }[] = [];
  let end: number | undefined;
  for (const [index, span] of spans.entries()) {
    // Entries must not overlap, as a guessed duration could make them.
    const d = Math.max(1, Math.min(span.duration, (spans[index + 1]?.start ?? Infinity) - span.start));
    const last = entries.at(-1);
    if (last?.d === d && span.start === end) last.r = (last.r ?? 0) + 1;
    else entries.push({ t: span.start === end ? undefined : span.start, d, r: undefined });
    end = span.start + d;
  }
  return entries.flatMap((entry) => element('S', entry));
}
