import { renditionReport, writeMultivariantPlaylist } from '@eddycast/hls';
import type { TrackSet } from '@eddycast/media';
import type { AccessRequest } from '../../core/access.js';
import { peakBandwidth } from '../../core/playback/bandwidth.js';
import type { Listing } from '../../core/playback/listing.js';
import { followUpUrl } from '../../core/playback/playback.js';
import type { Rendition } from '../../core/playback/segment-names.js';
import type { Form } from './form.js';

const KINDS = ['video', 'audio'] as const;

const renditionUrl = (viewer: AccessRequest, rendition: Rendition, pinned?: string): string =>
  followUpUrl(viewer, pinned, `ec_track=${rendition}`);

/** The tracks where the viewer starts: the newest when live, and otherwise the first. */
function startingTracks({ segments, edge }: Listing): TrackSet {
  return (edge ? segments.at(-1) : segments[0])?.tracks ?? {};
}

export function renderMultivariant(listing: Listing, viewer: AccessRequest, form: Form): string {
  const tracks = startingTracks(listing);
  const url = (rendition: Rendition): string => renditionUrl(viewer, rendition, listing.pinned);
  const apart = form.container === 'cmaf';
  const variant = {
    tracks,
    bandwidth: peakBandwidth(listing.segments),
    uri: url(apart ? (tracks.video ? 'video' : 'audio') : 'muxed'),
    audioUri: apart && tracks.video && tracks.audio ? url('audio') : undefined,
  };
  const captions = listing.segments.some((segment) => segment.captions);
  // Only the first segment is sure to have a key frame, and in CMAF hls.js does not go back for one.
  const pastKeyFrame = apart && (listing.startOffset ?? 0) >= (listing.segments[0]?.duration ?? Infinity);
  const startOffset = pastKeyFrame ? 0 : listing.startOffset;
  const subtitles = listing.profile.subtitles && [{ ...listing.profile.subtitles, uri: url('subtitles') }];
  return writeMultivariantPlaylist({ variants: [variant], captions, subtitles, startOffset });
}

/** The reports on the other renditions. All are cut together, so they stand where this one does. */
export function renditionReports(listing: Listing, viewer: AccessRequest, form: Form, own: Rendition): string {
  const tracks = startingTracks(listing);
  const media = form.container === 'ts' ? (['muxed'] as const) : KINDS.filter((kind) => tracks[kind]);
  const { nextSequence, nextParts, lastParts } = listing.edge!.position;
  const [sequence, parts] = nextParts > 0 ? [nextSequence, nextParts] : [nextSequence - 1, lastParts];
  return [...media, ...(listing.profile.subtitles ? (['subtitles'] as const) : [])]
    .filter((other) => other !== own)
    .map((other) => renditionReport(renditionUrl(viewer, other), sequence, parts > 0 ? parts - 1 : undefined))
    .join('');
}
