import { BlockList, isIP } from 'node:net';

/** No receiver lives in these, and the services that hand out a cloud machine's credentials do. */
const NEVER = [
  '0.0.0.0/8',
  '169.254.0.0/16',
  '224.0.0.0/3', // multicast, reserved and broadcast
  '100.100.100.200/32', // Alibaba Cloud's metadata
  '168.63.129.16/32', // Azure's
  '192.0.0.192/32', // Oracle's
  'fd00:ec2::254/128', // AWS's
  'fd20:ce::254/128', // Google's
  'fe80::/10',
  'ff00::/8',
  // These hold an IPv4 address in a form that is obsolete, or at no fixed place.
  '::/96', // RFC 4291 2.5.5.1
  '2001::/32', // Teredo, RFC 4380
  '64:ff9b:1::/48', // RFC 8215
];

const PRIVATE = [
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '172.16.0.0/12',
  '192.0.0.0/24',
  '192.168.0.0/16',
  '198.18.0.0/15',
  'fc00::/7',
  'fec0::/10',
];

/** The IPv6 addresses that lead to an IPv4 one, and how many bits come before it. */
const EMBEDDINGS: [form: (groups: string) => string, offset: number][] = [
  [(groups) => `::ffff:${groups}`, 96], // mapped, RFC 4291 2.5.5.2
  [(groups) => `::ffff:0:${groups}`, 96], // translated, RFC 2765
  [(groups) => `64:ff9b::${groups}`, 96], // NAT64, RFC 6052
  [(groups) => `2002:${groups}::`, 16], // 6to4, RFC 3056
];

function listOf(ranges: readonly string[]): BlockList {
  const list = new BlockList();
  for (const range of ranges) {
    const [address, bits] = range.split('/') as [string, string];
    if (isIP(address) === 6) {
      list.addSubnet(address, Number(bits), 'ipv6');
      continue;
    }
    list.addSubnet(address, Number(bits), 'ipv4');
    const hex = Buffer.from(address.split('.').map(Number)).toString('hex');
    const groups = `${hex.slice(0, 4)}:${hex.slice(4)}`;
    for (const [form, offset] of EMBEDDINGS) list.addSubnet(form(groups), offset + Number(bits), 'ipv6');
  }
  return list;
}

/** The first that holds an address decides. IPv6's loopback is apart, since it lies inside `::/96`. */
const KINDS = [
  ['private', listOf(['::1/128'])],
  ['reserved', listOf(NEVER)],
  ['private', listOf(PRIVATE)],
] as const;

const PROBLEMS = {
  reserved: 'a link-local, metadata or reserved address, which is never called',
  private: 'a private address, and forbid-private-addresses is on',
};

/** What is wrong with calling an IP address, in words that go on from "it is". Undefined if it may be called. */
export function addressProblem(address: string, forbidPrivate: boolean): string | undefined {
  const family = isIP(address);
  // A zone ties an address to one link.
  if (family === 0 || address.includes('%')) return PROBLEMS.reserved;
  const kind = KINDS.find(([, list]) => list.check(address, family === 4 ? 'ipv4' : 'ipv6'))?.[0];
  return kind === 'reserved' || (kind && forbidPrivate) ? PROBLEMS[kind] : undefined;
}

/** As {@link addressProblem}, for what a URL shows without a look-up. `URL` has made `0x7f.1` and the like plain. */
export function hostProblem({ hostname }: URL, forbidPrivate: boolean): string | undefined {
  const host = /(^|\.)localhost\.?$/i.test(hostname) ? '127.0.0.1' : hostname.replace(/^\[|\]$/g, '');
  return isIP(host) ? addressProblem(host, forbidPrivate) : undefined;
}
