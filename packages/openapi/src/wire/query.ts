import { ApiError, invalidParameter } from '../error.js';
import { LIMITS } from '../limits.js';

/** Parameters as they travel: names and text. */
export type WireParams = ReadonlyMap<string, string>;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const HEX = encoder.encode('0123456789ABCDEF');
const UNRESERVED = Array.from({ length: 256 }, (_, byte) => /[\w.~-]/.test(String.fromCharCode(byte)));

/**
 * Percent-encodes all but RFC 3986's unreserved characters, in upper-case hex.
 * It runs before a caller is trusted, so it goes by bytes: no choice of characters makes it slow.
 */
export function percentEncode(text: string): string {
  const bytes = encoder.encode(text);
  const out = new Uint8Array(bytes.length * 3);
  let length = 0;
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i]!;
    out[length++] = UNRESERVED[byte] ? byte : 0x25;
    if (UNRESERVED[byte]) continue;
    out[length++] = HEX[byte >> 4]!;
    out[length++] = HEX[byte & 15]!;
  }
  return decoder.decode(out.subarray(0, length));
}

/** The form that is signed: sorted by name in code-unit order, and encoded afresh. */
export function canonicalQuery(params: WireParams): string {
  const names = [...params.keys()].sort();
  return names.map((name) => `${percentEncode(name)}=${percentEncode(params.get(name)!)}`).join('&');
}

/** Reads a query or a form body into `params`. A name may come again only with the same value. */
export function parseQuery(query: string, params = new Map<string, string>()): Map<string, string> {
  let count = params.size;
  for (const [piece] of query.matchAll(/[^&]+/g)) {
    if (++count > LIMITS.parameters) {
      throw new ApiError('InvalidParameter', `A call may have ${LIMITS.parameters} parameters at most.`);
    }
    const at = piece.includes('=') ? piece.indexOf('=') : piece.length;
    const name = decode(piece.slice(0, at), "A parameter's name");
    const value = decode(piece.slice(at + 1), name);
    if ((params.get(name) ?? value) !== value) throw invalidParameter(name, 'is given twice, with different values');
    params.set(name, value);
  }
  return params;
}

/** Stricter than `URLSearchParams`, which would turn text in another encoding into replacement characters. */
function decode(text: string, name: string): string {
  try {
    return decodeURIComponent(text.includes('+') ? plusToSpace(text) : text);
  } catch {
    throw invalidParameter(name, 'must be percent-encoded UTF-8');
  }
}

/** By bytes for the same reason as `percentEncode`: `replaceAll` is slow on a value that is all plus signs. */
function plusToSpace(text: string): string {
  return decoder.decode(encoder.encode(text).map((byte) => (byte === 0x2b ? 0x20 : byte)));
}
