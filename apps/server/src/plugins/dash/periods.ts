import type { Period } from '@eddycast/dash';
import type { StoredSegment, StreamKey } from '@eddycast/storage';
import { peakBandwidth } from '../../core/playback/bandwidth.js';
import type { Listing } from '../../core/playback/listing.js';
import { initName, MEDIA_SUFFIXES } from '../../core/playback/segment-names.js';

/** The index has one size for both tracks. This much of it, at most, is put down to audio. */
const AUDIO_BITS_PER_CHANNEL = 96_000;

/** Groups a listing's segments into periods. `query` is added to every URL. */
export function periodsOf(listing: Listing, stream: StreamKey, query: string): Period[] {
  const periods: (Period & { segments: StoredSegment[] })[] = [];
  for (const segment of listing.segments) {
    // What a crash lost has no times to list. It is always the end of its period.
    if (!segment.video && !segment.audio) continue;
    const place = listing.presentation.periodOf(segment);
    const last = periods.at(-1);
    if (last?.id === place.id) {
      last.segments.push(segment);
      last.captions ||= segment.captions;
      continue;
    }
    const { tracks, tracksId, captions, epoch, sequence } = segment;
    const segments = [segment];
    periods.push({
      ...place,
      ...{ tracks, captions, segments, startNumber: sequence },
      representation(kind) {
        const total = peakBandwidth(segments);
        const audio = Math.min(total, (tracks.audio?.channels ?? 0) * AUDIO_BITS_PER_CHANNEL);
        return {
          init: `${stream.name}/${initName(tracksId, kind)}${query}`,
          media: `${stream.name}/${epoch}-$Number$${MEDIA_SUFFIXES[kind]}${query}`,
          bandwidth: kind === 'audio' && tracks.video ? audio : total,
        };
      },
    });
  }
  return periods;
}
