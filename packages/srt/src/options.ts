import { lookup } from 'node:dns/promises';
import { EddycastError } from '@eddycast/media';
import type { SocketOptions } from './messages.js';

/** What callers and listeners both take. */
export interface SrtOptions {
  /** A name or an IP address. */
  readonly host: string;
  readonly port: number;
  /** 10 to 79 bytes. Both sides must have the same one, or none. */
  readonly passphrase?: string;
  /** How long a lost packet is waited for. The higher of the two sides' values holds. Default: 120. */
  readonly latencyMs?: number;
}

type AnyOptions = SrtOptions & Pick<SocketOptions, 'streamId' | 'timeoutMs'>;

/** Throws `INVALID_ARGUMENT` for what libsrt would refuse without saying why. */
export function checkOptions({ host, port, passphrase, latencyMs, streamId, timeoutMs }: AnyOptions): void {
  const size = (text: string | undefined): number | undefined => (text ? Buffer.byteLength(text) : undefined);
  const limits = [
    ['port', port ?? NaN, 0, 65_535, ''],
    ['passphrase', size(passphrase), 10, 79, ' bytes long'],
    ['stream ID', size(streamId), 0, 512, ' bytes long'],
    ['latency', latencyMs, 0, 65_535, ' ms'],
    ['timeout', timeoutMs, 1, 2 ** 31 - 1, ' ms'],
  ] as const;
  if (!host) throw new EddycastError('INVALID_ARGUMENT', 'SRT needs a host');
  for (const [name, value, min, max, unit] of limits) {
    if (value === undefined || (Number.isInteger(value) && value >= min && value <= max)) continue;
    throw new EddycastError('INVALID_ARGUMENT', `The SRT ${name} must be ${min} to ${max}${unit}`);
  }
}

/** Checks the options and looks up the host. IPv4 is preferred, since most listeners have nothing else. */
export async function socketOptions(options: AnyOptions): Promise<SocketOptions> {
  checkOptions(options);
  const { host, port, passphrase, latencyMs, streamId, timeoutMs } = options;
  const found = await lookup(host.replace(/^\[(.*)\]$/, '$1'), { all: true });
  const { address } = found.find(({ family }) => family === 4) ?? found[0]!;
  return { address, port, passphrase, latencyMs, streamId, timeoutMs };
}
