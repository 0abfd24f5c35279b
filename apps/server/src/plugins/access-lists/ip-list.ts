import { BlockList, isIP } from 'node:net';

/** An address with the length of its prefix. */
export interface Range {
  readonly address: string;
  readonly bits: number;
  readonly family: 'ipv4' | 'ipv6';
}

const REMEMBERED = 50_000;

/** Reads `192.0.2.1`, `192.0.2.0/24` or `2001:db8::/32`. */
export function parseRange(text: string): Range | undefined {
  const [, address = '', prefix] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const width = isIP(address) === 4 ? 32 : 128;
  const bits = Number(prefix ?? width);
  if (!isIP(address) || bits > width) return undefined;
  const mapped = bits >= 96 && /^::ffff:([\d.]{7,})$/i.exec(address)?.[1];
  if (mapped) return { address: mapped, bits: bits - 96, family: 'ipv4' };
  return { address, bits, family: width === 32 ? 'ipv4' : 'ipv6' };
}

/** A set of addresses. */
export class IpList {
  /** They are kept apart, because in one list `::/0` would take in every IPv4 address too. */
  readonly #ranges = { ipv4: new BlockList(), ipv6: new BlockList() };
  /** A check goes through every range, and a viewer comes back every second or two. */
  readonly #known = new Map<string, boolean>();

  constructor(ranges: readonly Range[]) {
    for (const { address, bits, family } of ranges) this.#ranges[family].addSubnet(address, bits, family);
  }

  /** Undefined if `client` is no address, as what a proxy forwards may not be. */
  has(client: string): boolean | undefined {
    let found = this.#known.get(client);
    if (found !== undefined) return found;
    // Some proxies add the client's port, and a socket adds the zone of a link-local address.
    const range = parseRange(client.replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2').replace(/%.*/, ''));
    if (!range) return undefined;
    found = this.#ranges[range.family].check(range.address, range.family);
    if (this.#known.size === REMEMBERED) this.#known.clear();
    this.#known.set(client, found);
    return found;
  }
}
