import { EddycastError } from '@eddycast/media';
import { checkArgument, checkArray } from './arguments.js';
import { escapePath, queryPieces, splitPiece } from './escape.js';
import { signPath, verifyToken, type SignOptions, type Verdict, type VerifyOptions } from './token.js';

/** The signed part of a URL, and the way to put the URL back together with another query. */
interface Resource {
  path: string;
  query: string;
  withQuery(query: string): string;
}

// `URL` is of no use here: it would rewrite the other arguments, and take an SRT stream id for a fragment.
const PLAIN = /^([a-z][a-z0-9+.-]*:\/\/[^/?#]+|\/\/[^/?#]+|(?=\/))(\/[^?#]*)?(?:\?([^#]*))?(#.*)?$/is;
// SRT's access control syntax: `#!::key=value,...`, in which `r` names the resource.
const STREAM_ID = /^((?:srt:\/\/[^#]*[?&]streamid=)?#!::(?:[^,]*,)*?r=)([^,?&]+)(?:\?([^,]*))?(.*)$/is;
const ESCAPED_STREAM_ID = /^(srt:\/\/[^#]*[?&]streamid=)(%23[^&]*)(.*)$/is;

function findResource(url: string): Resource | undefined {
  const [, before, escaped, after] = ESCAPED_STREAM_ID.exec(url) ?? [];
  if (escaped) {
    const inner = findResource(new URLSearchParams(`id=${escaped}`).get('id')!);
    return inner && { ...inner, withQuery: (query) => before! + encodeURIComponent(inner.withQuery(query)) + after! };
  }
  const match = (/^(srt:|#!::)/i.test(url) ? STREAM_ID : PLAIN).exec(url);
  if (!match) return undefined;
  const [, head, written = '/', query = '', tail = ''] = match;
  const path = escapePath(written);
  return {
    path: path.startsWith('/') ? path : `/${path}`,
    query,
    withQuery: (next) => `${head}${path}?${next}${tail}`,
  };
}

function isToken(piece: string): boolean {
  return splitPiece(piece)[0] === 'auth_key';
}

/**
 * Adds `auth_key` to a URL of any scheme, to an SRT URL's stream id, or to a bare path.
 * Other arguments and the fragment stay as they are, and an earlier `auth_key` is dropped.
 */
export function signUrl(url: string, options: SignOptions): string {
  const resource = findResource(String(url).trim());
  if (!resource) {
    throw new EddycastError(
      'INVALID_URL',
      'Expected a URL such as rtmp://host/app/stream or srt://host:1105?streamid=#!::r=/app/stream,m=publish',
    );
  }
  const others = queryPieces(resource.query).filter((piece) => !isToken(piece));
  return resource.withQuery([...others, `auth_key=${signPath(resource.path, options)}`].join('&'));
}

/** Checks the first `auth_key` of anything that `signUrl` can sign, against `key`, `keys` or both. */
export function verifyUrl(url: string, { key, keys, ...options }: Partial<VerifyOptions> & { key?: string }): Verdict {
  checkArgument(key !== undefined || keys !== undefined, 'key or keys must be given');
  checkArray(keys ?? [], 'keys');
  const resource = findResource(String(url).trim());
  if (!resource) return { ok: false, reason: 'malformed', message: 'denied by req auth: invalid url' };
  const token = new URLSearchParams(resource.query).get('auth_key') ?? undefined;
  return verifyToken(resource.path, token, { ...options, keys: [key ?? '', ...(keys ?? [])] });
}
