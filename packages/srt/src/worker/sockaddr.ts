import { isIPv4, SocketAddress } from 'node:net';
import { endianness } from 'node:os';

const INET = 2;
const INET6 = { darwin: 30, freebsd: 28, openbsd: 24, win32: 23 }[process.platform as string] ?? 10;
/** The BSDs have a byte of length and one of family, where the others have 16 bits of family. */
const HAS_LENGTH = /darwin|bsd/.test(process.platform);
const FAMILY_AT = HAS_LENGTH || endianness() === 'BE' ? 1 : 0;

/** A `sockaddr_in` or `sockaddr_in6`. */
export function encodeAddress(address: string, port: number): Buffer {
  const bytes = Buffer.alloc(isIPv4(address) ? 16 : 28);
  if (HAS_LENGTH) bytes[0] = bytes.length;
  bytes[FAMILY_AT] = isIPv4(address) ? INET : INET6;
  bytes.writeUInt16BE(port, 2);
  if (isIPv4(address)) {
    bytes.set(address.split('.').map(Number), 4);
    return bytes;
  }
  // The URL parser rewrites a dotted tail as hex.
  const halves = new URL(`http://[${address}]`).hostname.slice(1, -1).split('::');
  const [head = [], tail = []] = halves.map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill('0'), ...tail];
  groups.forEach((group, index) => bytes.writeUInt16BE(parseInt(group, 16), 8 + 2 * index));
  return bytes;
}

/** The IP address in a `sockaddr`, of which `read` gives the first bytes. */
export function decodeAddress(read: (length: number) => Uint8Array): string {
  const start = read(8);
  if (start[FAMILY_AT] === INET) return start.subarray(4).join('.');
  const groups = Buffer.from(read(24).subarray(8)).toString('hex').match(/.{4}/g)!;
  return new SocketAddress({ address: groups.join(':'), family: 'ipv6' }).address;
}
