import { actions } from '@eddycast/openapi';
import { AccessDenied } from '../../core/access.js';
import type { Domain } from '../../core/domains.js';
import type { ServerContext } from '../../core/plugin.js';
import { ingestDomainsOf, isDerived, publicationsOf } from './origin.js';

/** An ingest domain's limits, as they are stored. */
interface Limits {
  streams: number;
}

/** The limit on the streams that are published to an ingest domain at once. */
export function enforceLimits(server: ServerContext): void {
  const { api, domains, streams } = server;
  const limits = server.rules.kind<Limits>('stream-limit');
  const limitOf = ({ name }: Domain): number | undefined => limits.get({ domain: name })?.value.streams;
  const countOf = (domain: Domain): number =>
    publicationsOf(server, domain).filter(({ request }) => !isDerived(request)).length;

  streams.admit((request) => {
    if (isDerived(request)) return;
    const { domain, stream } = request;
    const limit = limitOf(domain);
    // A takeover adds no stream, so it goes through even where the limit was lowered below the count.
    if (limit === undefined || streams.find(stream)?.request.domain.name === domain.name) return;
    if (countOf(domain) < limit) return;
    throw new AccessDenied(`the domain has reached its limit of concurrent streams (${limit})`);
  });

  api.register(actions.SetLiveDomainLimit, ({ DomainName, LimitNum }) =>
    limits.update({ domain: DomainName }, () => {
      domains.require(DomainName, 'ingest');
      return LimitNum > 0 ? { streams: LimitNum } : undefined;
    }),
  );

  api.register(actions.DescribeLiveDomainLimit, ({ DomainName }) => {
    const domain = domains.require(DomainName);
    const total = ingestDomainsOf(server, domain).reduce((sum, each) => sum + (limitOf(each) ?? Infinity), 0);
    const CurrentNum = countOf(domain);
    const LiveDomainLimit = [{ DomainName, LimitNum: total === Infinity ? 0 : total, CurrentNum }];
    return { LiveDomainLimitList: { LiveDomainLimit } };
  });
}
