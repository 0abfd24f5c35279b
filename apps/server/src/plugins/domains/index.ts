import { AccessDenied } from '../../core/access.js';
import { mainDomain, type Domains } from '../../core/domains.js';
import type { Publication, PublishRequest } from '../../core/live/publication.js';
import type { Plugin } from '../../core/plugin.js';
import { registerConfigActions } from './config-actions.js';
import { registerDomainActions } from './domain-actions.js';
import { registerMappingActions } from './mapping-actions.js';

/** Why a publisher that was let in may not go on, if its domain has changed since. */
function objection(domains: Domains, { domain: admitted, stream, origin }: PublishRequest): string | undefined {
  const domain = domains.find(admitted.name);
  if (!domain || (domain.kind !== 'ingest' && !origin)) return 'the domain was deleted';
  if (!domain.online) return 'the domain is stopped';
  // Its stream is filed under the old streaming domain. An encoder reconnects, and then feeds the new one.
  return mainDomain(domain) === stream.domain ? undefined : "the domain's mapping changed";
}

/** The actions that manage domains, their mappings and their functions. */
export const domains: Plugin = {
  name: 'domains',
  setup(server) {
    registerDomainActions(server);
    registerMappingActions(server);
    registerConfigActions(server);

    const { streams, events } = server;
    const review = (publication: Publication): void => {
      const reason = objection(server.domains, publication.request);
      if (reason) publication.stop(reason);
    };
    events.on('domain', () => streams.list().forEach(review));
    // A domain can also change while a publisher waits for its guards, or for its stream's log to open.
    events.on('publish', review);
    streams.admit((request) => {
      const reason = objection(server.domains, request);
      if (reason) throw new AccessDenied(reason);
    });
  },
};
