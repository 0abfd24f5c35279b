// Routes are in the fragment, so that any static host can serve the app: #/watch/live/demo?protocol=dash
import { useMemo } from 'react';
import { createStore, useStore } from './store.js';

export interface Route {
  /** The decoded parts of the path. The first names the page. */
  readonly path: readonly string[];
  readonly query: URLSearchParams;
}

const fragment = createStore(location.hash);
addEventListener('hashchange', () => fragment.set(location.hash));

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

export function parseRoute(hash: string): Route {
  const [, path = '', query] = /^#\/([^?]*)\??(.*)$/s.exec(hash) ?? [];
  return { path: path.split('/').filter(Boolean).map(decode), query: new URLSearchParams(query) };
}

/** The fragment as it stands, with its `#`. */
export const useFragment = (): string => useStore(fragment);

export function useRoute(): Route {
  const hash = useFragment();
  return useMemo(() => parseRoute(hash), [hash]);
}

/** The address of a route, for a link or for {@link navigate}. Empty values are left out of the query. */
export function href(path: readonly string[], query: Record<string, string | undefined> = {}): string {
  const search = new URLSearchParams(Object.entries(query).filter((pair): pair is [string, string] => !!pair[1]));
  return `#/${path.map(encodeURIComponent).join('/')}${search.size > 0 ? `?${search.toString()}` : ''}`;
}

/** With `replace`, the Back button skips the address that is left. */
export function navigate(to: string, { replace = false } = {}): void {
  if (replace) history.replaceState(null, '', to);
  else location.hash = to;
  fragment.set(location.hash);
}
