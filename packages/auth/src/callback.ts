import { checkArgument, checkKey, unixSeconds } from './arguments.js';
import { readHeader, type HeaderSource } from './headers.js';
import { md5, md5Matches } from './md5.js';
import type { Verdict } from './token.js';

/** What the sender and the receiver of a callback share. */
export interface CallbackSecret {
  /** The ingest domain for ingest callbacks, and the callback URL's host for others. */
  domain: string;
  key: string;
}

/** The headers that sign a callback. `timestamp` is in Unix seconds, and is now by default. */
export function signCallback({
  domain,
  key,
  timestamp,
}: CallbackSecret & { timestamp?: number }): Record<'ALI-LIVE-TIMESTAMP' | 'ALI-LIVE-SIGNATURE', string> {
  checkKey(key);
  const time = String(unixSeconds(timestamp));
  return { 'ALI-LIVE-TIMESTAMP': time, 'ALI-LIVE-SIGNATURE': md5(`${domain}|${time}|${key}`) };
}

/**
 * Checks the signature of a callback that you received: test the verdict's `ok`.
 * The signature covers neither query nor body, so it holds for only `maxAge` seconds (300) on either side of `now`
 * (Unix milliseconds).
 */
export function verifyCallback(
  headers: HeaderSource,
  { domain, key, maxAge = 300, now = Date.now() }: CallbackSecret & { maxAge?: number; now?: number },
): Verdict {
  checkKey(key);
  checkArgument(maxAge >= 0 && Number.isFinite(now), 'maxAge and now must be numbers');
  const time = readHeader(headers, 'ali-live-timestamp');
  const signature = readHeader(headers, 'ali-live-signature');
  if (!time || !signature) {
    return { ok: false, reason: 'missing', message: 'ALI-LIVE-TIMESTAMP or ALI-LIVE-SIGNATURE is missing' };
  }
  if (!/^\d{1,15}$/.test(time)) {
    return { ok: false, reason: 'malformed', message: 'ALI-LIVE-TIMESTAMP is not a number of seconds' };
  }
  if (!md5Matches(`${domain}|${time}|${key}`, signature)) {
    return { ok: false, reason: 'invalid', message: 'ALI-LIVE-SIGNATURE does not match the domain and key' };
  }
  if (Math.abs(Math.floor(now / 1000) - Number(time)) > maxAge) {
    return { ok: false, reason: 'expired', message: `ALI-LIVE-TIMESTAMP is more than ${maxAge} s from now` };
  }
  return { ok: true, expires: Number(time) + maxAge };
}
