import { useState } from 'react';
import { useLoad, type Loading } from '../../api/index.js';

const REFRESH_MS = { changing: 1000, settled: 5000 };

/** As `useLoad`, and asks again by itself: often while the answer is of something that is still changing. */
export function useFollowed<T>(
  load: () => Promise<T>,
  deps: readonly unknown[],
  isChanging: (data: T) => boolean,
): Loading<T> {
  const [changing, setChanging] = useState(false);
  const loading = useLoad(load, deps, { refreshMs: REFRESH_MS[changing ? 'changing' : 'settled'] });
  if (loading.data !== undefined && isChanging(loading.data) !== changing) setChanging(!changing);
  return loading;
}
