import { writeMediaPlaylist, type LowLatency, type PlaylistPart } from '@eddycast/hls';
import type { StoredSegment, StreamKey } from '@eddycast/storage';
import type { LiveEdge, PartInfo } from '../../core/live/live-edge.js';
import type { Carrier } from '../../core/playback/ladder.js';
import type { Listing } from '../../core/playback/listing.js';
import { isSubtitles, type Rendition } from '../../core/playback/segment-names.js';
import { SignedUris } from './signed-uris.js';

/** Which of a listing's media playlists is wanted. */
export interface PlaylistChoice {
  stream: StreamKey;
  rendition: Rendition;
  /** The key for segment tokens, if they are needed. */
  key: string | undefined;
  /** For one of a group's renditions. */
  carry?: Carrier;
  /** With parts, and then whether as a delta update. */
  lowLatency?: { delta: boolean };
}

export function renderMediaPlaylist(listing: Listing, choice: PlaylistChoice): Uint8Array {
  const { stream, rendition, key, carry } = choice;
  const { segments, state, targetDuration, sequence, startOffset, edge } = listing;
  const uris = new SignedUris<StoredSegment>({
    ...{ stream, rendition, key, carry },
    neededAt: (segment) => listing.neededAt(segment),
    partsNeededAt: (segment) => edge?.find(segment.sequence)?.hintedAt ?? segment.wallStart,
  });
  const playlist = writeMediaPlaylist<StoredSegment>({
    ...{ segments, state, targetDuration, sequence, startOffset, uris },
    discontinuity: (segment) => listing.discontinuity(segment),
    gap:
      rendition === 'video' || rendition === 'audio'
        ? (segment) => segment.gap || !segment[rendition]
        : (segment) => segment.gap,
    lowLatency: edge && choice.lowLatency && lowLatency(edge, rendition, choice.lowLatency.delta),
  });
  uris.sign(playlist);
  return playlist;
}

function lowLatency(edge: LiveEdge, rendition: Rendition, delta: boolean): LowLatency<StoredSegment> {
  return {
    partTarget: edge.profile.partDuration!,
    delta,
    parts: (segment) => describeParts(edge.find(segment.sequence)?.parts ?? [], rendition),
    // Of an unfinished segment, only what is known from its start is read.
    next: edge.next?.info as StoredSegment | undefined,
  };
}

/**
 * At a low frame rate a part can lie wholly inside an earlier frame. Nothing is missing then, so it is listed as an
 * ordinary part, which has no samples: hls.js gives up on the rest of a segment at a gap.
 */
function describeParts(parts: readonly PartInfo[], rendition: Rendition): PlaylistPart[] {
  let begun = rendition === 'muxed' || isSubtitles(rendition);
  const alone = rendition === 'audio' || isSubtitles(rendition);
  return parts.map(({ duration, independent, hasVideo, hasAudio }) => {
    begun ||= rendition === 'audio' ? hasAudio : hasVideo;
    return { duration, independent: alone ? begun : independent, gap: !begun };
  });
}
