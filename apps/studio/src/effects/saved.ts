import { createStore, del, entries, set } from 'idb-keyval';

/** The files of a package, by their paths. `loadEffect` takes them as they are. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

/** The text of the files that have been changed. */
export type Edits = Readonly<Record<string, string>>;

/** What the browser keeps of an effect. Later releases must go on reading this. */
export interface Saved {
  /** As they were opened. A bundled effect has none. */
  files?: Files;
  /** The last that compiled. */
  edits: Edits;
  /** As last typed, whether or not they compile. */
  draft: Edits;
}

const store = createStore('eddycast-effects', 'effects');

/** Where the user has turned storage off, there is nothing. */
export async function readSaved(): Promise<Map<string, Saved>> {
  try {
    return new Map(await entries<string, Saved>(store));
  } catch {
    return new Map();
  }
}

export async function writeSaved(id: string, saved: Saved | undefined): Promise<void> {
  await (saved ? set(id, saved, store) : del(id, store));
}
