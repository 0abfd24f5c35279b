import { ApiError, invalidParameter } from '../error.js';
import { LIMITS } from '../limits.js';

/** Parameters as they travel: names and text. */
export type WireParams = ReadonlyMap<string, string>;

/** Percent-encodes all but RFC 3986's unreserved characters, in upper-case hex. */
export function percentEncode(text: string): string {
  // `encodeURIComponent` throws on a lone surrogate.
  const encoded = encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
  return encoded.replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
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
    return decodeURIComponent(text.replaceAll('+', ' '));
  } catch {
    throw invalidParameter(name, 'must be percent-encoded UTF-8');
  }
}
