import { actions, ApiError } from '@eddycast/openapi';
import { mainDomain, type Domain, type DomainKind } from '../../core/domains.js';
import type { ServerContext } from '../../core/plugin.js';

function roleOf({ kind, parent }: Domain): 'publish' | 'vhost' | 'play' {
  if (kind === 'ingest') return 'publish';
  return parent === undefined ? 'vhost' : 'play';
}

/** Mappings make stars: ingest domains and sub-domains around one main streaming domain, which is mapped to none. */
export function registerMappingActions({ api, domains }: ServerContext): void {
  const all = (): Domain[] => domains.list().map(({ value }) => value);

  // The checks run inside the update, so that two calls at once cannot make a chain between them.
  const link = (name: string, kind: DomainKind, parent: string): Promise<void> =>
    domains.update([name], () => {
      const domain = domains.require(name, kind);
      const main = domains.require(parent, 'streaming');
      if (domain.parent === parent) return domain;
      if (domain.parent) {
        throw new ApiError('ConfigAlreadyExists', `${name} is mapped to ${domain.parent}. Delete that mapping first.`);
      }
      if (name === parent) throw new ApiError('IllegalOperation', `${name} cannot be its own sub-domain.`);
      if (main.parent) {
        throw new ApiError('IllegalOperation', `${parent} is a sub-domain. Name its main domain, ${main.parent}.`);
      }
      const child = all().find((other) => other.parent === name);
      if (child) {
        throw new ApiError('IllegalOperation', `${name} cannot be a sub-domain while ${child.name} is mapped to it.`);
      }
      return { ...domain, parent };
    });

  const unlink = (name: string, kind: DomainKind, parent: string): Promise<void> =>
    domains.update([name], () => {
      const domain = domains.require(name, kind);
      if (domain.parent === parent) return { ...domain, parent: undefined };
      throw new ApiError('InvalidConfig.NotFound', `${name} is not mapped to ${parent}.`);
    });

  api.register(actions.AddLiveDomainMapping, (params) => link(params.PushDomain, 'ingest', params.PullDomain));
  api.register(actions.DeleteLiveDomainMapping, (params) => unlink(params.PushDomain, 'ingest', params.PullDomain));
  api.register(actions.AddLiveDomainPlayMapping, (params) => link(params.PlayDomain, 'streaming', params.PullDomain));
  api.register(actions.DeleteLiveDomainPlayMapping, (params) =>
    unlink(params.PlayDomain, 'streaming', params.PullDomain),
  );

  api.register(actions.DescribeLiveDomainMapping, ({ DomainName }) => {
    const main = mainDomain(domains.require(DomainName));
    const LiveDomainModel = all()
      .filter((domain) => mainDomain(domain) === main)
      .map((domain) => ({ DomainName: domain.name, Type: roleOf(domain) }));
    return { LiveDomainModels: { LiveDomainModel } };
  });
}
