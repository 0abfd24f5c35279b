import { SearchError } from './error.js';

/** Where a scroll stands. It is all in the token, so any node can go on with it, at any time. */
export interface Scroll {
  /** The number of the last change before the scroll began. */
  readonly revision: number;
  readonly total: number;
  /** The rows before the next page. */
  readonly position: number;
  /** The place of the last row: its time in seconds, and its number among those of that second. */
  readonly time: number;
  readonly tie: number;
}

/** These and a check of 31 bits fill 32 characters of 6 bits. */
const BITS = { revision: 36, total: 27, position: 27, time: 35, tie: 36 } as const;
const PARTS = Object.entries(BITS) as [keyof Scroll, number][];
const CHECK_BITS = 31n;
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

/** FNV-1a. It catches slips, and need not stop forgers, since a token opens nothing that its search does not. */
function check(search: string, packed: bigint): bigint {
  let hash = 0x811c9dc5;
  for (const char of `${packed} ${search}`) hash = Math.imul(hash ^ char.codePointAt(0)!, 0x01000193);
  return BigInt(hash >>> 1);
}

/** `search` is any text that is the same for every page of a scroll. */
export function formatScroll(scroll: Scroll, search: string): string {
  let packed = 0n;
  for (const [name, bits] of PARTS) packed = (packed << BigInt(bits)) | BigInt.asUintN(bits, BigInt(scroll[name]));
  packed = (packed << CHECK_BITS) | check(search, packed);
  return Array.from({ length: 32 }, (_, i) => ALPHABET[Number((packed >> BigInt(6 * i)) & 63n)]).join('');
}

export function parseScroll(token: string, search: string): Scroll {
  if (!/^[\w-]{32}$/.test(token))
    throw new SearchError('ScrollToken', 'expected the 32 characters of an earlier answer');
  const whole = [...token].reduceRight((sum, char) => (sum << 6n) | BigInt(ALPHABET.indexOf(char)), 0n);
  let packed = whole >> CHECK_BITS;
  if (whole !== ((packed << CHECK_BITS) | check(search, packed))) {
    throw new SearchError('ScrollToken', 'it is damaged, or from a search with another SearchType, Match or SortBy');
  }
  const scroll = {} as Record<keyof Scroll, number>;
  for (const [name, bits] of PARTS.toReversed()) {
    scroll[name] = Number(name === 'time' ? BigInt.asIntN(bits, packed) : BigInt.asUintN(bits, packed));
    packed >>= BigInt(bits);
  }
  return scroll;
}
