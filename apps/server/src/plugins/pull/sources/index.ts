import { EddycastError, errorMessage } from '@eddycast/media';
import { playPackets } from '@eddycast/rtmp';
import { parseSrtUrl } from '@eddycast/srt';
import type { Outbound } from '../../../core/outbound/outbound.js';
import type { Attempt, SourceReader } from './attempt.js';
import { readHttp } from './http.js';
import { readSrt } from './srt.js';

/** The pull's own watch on silence comes sooner. */
const RTMP_TIMEOUT_MS = 60_000;

const readRtmp: SourceReader = ({ server, url, sink, signal, userAgent }) =>
  playPackets(url, sink, {
    signal,
    timeoutMs: RTMP_TIMEOUT_MS,
    lookup: server.outbound.lookup,
    flashVersion: userAgent,
    onConnect: (address) => sink.connected(address),
    congestion: () => sink.congestion(),
  });

const READERS: Partial<Record<string, SourceReader>> = {
  rtmp: readRtmp,
  rtmps: readRtmp,
  http: readHttp,
  https: readHttp,
  srt: readSrt,
};

export const schemeOf = (url: string): string => url.slice(0, url.indexOf(':')).toLowerCase();

/** The server alone, for logs: a path or a query may be a secret. */
export const labelOf = (url: string): string => `${schemeOf(url)}://${new URL(url).host}`;

/** Why a URL cannot be pulled from, as far as shows without a look-up. */
export function sourceRefusal(outbound: Outbound, url: string): { unsafe: boolean; reason: string } | undefined {
  const malformed = formProblem(url);
  const reason = malformed ?? outbound.hostRefusal(new URL(url));
  return reason === undefined ? undefined : { unsafe: !malformed, reason };
}

function formProblem(url: string): string | undefined {
  const scheme = schemeOf(url);
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed?.hostname || !Object.hasOwn(READERS, scheme)) return 'it is not an RTMP, HTTP or SRT URL';
  if (READERS[scheme] === readRtmp) {
    if (parsed.username || parsed.password) return 'a user name and password in an RTMP URL are not supported';
    if (!/^\/.+\/[^/]/.test(parsed.pathname)) return 'an RTMP URL needs an app and a stream name';
  }
  try {
    if (scheme === 'srt') parseSrtUrl(url);
  } catch (error) {
    return errorMessage(error);
  }
  return undefined;
}

export async function readSource(attempt: Attempt): Promise<void> {
  // A socket does no look-up for a literal address, and the setting may be newer than the URL.
  const refusal = sourceRefusal(attempt.server.outbound, attempt.url);
  if (refusal) throw new EddycastError('ADDRESS_REFUSED', refusal.reason);
  await READERS[schemeOf(attempt.url)]!(attempt);
}
