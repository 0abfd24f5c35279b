import { ApiError } from '@eddycast/openapi';
import type { SigningKeys } from '../../core/playback/segment-tokens.js';

export const DEFAULT_VALIDITY = 86_400;
const ARGUMENTS = ['auth_type', 'auth_key1', 'auth_key2', 'ali_auth_delta', 'auth_m3u8'];
const MAX_KEY_LENGTH = 128;

const invalid = (message: string): ApiError => new ApiError('InvalidParameter', `aliauth: ${message}.`);

/** Reads the arguments of the `aliauth` domain function. Undefined means that signing is off. */
export function parseSigning(args: Readonly<Record<string, string>>): SigningKeys | undefined {
  const unknown = Object.keys(args).find((name) => !ARGUMENTS.includes(name));
  if (unknown) throw invalid(`${unknown} is not one of its arguments (${ARGUMENTS.join(', ')})`);
  if (args.auth_type === 'no_auth') return undefined;
  if (args.auth_type !== 'type_a') throw invalid('auth_type must be type_a or no_auth');
  if (!args.auth_key1) throw invalid('auth_key1 is required');
  const keys = [args.auth_key1, args.auth_key2].filter((key): key is string => Boolean(key));
  if (keys.some((key) => key.length > MAX_KEY_LENGTH)) {
    throw invalid(`auth_key1 and auth_key2 may have up to ${MAX_KEY_LENGTH} characters`);
  }
  const validity = args.ali_auth_delta || String(DEFAULT_VALIDITY);
  if (!/^\d{1,10}$/.test(validity)) throw invalid('ali_auth_delta must be a whole number of seconds');
  return { keys, validity: Number(validity) };
}
