import { writeManifest, type Period } from '@eddycast/dash';
import { EddycastError, segmentEnd, TICKS_PER_SECOND } from '@eddycast/media';
import type { FastifyRequest } from 'fastify';
import type { AccessRequest } from '../../core/access.js';
import { cacheControl, rendered, type Listing } from '../../core/playback/listing.js';
import { followUpUrl, notOffered } from '../../core/playback/playback.js';
import type { Plugin, ServerContext } from '../../core/plugin.js';
import { periodsOf } from './periods.js';

const CLOCK_PATH = '/time';
const LIMITS = { maxHours: 96 };

/** DASH, over the same CMAF segments as HLS. */
export const dash: Plugin = {
  name: 'dash',
  setup(server) {
    const { http, playback, access, clock } = server;
    http.get(CLOCK_PATH, (_request, reply) =>
      reply
        .headers({ 'access-control-allow-origin': '*', 'cache-control': 'no-store' })
        .send(new Date(clock.now()).toISOString()),
    );

    http.get<{ Params: { app: string; name: string } }>('/:app/:name.mpd', async (request, reply) => {
      const { app, name } = request.params;
      const viewer = playback.describe(request, 'play', { app, name, path: `/${app}/${name}.mpd` });
      await access.check(viewer);
      const profile = await playback.profile(viewer.stream);
      if (profile && !profile.formats.dash) throw notOffered(viewer.stream, 'DASH', 'DASH_CMAF or HLSDASH_CMAF');
      const listing = await playback.list(viewer, LIMITS);
      const periods = await periodsFor(server, listing, viewer);
      const manifest = render(server, { listing, periods }, viewer, originOf(server, request));
      const cache = listing.pinned === undefined ? cacheControl(listing) : 'no-cache';
      reply.type('application/dash+xml').headers({ 'access-control-allow-origin': '*', 'cache-control': cache });
      return manifest;
    });
  },
};

/** Behind a proxy that ends TLS and is not trusted, only `publicUrl` knows the scheme that the viewer used. */
function originOf({ addresses }: ServerContext, { protocol, host }: FastifyRequest): string {
  return addresses.url === `https://${host}` ? addresses.url : `${protocol}://${host}`;
}

function periodsFor(
  { playback }: ServerContext,
  listing: Listing,
  { domain, stream }: AccessRequest,
): Promise<Period[]> {
  return rendered(listing, `dash periods ${playback.tokens.keyFor(domain)}`, async () => {
    const neededAt = listing.neededAt(listing.segments.at(-1)!);
    const sign = (name: string): string => playback.tokens.streamQuery(domain, { ...stream, name }, neededAt);
    return periodsOf(listing, stream, sign, await playback.ladder(stream, listing));
  });
}

function render(
  { playback }: ServerContext,
  { listing, periods }: { listing: Listing; periods: Period[] },
  viewer: AccessRequest,
  origin: string,
): string {
  const { domain, stream } = viewer;
  const { state, targetDuration, presentation, pinned, segments } = listing;
  const key = playback.tokens.keyFor(domain);
  if (periods.length === 0) throw new EddycastError('NO_MEDIA', 'The stream has no media to list yet');
  // Players take only a change to static for the end of a live presentation (DASH-IF IOP 4.6.4). A first request
  // stays dynamic even so, because only a dynamic manifest can start between key frames.
  if (state === 'vod' || (state === 'ended' && pinned !== undefined && viewer.query.includes(pinned))) {
    const whole = { type: 'static', periods, targetDuration, duration: endOf(periods) } as const;
    return rendered(listing, `dash ${key}`, () => writeManifest(whole));
  }

  const listed = segments.reduce((sum, segment) => sum + segment.duration, 0) / TICKS_PER_SECOND;
  const dynamic = (location?: string): string =>
    writeManifest({
      type: 'dynamic',
      ...{ periods, targetDuration, location },
      availabilityStart: presentation.origin,
      publishTime: listing.madeAt,
      window: Math.max(Math.ceil(listed), presentation.delay + targetDuration),
      delay: presentation.delay,
      clockUrl: origin + CLOCK_PATH,
      duration: state === 'ended' ? endOf(periods) : undefined,
    });
  if (pinned !== undefined) return dynamic(`${origin}/${stream.app}/${followUpUrl(viewer, pinned)}`);
  return rendered(listing, `dash ${key} ${origin}`, dynamic);
}

/** In seconds from the start of the presentation. */
function endOf(periods: readonly Period[]): number {
  const { start, mediaTime, segments } = periods.at(-1)!;
  return start + (segmentEnd(segments.at(-1)!) - mediaTime) / TICKS_PER_SECOND;
}
