import { checkArgument, checkArray, checkKey, unixSeconds } from './arguments.js';
import { md5, md5Matches } from './md5.js';

/** How to sign. */
export interface SignOptions {
  /** The domain's primary or secondary key. */
  key: string;
  /** Unix seconds, from which the domain's validity period runs. Default: now. */
  timestamp?: number;
  /** Up to 100 letters and digits that make the token unique. Default: `0`. */
  rand?: string;
  /** A user's id, of up to 100 letters and digits. Default: `0`. */
  uid?: string;
}

/** How to check a token. */
export interface VerifyOptions {
  /** A token made with any of these is good. Empty keys match nothing. */
  keys: readonly string[];
  /** Seconds for which a token holds after its timestamp. Default: 86400. */
  validity?: number;
  /** Unix milliseconds. Default: now. */
  now?: number;
}

/**
 * The outcome of a check. `expires` is the last Unix second in which the signature holds.
 * `message` is safe to put in a header, and never holds the right hash. Only a true signature is called `expired`.
 */
export type Verdict =
  | { ok: true; expires: number }
  | { ok: false; reason: 'missing' | 'malformed' | 'invalid' | 'expired'; message: string };

const DEFAULT_VALIDITY = 86_400;
const FIELD = /^[\w.~]{1,100}$/;
// With a hyphen in a field, the token of `/app/a-1` could pass for one of `/app/a`.
const TOKEN = /^\d{1,16}-[^-]{0,100}-[^-]{0,100}-[0-9a-fA-F]{32}$/;

/** The value of `auth_key` for a path, which has its extension but no host or query: `/live/show.m3u8`. */
export function signPath(path: string, { key, timestamp, rand = '0', uid = '0' }: SignOptions): string {
  checkKey(key);
  checkArgument(FIELD.test(rand), 'rand must be 1 to 100 letters and digits, with no hyphen');
  checkArgument(FIELD.test(uid), 'uid must be 1 to 100 letters and digits, with no hyphen');
  const fields = `${unixSeconds(timestamp)}-${rand}-${uid}-`;
  return fields + md5(`${path}-${fields}${key}`);
}

/** Checks the `auth_key` of a request for `path`, comparing hashes in constant time. */
export function verifyToken(
  path: string,
  token: string | undefined,
  { keys, validity = DEFAULT_VALIDITY, now = Date.now() }: VerifyOptions,
): Verdict {
  checkArray(keys, 'keys');
  checkArgument(Number.isFinite(validity) && Number.isFinite(now), 'validity and now must be numbers');
  if (!token) return refusal('missing', 'no url arg auth_key');
  if (!TOKEN.test(token)) return refusal('malformed', 'invalid url arg auth_key');

  const signed = `${path}-${token.slice(0, -32)}`;
  const hash = token.slice(-32);
  if (!keys.some((key) => key && md5Matches(signed + key, hash))) return refusal('invalid', `invalid md5hash=${hash}`);

  const timestamp = parseInt(token, 10);
  const expires = timestamp + validity;
  return Math.floor(now / 1000) > expires
    ? refusal('expired', `expired timestamp=${timestamp}`)
    : { ok: true, expires };
}

function refusal(reason: Extract<Verdict, { ok: false }>['reason'], detail: string): Verdict {
  return { ok: false, reason, message: `denied by req auth: ${detail}` };
}
