import { useEffect, useState } from 'react';
import { href, navigate, useFragment, useRoute } from '../../../router.js';
import { createStore } from '../../../store.js';
import { linkToSearch, readSearch, type Search } from './search.js';

const TYPING_PAUSE_MS = 200;

/** The address of the latest search, to come back to from an asset. */
export const lastSearch = createStore(href(['library']));

export type ChangeSearch = (change: Partial<Search>) => void;

/** `applied` is the search in the address. `draft` is what the controls show, and is applied when typing pauses. */
export function useSearch(): { applied: Search; draft: Search; change: ChangeSearch } {
  const fragment = useFragment();
  const applied = readSearch(useRoute().query);
  const [edit, setEdit] = useState<{ of: string; search: Search }>();
  const draft = edit?.of === fragment ? edit.search : applied;

  useEffect(() => lastSearch.set(fragment), [fragment]);
  useEffect(() => {
    if (!edit) return undefined;
    const timer = setTimeout(() => {
      // A link may have been followed meanwhile.
      if (location.hash === edit.of) navigate(linkToSearch(edit.search), { replace: true });
      setEdit((last) => (last === edit ? undefined : last && { ...last, of: location.hash }));
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [edit]);

  return { applied, draft, change: (change) => setEdit({ of: fragment, search: { ...draft, page: '', ...change } }) };
}
