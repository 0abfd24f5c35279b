import { EddycastError } from '@eddycast/media';

const DEFAULT_PORTS: Partial<Record<string, number>> = { 'rtmp:': 1935, 'rtmps:': 443 };

/** Where a URL leads, and what to say there. */
export interface Target {
  readonly secure: boolean;
  /** An IPv6 address has no brackets here. */
  readonly host: string;
  readonly port: number;
  readonly tcUrl: string;
  readonly app: string;
  /** The last segment of the path, and the query. */
  readonly key: string;
  /** The server alone, for messages: the key and the query are secrets. */
  readonly label: string;
}

export function parseUrl(text: string): Target {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const defaultPort = url && DEFAULT_PORTS[url.protocol];
  const [, app, stream] = /^\/(.+)\/([^/]+)\/?$/.exec(url?.pathname ?? '') ?? [];
  if (!url?.hostname || !defaultPort || !app || !stream) {
    throw new EddycastError('INVALID_URL', 'Expected a URL like rtmp://host/app/stream or rtmps://host/app/stream');
  }
  if (url.username || url.password) {
    throw new EddycastError('INVALID_URL', 'A user name and password in an RTMP URL are not supported');
  }
  const port = url.port ? Number(url.port) : defaultPort;
  return {
    secure: url.protocol === 'rtmps:',
    host: url.hostname.replace(/^\[|\]$/g, '').toLowerCase(),
    port,
    tcUrl: `${url.protocol}//${url.host}/${app}`,
    app,
    key: stream + url.search,
    label: `${url.protocol}//${url.hostname}:${port}`,
  };
}

/** Takes the query out of a server's words, since servers like to quote the key. */
export function redact(text: string, { key }: Target): string {
  const query = key.split('?').slice(1).join('?');
  if (!query) return text;
  const secrets = query.split('&').filter((pair) => pair.includes('='));
  return secrets.reduce((rest, pair) => rest.replaceAll(pair, '...'), text.replaceAll(`?${query}`, ''));
}
