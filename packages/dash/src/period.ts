import { TICKS_PER_SECOND, type Track, type TrackSet, type TrackSpan } from '@eddycast/media';
import { duration, element } from './xml.js';

/** What a manifest needs to know of a segment. */
export interface ManifestSegment {
  /** In ticks. They stand in for a track that has no sample in the segment. */
  readonly mediaTime: number;
  readonly duration: number;
  readonly video?: TrackSpan;
  readonly audio?: TrackSpan;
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
  const { init, media, bandwidth } = period.representation(kind);
  const timescale = kind === 'video' ? TICKS_PER_SECOND : track.sampleRate;
  const scale = (ticks: number): number => Math.round((ticks * timescale) / TICKS_PER_SECOND);
  const spans = period.segments.map((s) => s[kind] ?? { start: scale(s.mediaTime), duration: scale(s.duration) });
  // A track may begin some way into its period. dash.js would seek to there, and hang if the other track has
  // nothing yet, so the first entry covers the period's start, as the DASH-IF timing model asks.
  const late = spans[0]!.start - scale(period.mediaTime);
  if (late > 0 && period.segments[0]!.mediaTime <= period.mediaTime) {
    spans[0] = { start: spans[0]!.start - late, duration: spans[0]!.duration + late };
  }

  const template = element(
    'SegmentTemplate',
    {
      timescale,
      presentationTimeOffset: scale(period.mediaTime),
      startNumber: period.startNumber,
      initialization: init,
      media,
    },
    element('SegmentTimeline', {}, timeline(spans)),
  );
  const common = { id: kind, codecs: track.codecString, bandwidth: Math.max(1, Math.ceil(bandwidth)) };
  const representation =
    kind === 'video'
      ? element('Representation', { ...common, width: track.width, height: track.height })
      : element(
          'Representation',
          { ...common, audioSamplingRate: track.sampleRate },
          element('AudioChannelConfiguration', { schemeIdUri: CHANNEL_COUNT, value: track.channels }),
        );
  const captions = kind === 'video' && period.captions;
  return element(
    'AdaptationSet',
    { id: kind === 'video' ? 1 : 2, contentType: kind, mimeType: `${kind}/mp4`, segmentAlignment: 'true' },
    [
      ...(captions ? element('Accessibility', { schemeIdUri: CEA_608, value: 'CC1=und' }) : []),
      ...template,
      ...representation,
    ],
  );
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
