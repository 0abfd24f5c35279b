import { domainToASCII } from 'node:url';

/** Says whether a page's host and port belong to a site. */
export type Site = (host: string, port: string) => boolean;

const ENTRY = /^(?:https?:\/\/)?([^\s/:?#@\\[\]]+|\[[\da-f:]+\])(?::(\d{1,5}))?\/?$/i;
const DEFAULT_PORTS: Record<string, string> = { 'http:': '80', 'https:': '443' };

/** Reads `example.com`, which takes in its sub-domains, or a name with one `*`. Either may have a port. */
export function parseSite(entry: string): Site | undefined {
  const [, written = '', port] = ENTRY.exec(entry) ?? [];
  const name = domainToASCII(written.replace(/^\./, '*.').replace(/\.$/, ''));
  const [head = '', tail, ...more] = name.split('*');
  if (!/^[\w*.:[\]-]+$/.test(name) || more.length > 0) return undefined;
  const below = `.${name}`;
  const matches = (host: string): boolean =>
    tail === undefined
      ? host === name || host.endsWith(below)
      : host.length >= name.length - 1 && host.startsWith(head) && host.endsWith(tail);
  return (host, pagePort) => (port === undefined || port === pagePort) && matches(host);
}

/** Whether a referer is a page of one of the sites. Only its host and port count, never its path or user name. */
export function isListed(sites: readonly Site[], referer: string): boolean {
  // An RTMP client's pageUrl is free text, and often lacks the scheme.
  const page = URL.parse(/^[a-z][\w+.-]*:\/\//i.test(referer) ? referer : `http://${referer}`);
  if (!page) return false;
  const host = page.hostname.toLowerCase().replace(/\.$/, '');
  const port = page.port || (DEFAULT_PORTS[page.protocol] ?? '');
  return sites.some((site) => site(host, port));
}
