import { actions, ApiError, formatTime, type ActionParams, type ActionResult } from '@eddycast/openapi';
import { pageOf } from '../../core/api-helpers.js';
import type { Domain } from '../../core/domains.js';
import type { ServerContext } from '../../core/plugin.js';
import type { Rule } from '../../core/rules.js';

type SearchType = ActionParams<typeof actions.DescribeLiveUserDomains>['DomainSearchType'];
type CommonFields = Pick<
  ActionResult<typeof actions.DescribeLiveDomainDetail>['DomainDetail'],
  'DomainName' | 'Cname' | 'GmtCreated' | 'GmtModified' | 'LiveDomainType'
>;

const TYPES = { ingest: 'liveEdge', streaming: 'liveVideo' } as const;

const MATCHERS: Record<SearchType, (name: string, sought: string) => boolean> = {
  fuzzy_match: (name, sought) => name.includes(sought),
  pre_match: (name, sought) => name.startsWith(sought),
  suf_match: (name, sought) => name.endsWith(sought),
  full_match: (name, sought) => name === sought,
};

const statusOf = ({ online }: Domain): 'online' | 'offline' => (online ? 'online' : 'offline');

export function registerDomainActions({ api, domains, addresses, tls }: ServerContext): void {
  api.register(actions.AddLiveDomain, ({ DomainName, LiveDomainType, Region, Scope }) =>
    domains.update([DomainName], (old, name) => {
      if (old) throw new ApiError('DomainAlreadyExist', `The domain ${name} exists already.`);
      const kind = LiveDomainType === TYPES.ingest ? 'ingest' : 'streaming';
      return domains.draft({ name, kind, region: Region, scope: Scope });
    }),
  );
  api.register(actions.DeleteLiveDomain, ({ DomainName }) => domains.remove(domains.require(DomainName).name));

  const setOnline = (name: string, online: boolean): Promise<void> =>
    domains.update([name], () => {
      const domain = domains.require(name);
      return domain.online === online ? domain : { ...domain, online };
    });
  api.register(actions.StartLiveDomain, ({ DomainName }) => setOnline(DomainName, true));
  api.register(actions.StopLiveDomain, ({ DomainName }) => setOnline(DomainName, false));

  const common = ({ value, createdAt, updatedAt }: Rule<Domain>): CommonFields => ({
    DomainName: value.name,
    // The name that the domain's DNS record should point to.
    Cname: URL.canParse(addresses.url) ? new URL(addresses.url).hostname : '',
    GmtCreated: formatTime(createdAt),
    GmtModified: formatTime(updatedAt),
    LiveDomainType: TYPES[value.kind],
  });

  api.register(actions.DescribeLiveUserDomains, (params) => {
    const { DomainName, DomainSearchType, LiveDomainType, DomainStatus, RegionName, PageNumber, PageSize } = params;
    const found = domains
      .list()
      .map((record) => ({
        ...common(record),
        Description: '',
        LiveDomainStatus: statusOf(record.value),
        RegionName: record.value.region,
      }))
      .filter((row) => !DomainName || MATCHERS[DomainSearchType](row.DomainName, DomainName.toLowerCase()))
      .filter((row) => !LiveDomainType || row.LiveDomainType === LiveDomainType)
      .filter((row) => !DomainStatus || row.LiveDomainStatus === DomainStatus)
      .filter((row) => !RegionName || row.RegionName === RegionName);
    const PageData = pageOf(found, PageNumber, PageSize);
    return { Domains: { PageData }, PageNumber, PageSize, TotalCount: found.length };
  });

  api.register(actions.DescribeLiveDomainDetail, ({ DomainName }) => {
    const domain = domains.require(DomainName);
    return {
      DomainDetail: {
        ...common(domains.list().find(({ value }) => value === domain)!),
        DomainStatus: statusOf(domain),
        Region: domain.region,
        Scope: domain.scope,
        SSLProtocol: tls ? ('on' as const) : ('off' as const),
      },
    };
  });
}
