import { actions, ApiError } from '@eddycast/openapi';
import { AccessDenied } from '../../core/access.js';
import { pageFields, pageOf, toScope } from '../../core/api-helpers.js';
import type { PublishRequest } from '../../core/live/publication.js';
import type { ServerContext } from '../../core/plugin.js';
import { ingestDomainsOf, publicationsOf } from './origin.js';

/** A ban, as it is stored under an ingest domain. */
interface Ban {
  /** In Unix milliseconds. */
  until: number;
}

const USUAL_MONTHS = 6;
const REASON = 'the stream is forbidden';

function monthsAfter(time: number, months: number): number {
  const date = new Date(time);
  return date.setUTCMonth(date.getUTCMonth() + months);
}

/** Forbidding a stream, resuming it, and the list of those that are forbidden. */
export function enforceBans(server: ServerContext): void {
  const { api, domains, streams, events, clock, lifecycle } = server;
  const bans = server.rules.kind<Ban>('ban');
  const holds = (ban: Ban | undefined): boolean => ban !== undefined && ban.until > clock.now();
  const isBanned = ({ domain, stream }: PublishRequest): boolean =>
    holds(bans.get({ ...stream, domain: domain.name })?.value);

  streams.admit((request) => {
    if (isBanned(request)) throw new AccessDenied(REASON);
  });
  // A ban can come between a publisher's admission and its being listed.
  events.on('publish', (publication) => {
    if (isBanned(publication.request)) publication.stop(REASON);
  });
  lifecycle.every(60_000, 'Removing bans that have ended', () =>
    bans.updateAll(
      bans.list().filter(({ value }) => !holds(value)),
      (ban) => (holds(ban) ? ban : undefined),
    ),
  );

  api.register(actions.ForbidLiveStream, async (params) => {
    const { DomainName, AppName, StreamName, Oneshot, ResumeTime } = params;
    const domain = domains.require(DomainName, 'ingest');
    if (!Oneshot) {
      const until = ResumeTime ?? monthsAfter(clock.now(), USUAL_MONTHS);
      if (!holds({ until })) throw new ApiError('InvalidParameter', 'ResumeTime must be in the future.');
      await bans.update(toScope(params), () => domains.require(DomainName, 'ingest') && { until });
    }
    publicationsOf(server, domain)
      .find(({ stream }) => stream.app === AppName && stream.name === StreamName)
      ?.stop(Oneshot ? 'the stream was interrupted by its operator' : REASON);
  });

  api.register(actions.ResumeLiveStream, (params) => {
    domains.require(params.DomainName, 'ingest');
    return bans.update(toScope(params), () => undefined);
  });

  api.register(actions.DescribeLiveStreamsBlockList, ({ DomainName, PageNum, PageSize }) => {
    const urls = ingestDomainsOf(server, domains.require(DomainName))
      .flatMap(({ name }) => bans.list(name))
      .filter(({ value }) => holds(value))
      .map(({ domain, app, name }) => `${domain}/${app}/${name}`);
    const StreamUrl = pageOf(urls, PageNum, PageSize);
    return { DomainName, StreamUrls: { StreamUrl }, ...pageFields(urls.length, PageNum, PageSize) };
  });
}
