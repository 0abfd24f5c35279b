import type { Client } from '@eddycast/openapi';

export interface Domain {
  name: string;
  ingest: boolean;
  online: boolean;
  /** The main streaming domain that it feeds, or whose streams it plays. */
  parent?: string;
}

/** What a kind of rule needs in order to call the API. */
export interface Context {
  api: Client;
  /** The domain whose rules are shown. It is empty for those of the whole server. */
  domain: string;
  domains: readonly Domain[];
}

/** Which domains can have a kind of rule. */
export const SCOPES = {
  any: { noun: 'domain', fits: (): boolean => true },
  ingest: { noun: 'ingest domain', fits: ({ ingest }: Domain): boolean => ingest },
  streaming: { noun: 'streaming domain', fits: ({ ingest }: Domain): boolean => !ingest },
  main: { noun: 'streaming domain', fits: ({ ingest, parent }: Domain): boolean => !ingest && !parent },
};

export type Scope = keyof typeof SCOPES;

/** The domain that was chosen if it fits, or else one that is mapped with it, or else any that fits. */
export function domainFor(scope: Scope, domains: readonly Domain[], chosen?: string | null): Domain | undefined {
  const fitting = domains.filter(SCOPES[scope].fits);
  const main = domains.find(({ name }) => name === chosen)?.parent ?? chosen;
  return (
    fitting.find(({ name }) => name === chosen) ??
    fitting.find(({ name, parent = name }) => parent === main) ??
    fitting[0]
  );
}

/** Asks for pages of `size` until one is not full. */
export async function everyPage<Row>(
  size: number,
  load: (page: number, size: number) => Promise<Row[]>,
): Promise<Row[]> {
  const rows: Row[] = [];
  for (let page = 1; rows.length === (page - 1) * size; page++) rows.push(...(await load(page, size)));
  return rows;
}

export async function loadDomains(api: Client): Promise<Domain[]> {
  const found = await everyPage(
    50,
    async (PageNumber, PageSize) =>
      (await api.call('DescribeLiveUserDomains', { PageNumber, PageSize })).Domains.PageData,
  );
  const parents = new Map<string, string>();
  const learnMapping = async ({ DomainName }: { DomainName: string }): Promise<void> => {
    const mapped = (await api.call('DescribeLiveDomainMapping', { DomainName })).LiveDomainModels.LiveDomainModel;
    if (!mapped.some((each) => each.DomainName === DomainName && each.Type === 'vhost')) return;
    for (const each of mapped) if (each.Type !== 'vhost') parents.set(each.DomainName, DomainName);
  };
  await Promise.all(found.filter(({ LiveDomainType }) => LiveDomainType === 'liveVideo').map(learnMapping));
  return found.map(({ DomainName: name, LiveDomainType, LiveDomainStatus }) => ({
    name,
    ingest: LiveDomainType === 'liveEdge',
    online: LiveDomainStatus === 'online',
    parent: parents.get(name),
  }));
}

/** 128 random bits. Unlike `randomUUID`, this works on a page that is served over plain HTTP. */
export const randomKey = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');
