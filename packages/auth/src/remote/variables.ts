import { escapePiece, escapeText, queryPieces, splitPiece } from '../escape.js';
import { readHeader, type HeaderSource } from '../headers.js';

/** The ingest or playback request that the auth server is asked about. */
export interface RemoteAuthRequest {
  /** Such as `rtmp` or `https`. */
  scheme: string;
  host: string;
  /** As it was sent, such as `/live/show.m3u8`. */
  path: string;
  /** As it was sent, without the `?`. */
  query: string;
  app: string;
  stream: string;
  /** The client's address. */
  ip: string;
  method?: string;
  headers?: HeaderSource;
}

/** Gives a variable's value, escaped. */
type Reader = (request: RemoteAuthRequest) => string;

export const VARIABLE = /\$\{([^{}]*)\}/g;

const NAMED = new Map<string, Reader>(
  Object.entries<Reader>({
    udv_host: ({ host }) => escapeText(host),
    udv_ip: ({ ip }) => escapeText(ip),
    app_name: ({ app }) => escapeText(app),
    stream_name: ({ stream }) => escapeText(stream),
    // The rest are nginx's.
    args: ({ query }) => escapeText(query),
    query_string: ({ query }) => escapeText(query),
    is_args: ({ query }) => (query ? escapeText('?') : ''),
    uri: ({ path }) => escapePiece(path),
    document_uri: ({ path }) => escapePiece(path),
    request_uri: ({ path, query }) => escapeText(query ? `${path}?${query}` : path),
    request_method: ({ method = 'GET' }) => escapeText(method),
    scheme: ({ scheme }) => escapeText(scheme),
    https: ({ scheme }) => (scheme === 'https' ? 'on' : ''),
    host: ({ host }) => escapeText(host),
    server_name: ({ host }) => escapeText(host),
    remote_addr: ({ ip }) => escapeText(ip),
  }),
);

const FAMILIES: [pattern: RegExp, read: (request: RemoteAuthRequest, name: string) => string][] = [
  [/^([1-9]\d?)$/, ({ path }, place) => escapePiece(path.split('/')[Number(place)] ?? '')],
  [/^arg_([\w.-]+)$/, ({ query }, name) => escapePiece(valueOf(queryPieces(query), name))],
  [/^http_(\w+)$/, (request, name) => escapeText(header(request, name.replaceAll('_', '-')))],
  [/^cookie_([\w.-]+)$/, (request, name) => escapeText(valueOf(header(request, 'cookie').split(/; */), name))],
];

function header({ headers = {} }: RemoteAuthRequest, name: string): string {
  return readHeader(headers, name.toLowerCase()) ?? '';
}

/** As in nginx, the first piece of that name counts, in whatever case. */
function valueOf(pieces: string[], name: string): string {
  return pieces.map(splitPiece).find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1] ?? '';
}

/** The reader of `${name}`, if there is such a variable. */
export function findVariable(name: string): Reader | undefined {
  for (const [pattern, read] of FAMILIES) {
    const member = pattern.exec(name)?.[1];
    if (member) return (request) => read(request, member);
  }
  return NAMED.get(name);
}
