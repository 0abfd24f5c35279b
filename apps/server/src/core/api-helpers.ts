import type { Scope } from './rules.js';

/** The fields that name a stream, or a rule's scope, in the management API. */
interface StreamFields {
  DomainName: string;
  AppName: string;
  StreamName: string;
}

export function toScope({ DomainName, AppName, StreamName }: StreamFields): Required<Scope> {
  return { domain: DomainName, app: AppName, name: StreamName };
}

export function fromScope({ domain, app, name }: Required<Scope>): StreamFields {
  return { DomainName: domain, AppName: app, StreamName: name };
}

/** The fields that say where a page stands among `total` rows. */
export function pageFields(
  total: number,
  PageNum: number,
  PageSize: number,
): Record<'PageNum' | 'PageSize' | 'TotalNum' | 'TotalPage', number> {
  return { PageNum, PageSize, TotalNum: total, TotalPage: Math.ceil(total / PageSize) };
}

/** One page of a list. Pages count from 1. */
export function pageOf<Item>(items: readonly Item[], page: number, size: number): Item[] {
  return items.slice((page - 1) * size, page * size);
}
