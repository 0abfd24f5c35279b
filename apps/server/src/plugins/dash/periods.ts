import type { Period } from '@eddycast/dash';
import type { StoredSegment, StreamKey } from '@eddycast/storage';
import { peakBandwidth } from '../../core/playback/bandwidth.js';
import type { Ladder } from '../../core/playback/ladder.js';
import type { Listing } from '../../core/playback/listing.js';
import { templatesOf, videosOf, type Signer } from './videos.js';

/** The index has one size for both tracks. This much of it, at most, is put down to audio. */
const AUDIO_BITS_PER_CHANNEL = 96_000;

/** Groups a listing's segments into periods. `ladder` is a multi-bitrate group's. */
export async function periodsOf(listing: Listing, stream: StreamKey, sign: Signer, ladder?: Ladder): Promise<Period[]> {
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
    const { tracks, captions, epoch, sequence } = segment;
    const segments = [segment];
    periods.push({
      ...place,
      ...{ tracks, captions, segments, startNumber: sequence },
      representation(kind) {
        const total = peakBandwidth(segments);
        const known = ladder?.rungs(epoch)[0]?.audioBitrate;
        const audio = known ?? Math.min(total, (tracks.audio?.channels ?? 0) * AUDIO_BITS_PER_CHANNEL);
        const bandwidth = kind === 'audio' && tracks.video ? audio : total;
        return { ...templatesOf(stream.name, segment, kind, sign), bandwidth };
      },
    });
  }
  if (ladder) for (const period of periods) period.videos = await videosOf(listing, ladder, period.segments, sign);
  return periods;
}
