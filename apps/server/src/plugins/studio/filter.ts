import type { StreamKey } from '@eddycast/storage';
import { mainDomain } from '../../core/domains.js';
import type { ServerContext } from '../../core/plugin.js';

export type StreamFilter = Partial<Record<'DomainName' | 'AppName' | 'StreamName', string>>;

/** Whether a stream has the names that were given. A domain of any kind stands for its main streaming domain. */
export function matcher({ domains }: ServerContext, filter: StreamFilter): (stream: StreamKey) => boolean {
  const main = filter.DomainName && mainDomain(domains.require(filter.DomainName));
  return ({ domain, app, name }) =>
    domain === (main ?? domain) && app === (filter.AppName ?? app) && name === (filter.StreamName ?? name);
}
