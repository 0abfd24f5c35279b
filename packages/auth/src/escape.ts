const encoder = new TextEncoder();

/** Percent-encodes every byte of `text`. Unlike `encodeURIComponent`, it does not throw on a lone surrogate. */
function percentEncode(text: string): string {
  return Array.from(encoder.encode(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');
}

/** Escapes all but the unreserved characters (RFC 3986 2.3). */
export function escapeText(text: string): string {
  return text.replace(/[^\w.~-]+/g, percentEncode);
}

/** As `escapeText`, for a piece of a URL: what is escaped already is not escaped twice. */
export function escapePiece(piece: string): string {
  return piece.replace(/[^\w.~%-]+|%(?![0-9a-f]{2})/gi, percentEncode);
}

/** Escapes what a browser would before it sends a path. */
export function escapePath(path: string): string {
  return path.replace(/[^!-~]+|["<>`{}]/g, percentEncode);
}

/** The `name=value` pieces of a query, as they were written. */
export function queryPieces(query: string): string[] {
  return query.split('&').filter((piece) => piece !== '');
}

/** The two sides of `name=value`. */
export function splitPiece(piece: string): [name: string, value: string] {
  const at = piece.indexOf('=');
  return at < 0 ? [piece, ''] : [piece.slice(0, at), piece.slice(at + 1)];
}
