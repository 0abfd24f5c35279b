import type { VideoRepresentation } from '@eddycast/dash';
import type { StoredSegment } from '@eddycast/storage';
import { measureRung } from '../../core/playback/bandwidth.js';
import type { Ladder } from '../../core/playback/ladder.js';
import type { Listing } from '../../core/playback/listing.js';
import { initName, MEDIA_SUFFIXES } from '../../core/playback/segment-names.js';

/** Gives the query that opens the segments of a stream in the viewer's app. */
export type Signer = (stream: string) => string;

/** The templates for a track of a run of segments, which starts with `first`. */
export function templatesOf(
  stream: string,
  first: StoredSegment,
  kind: 'video' | 'audio',
  sign: Signer,
): { init: string; media: string } {
  const query = sign(stream);
  return {
    init: `${stream}/${initName(first.tracksId, kind)}${query}`,
    media: `${stream}/${first.epoch}-$Number$${MEDIA_SUFFIXES[kind]}${query}`,
  };
}

/** A group's renditions over the segments of one period. A template has no exceptions, so one with a hole is left out. */
export async function videosOf(
  listing: Listing,
  ladder: Ladder,
  segments: readonly StoredSegment[],
  sign: Signer,
): Promise<VideoRepresentation[]> {
  const videos: VideoRepresentation[] = [];
  for (const rung of ladder.rungs(segments[0]!.epoch)) {
    const carried = segments.map(await ladder.carrier(rung.name));
    const own = carried.map(({ segment }) => segment);
    const { tracks, sequence } = own[0]!;
    if (!tracks.video || carried.some(({ stream }) => stream !== rung.stream)) continue;
    const { peak } = measureRung(rung, own, 'cmaf', listing);
    videos.push({
      ...templatesOf(rung.stream, own[0]!, 'video', sign),
      id: `video-${rung.name}`,
      track: tracks.video,
      startNumber: sequence,
      frameRate: rung.frameRate,
      // The index has one size for both tracks, and quiet sound may take far less than it is allowed.
      bandwidth: tracks.audio ? Math.max(peak - rung.audioBitrate, Math.min(peak, rung.videoBitrate)) : peak,
    });
  }
  return videos;
}
