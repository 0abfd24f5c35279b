import { EddycastError } from '@eddycast/media';
import type { ConnectSrtOptions } from './caller.js';
import { checkOptions } from './options.js';

const SRT_URL = /^srt:\/\/(\[[0-9a-f:.]+\]|[^\s/?#:@[\]]+):(\d+)\/?(?:\?(.*))?$/is;

/** ffmpeg counts latency in microseconds, and srt-live-transmit in milliseconds. No useful value could be either. */
const MAX_LATENCY_MS = 19_999;

/** Undoes percent-encoding. Text in which `%` is no escape stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * Reads `srt://host:port?streamid=...&passphrase=...&latency=...` for {@link connectSrt}. A `#` is part of the query, as
 * stream IDs need. Values may be percent-encoded, and other parameters are ignored. A latency from 20000 up is taken as
 * microseconds.
 *
 * @throws `INVALID_ARGUMENT`, also for a `mode` other than `caller`. The message never quotes the URL.
 */
export function parseSrtUrl(url: string): ConnectSrtOptions {
  const [, host, port, query = ''] = SRT_URL.exec(url.trim()) ?? [];
  if (!host || !Number(port)) throw new EddycastError('INVALID_ARGUMENT', 'An SRT URL starts with srt://HOST:PORT');
  const args = new Map<string, string>();
  for (const piece of query.split('&')) {
    const [name = '', ...rest] = piece.split('=');
    const value = rest.join('=');
    // A stream ID that opens in the clear is not encoded, and escapes within it are its own.
    args.set(name.toLowerCase(), value.startsWith('#!::') ? value : percentDecoded(value));
  }
  if (!['caller', 'client'].includes(args.get('mode') ?? 'caller')) {
    throw new EddycastError('INVALID_ARGUMENT', 'An SRT URL must name a listener to call, so its mode must be caller');
  }
  const latency = args.get('latency') ? Number(args.get('latency')) : undefined;
  const options = {
    host: host.replace(/^\[|\]$/g, ''),
    port: Number(port),
    streamId: args.get('streamid') || undefined,
    passphrase: args.get('passphrase') || undefined,
    latencyMs: latency && latency > MAX_LATENCY_MS ? Math.round(latency / 1000) : latency,
  };
  checkOptions(options);
  return options;
}
