import { AccessDenied, type AccessRequest } from '../../core/access.js';
import { FunctionArgs } from '../../core/function-args.js';
import type { Plugin } from '../../core/plugin.js';
import { IpList, parseRange } from './ip-list.js';
import { isListed, parseSite } from './referer-list.js';

type Admits = (request: AccessRequest) => boolean;

interface ListFunction {
  readonly name: string;
  /** Whether the list names who is let in, or who is kept out. */
  readonly allows: boolean;
  /** In ApsaraVideo's words, which its users look for. */
  readonly refusal: string;
  readonly parse: (list: ListFunction, args: Readonly<Record<string, string>>) => Admits;
}

const MAX_ITEMS = 2000;

const LISTS: readonly ListFunction[] = [
  { name: 'ip_black_list_set', allows: false, refusal: 'denied by IP ACL = blacklist', parse: byAddress },
  { name: 'ip_allow_list_set', allows: true, refusal: 'denied by IP ACL = not in whitelist', parse: byAddress },
  { name: 'referer_black_list_set', allows: false, refusal: 'denied by Referer ACL', parse: byReferer },
  { name: 'referer_white_list_set', allows: true, refusal: 'denied by Referer ACL', parse: byReferer },
];

function byAddress({ name, allows }: ListFunction, given: Readonly<Record<string, string>>): Admits {
  const args = new FunctionArgs(name, given, ['ip_list']);
  const list = new IpList(args.list('ip_list', MAX_ITEMS, 'an address or a range such as 192.0.2.0/24', parseRange));
  // A client with no known address passes neither kind of list.
  return ({ ip }) => list.has(ip) === allows;
}

function byReferer({ name, allows }: ListFunction, given: Readonly<Record<string, string>>): Admits {
  const listName = allows ? 'refer_domain_allow_list' : 'refer_domain_deny_list';
  const args = new FunctionArgs(name, given, [listName, 'allow_empty']);
  const sites = args.list(listName, MAX_ITEMS, 'a host name such as example.com or *.example.com', parseSite);
  const allowEmpty = args.choice('allow_empty', ['on', 'off'], allows ? 'off' : 'on') === 'on';
  return ({ headers: { referer } }) => (referer ? isListed(sites, referer) === allows : allowEmpty);
}

/** Lists of addresses and of referers. They apply to every request, for segments and ingest too. */
export const accessLists: Plugin = {
  name: 'access-lists',
  setup({ domains, access }) {
    for (const list of LISTS) {
      const configs = domains.define(list.name, {
        parse: (args) => list.parse(list, args),
        // A black list lets any stranger in, so passing it must not be enough to take over a stream.
        restricts: () => list.allows,
      });
      access.guard((request) => {
        if (configs(request.domain)[0]?.(request) === false) throw new AccessDenied(list.refusal);
      });
    }
  },
};
