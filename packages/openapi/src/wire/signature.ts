// The two signature schemes, as both the client and the gateway compute them.
import { canonicalQuery, percentEncode, type WireParams } from './query.js';

export const ACS3 = 'ACS3-HMAC-SHA256';

const encoder = new TextEncoder();

/** Browsers keep WebCrypto from pages on plain HTTP, such as those of a server on a LAN. */
const withoutWebCrypto = (): Promise<typeof import('./plain-hashes.js')> => import('./plain-hashes.js');

/** A way to sign, applied to one request. */
export interface Signable {
  stringToSign: string;
  sign(secret: string): Promise<string>;
}

/** V1 covers the query and form parameters, less the signature itself. */
export function v1Signable(method: string, params: WireParams): Signable {
  const signed = new Map([...params].filter(([name]) => name !== 'Signature'));
  const stringToSign = `${method}&%2F&${percentEncode(canonicalQuery(signed))}`;
  return {
    stringToSign,
    sign: async (secret) => btoa(String.fromCharCode(...(await hmac('SHA-1', `${secret}&`, stringToSign)))),
  };
}

/** ACS3 covers the query, the given headers in their given order, and the body's hash. */
export async function acs3Signable(
  method: string,
  query: WireParams,
  headers: [name: string, value: string][],
  bodyHash: string,
): Promise<Signable> {
  const canonicalRequest = [
    method,
    '/',
    canonicalQuery(query),
    headers.map(([name, value]) => `${name}:${value.trim()}\n`).join(''),
    headers.map(([name]) => name).join(';'),
    bodyHash,
  ].join('\n');
  const stringToSign = `${ACS3}\n${await sha256(canonicalRequest)}`;
  return { stringToSign, sign: async (secret) => hex(await hmac('SHA-256', secret, stringToSign)) };
}

export async function sha256(data: string | Uint8Array): Promise<string> {
  const bytes = typeof data === 'string' ? encoder.encode(data) : (data as Uint8Array<ArrayBuffer>);
  if (!crypto.subtle) return hex((await withoutWebCrypto()).sha256(bytes));
  return hex(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)));
}

/** Compares in a time that does not depend on where the two differ. */
export function sameSignature(expected: string, given: string): boolean {
  let difference = expected.length ^ given.length;
  for (let i = 0; i < expected.length; i++) difference |= expected.charCodeAt(i) ^ given.charCodeAt(i);
  return difference === 0;
}

async function hmac(hash: 'SHA-1' | 'SHA-256', secret: string, text: string): Promise<Uint8Array> {
  if (!crypto.subtle && hash === 'SHA-256') {
    const plain = await withoutWebCrypto();
    return plain.hmac(plain.sha256, encoder.encode(secret), encoder.encode(text));
  }
  const key = await crypto.subtle.importKey('raw', encoder.encode(secret), { name: 'HMAC', hash }, false, ['sign']);
  return new Uint8Array(await crypto.subtle.sign('HMAC', key, encoder.encode(text)));
}

export function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
