import { serverUrl } from './session.js';

/**
 * Moves a URL that the API gave onto the address that this page was opened by. The API names the server's public host,
 * which the content security policy would refuse if it differs. A token covers the path, so it stays good.
 */
export function onThisServer(url: string): string {
  const { pathname, search } = new URL(url, serverUrl);
  return new URL(serverUrl).origin + pathname + search;
}
