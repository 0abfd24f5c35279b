import { lookup, type LookupAddress, type LookupAllOptions } from 'node:dns';
import type { LookupFunction } from 'node:net';
import { EddycastError } from '@eddycast/media';
import { addressProblem } from './address-guard.js';

type Resolver = (
  host: string,
  options: LookupAllOptions,
  callback: (error: NodeJS.ErrnoException | null, addresses: LookupAddress[]) => void,
) => void;

const LOOPBACK = [
  { address: '127.0.0.1', family: 4 },
  { address: '::1', family: 6 },
];

/** RFC 6761 6.3 reserves the sub-domains of `localhost` for loopback, but many resolvers do not know them. */
const systemResolver: Resolver = (host, options, callback) =>
  /\.localhost\.?$/i.test(host) ? process.nextTick(callback, null, LOOPBACK) : lookup(host, options, callback);

/**
 * A look-up that gives only the addresses that may be called. The socket connects to exactly those, so a name cannot
 * pass the check with one address and then lead to another.
 */
export function guardedLookup(forbidPrivate: boolean, resolve: Resolver = systemResolver): LookupFunction {
  return (host, options, callback) => {
    resolve(host, { ...options, all: true }, (error, found) => {
      if (error) return callback(error, []);
      const allowed = found.filter(({ address }) => !addressProblem(address, forbidPrivate));
      if (!allowed[0]) {
        const problem = addressProblem(found[0]?.address ?? '', forbidPrivate)!;
        return callback(new EddycastError('ADDRESS_REFUSED', `${host} leads to ${problem}`), []);
      }
      return options.all ? callback(null, allowed) : callback(null, allowed[0].address, allowed[0].family);
    });
  };
}
