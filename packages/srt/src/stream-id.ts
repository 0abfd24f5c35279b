import { EddycastError } from '@eddycast/media';
import { percentDecoded } from './url.js';

/** What a stream ID asks for. */
export interface SrtStreamId {
  /** `h`, in lower case and without a port. Empty if it is not given. */
  readonly host: string;
  /** `r` up to its `?`, with a leading slash. */
  readonly path: string;
  /** The rest of `r`, as it was sent. */
  readonly query: string;
  /** `m`. Default: `request`, which plays. */
  readonly mode: 'publish' | 'request';
}

const PREFIX = '#!::';

function invalid(problem: string): EddycastError {
  const form = `${PREFIX}h=HOST,r=/app/stream?auth_key=TOKEN,m=publish (or m=request)`;
  return new EddycastError('INVALID_STREAM_ID', `The SRT stream ID ${problem}. Its form is ${form}`);
}

/**
 * Reads a stream ID such as `#!::h=example.com,r=/live/show?auth_key=x,m=publish`, plain or percent-encoded. Keys come in
 * any order, and others are ignored.
 *
 * @throws `INVALID_STREAM_ID`. The message never quotes the ID.
 */
export function parseStreamId(streamId: string): SrtStreamId {
  const given = streamId.trim();
  const text = given.startsWith(PREFIX) && given.includes('=') ? given : percentDecoded(given);
  if (!text.startsWith(PREFIX)) throw invalid(text ? `does not start with ${PREFIX}` : 'is missing');
  const fields = new Map<string, string>();
  // A comma that no key follows belongs to the value.
  for (const field of text.slice(PREFIX.length).split(/,\s*(?=\w+=|$)/)) {
    const [key = '', ...value] = field.split('=');
    if (fields.has(key) && /^[hrm]$/.test(key)) throw invalid(`has ${key} twice`);
    fields.set(key, value.join('=').trim());
  }
  const [path, ...query] = fields.get('r')?.split('?') ?? [];
  if (!path) throw invalid('names no stream');
  const mode = fields.get('m')?.toLowerCase() ?? 'request';
  if (mode !== 'publish' && mode !== 'request') throw invalid('has a mode other than publish or request');
  return {
    host: (fields.get('h') ?? '').toLowerCase().replace(/^(\[.*\]|[^:]*):\d+$/, '$1'),
    path: path.startsWith('/') ? path : `/${path}`,
    query: query.join('?'),
    mode,
  };
}
