import { PlayerError } from '../types.js';

export type Protocol = 'whip' | 'whep';

const ARTC = /^artc:\/\//i;

/** Whether a source is to be played by WebRTC. */
export function isRealTime(src: string): boolean {
  return ARTC.test(src) || /^[^?#]*\.whep([?#]|$)/.test(src);
}

/**
 * The URLs to post an offer to, in the order to try them. An `artc://` URL does not say whether its server speaks
 * HTTPS: a secure page can only assume so, except of its own machine, and any other page tries both.
 */
export function endpoints(url: string, protocol: Protocol, base: string | undefined): URL[] {
  try {
    if (!ARTC.test(url.trim())) return [web(new URL(url, base))];
    const [plain, secure] = ['http://', 'https://'].map((scheme) => {
      const mapped = new URL(url.trim().replace(ARTC, scheme));
      mapped.pathname += `.${protocol}`;
      return mapped;
    }) as [URL, URL];
    if (plain.port === '443') return [secure];
    if (!base?.startsWith('https:')) return [plain, secure];
    return /^(127\.[\d.]+|\[::1\]|(.+\.)?localhost)$/.test(plain.hostname) ? [secure, plain] : [secure];
  } catch {
    throw new PlayerError(
      'INVALID_SOURCE',
      `Expected an artc:// URL, or the http or https URL of a ${protocol.toUpperCase()} endpoint`,
    );
  }
}

function web(url: URL): URL {
  if (!/^https?:$/.test(url.protocol)) throw new TypeError('Not a web URL');
  return url;
}
