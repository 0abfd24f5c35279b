import { renditionReport, writeMultivariantPlaylist, type Variant } from '@eddycast/hls';
import type { StoredSegment } from '@eddycast/storage';
import type { AccessRequest } from '../../core/access.js';
import { measureRung, peakBandwidth } from '../../core/playback/bandwidth.js';
import type { Ladder, Rung } from '../../core/playback/ladder.js';
import { rendered, type Listing } from '../../core/playback/listing.js';
import { followUpUrl } from '../../core/playback/playback.js';
import { SUBTITLES, type Rendition } from '../../core/playback/segment-names.js';
import { RUNG_ARGUMENT, type Form } from './form.js';

/** What is known of a variant whoever the viewer is. `rung` names it in a group. */
export type Offer = Omit<Variant, 'uri' | 'audioUri'> & { rung?: string };

const renditionUrl = (viewer: AccessRequest, rendition: Rendition, rung?: string, pinned?: string): string =>
  followUpUrl(viewer, pinned, `ec_track=${rendition}`, rung && `${RUNG_ARGUMENT}=${rung}`);

/** Where the viewer starts: at the newest segment when live, and otherwise at the first. */
const startOf = ({ segments, edge }: Listing): StoredSegment | undefined => (edge ? segments.at(-1) : segments[0]);

/** The renditions that a group has where the viewer starts. */
export const startingRungs = (listing: Listing, ladder: Ladder): readonly Rung[] =>
  ladder.rungs(startOf(listing)?.epoch ?? 0);

/** A group's variants, measured from their own segments. */
export function groupOffers(listing: Listing, ladder: Ladder, { container }: Form): Promise<Offer[]> {
  const offer = async (rung: Rung): Promise<Offer> => {
    const carry = await ladder.carrier(rung.name);
    const segments = listing.segments.map((segment) => carry(segment).segment);
    const { peak, average } = measureRung(rung, segments, container, listing);
    // The first segment may be a stand-in for one that was lost.
    const { epoch } = startOf(listing)!;
    const typical = listing.segments.findLast((each) => each.epoch === epoch && carry(each).stream === rung.stream);
    const start = carry(startOf(listing)!);
    const { tracks } = (start.stream === rung.stream || !typical ? start : carry(typical)).segment;
    return { rung: rung.name, tracks, bandwidth: peak, averageBandwidth: average, frameRate: rung.frameRate };
  };
  return rendered(listing, `hls offers ${container}`, () => Promise.all(startingRungs(listing, ladder).map(offer)));
}

/** With no `offers`, the stream's own media is the one variant. */
export function renderMultivariant(listing: Listing, viewer: AccessRequest, form: Form, offers: Offer[] = []): string {
  const url = (rendition: Rendition, rung?: string): string => renditionUrl(viewer, rendition, rung, listing.pinned);
  const apart = form.container === 'cmaf';
  const own = (): Offer => ({ tracks: startOf(listing)?.tracks ?? {}, bandwidth: peakBandwidth(listing.segments) });
  const variants = (offers.length > 0 ? offers : [own()]).map(({ rung, ...offer }) => {
    const { video, audio } = offer.tracks;
    const uri = url(apart ? (video ? 'video' : 'audio') : 'muxed', rung);
    return { ...offer, uri, audioUri: apart && video && audio ? url('audio') : undefined };
  });
  const captions = listing.segments.some((segment) => segment.captions);
  // Only the first segment is sure to have a key frame, and in CMAF hls.js does not go back for one.
  const pastKeyFrame = apart && (listing.startOffset ?? 0) >= (listing.segments[0]?.duration ?? Infinity);
  const startOffset = pastKeyFrame ? 0 : listing.startOffset;
  const subtitles = listing.profile.subtitles && [
    { ...listing.profile.subtitles, uri: url(SUBTITLES[form.container]) },
  ];
  return writeMultivariantPlaylist({ variants, captions, subtitles, startOffset });
}

/** The reports on the other renditions. All are cut together, so they stand where this one does. */
export function renditionReports(
  listing: Listing,
  viewer: AccessRequest,
  { container }: Form,
  own: { rendition: Rendition; rung?: string; rungs?: readonly Rung[] },
): string {
  const { video, audio } = startOf(listing)?.tracks ?? {};
  const rungs = own.rungs?.length ? own.rungs.map(({ name }) => name) : [undefined];
  const all: [Rendition, string?][] = [];
  if (container === 'ts' || video) for (const rung of rungs) all.push([container === 'ts' ? 'muxed' : 'video', rung]);
  if (container === 'cmaf' && audio) all.push(['audio']);
  if (listing.profile.subtitles) all.push([SUBTITLES[container]]);

  const { nextSequence, nextParts, lastParts } = listing.edge!.position;
  const [sequence, parts] = nextParts > 0 ? [nextSequence, nextParts] : [nextSequence - 1, lastParts];
  return all
    .filter(([rendition, rung]) => rendition !== own.rendition || rung !== own.rung)
    .map((other) => renditionReport(renditionUrl(viewer, ...other), sequence, parts > 0 ? parts - 1 : undefined))
    .join('');
}
