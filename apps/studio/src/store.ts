import { useSyncExternalStore } from 'react';

/** A value that lives outside React, and that components can follow with {@link useStore}. */
export interface Store<T> {
  readonly get: () => T;
  readonly set: (value: T) => void;
  readonly subscribe: (listener: () => void) => () => void;
}

export function createStore<T>(value: T): Store<T> {
  const listeners = new Set<() => void>();
  return {
    get: () => value,
    set(next) {
      value = next;
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export function useStore<T>(store: Store<T>): T {
  return useSyncExternalStore(store.subscribe, store.get);
}

/** `localStorage`, which throws where the user has turned it off. The studio then forgets, and nothing more. */
export const remembered = {
  get(key: string): string | undefined {
    try {
      return localStorage.getItem(`eddycast.${key}`) ?? undefined;
    } catch {
      return undefined;
    }
  },
  set(key: string, value: string | undefined): void {
    try {
      if (value === undefined) localStorage.removeItem(`eddycast.${key}`);
      else localStorage.setItem(`eddycast.${key}`, value);
    } catch {
      // It lasts until the page is closed.
    }
  },
};
