// The effects that the pages choose from: the bundled ones, and those that the user has opened or edited.
import { loadEffect, type Effect } from '@eddycast/gecf';
import { bundledEffects } from '@eddycast/gecf/effects';
import { createStore } from '../store.js';
import { messageOf, toast } from '../ui/index.js';
import { readSaved, writeSaved, type Files, type Saved } from './saved.js';

export interface Entry extends Required<Saved> {
  /** A key of `bundledEffects`, or `own-` and the time at which it was opened. */
  id: string;
  bundled: boolean;
  /** The files, with the edits. */
  effect: Effect;
}

/** It is empty until the effects have been read. */
export const catalog = createStore<readonly Entry[]>([]);

async function restore(): Promise<void> {
  const saved = await readSaved();
  const packages: Record<string, Files | undefined> = bundledEffects;
  const load = async (id: string): Promise<Entry[]> => {
    const { files = packages[id] ?? {}, edits = {}, draft = {} } = saved.get(id) ?? {};
    // A release may change a bundled effect under its edits.
    const effect = await loadEffect({ ...files, ...edits })
      .catch(() => loadEffect(files))
      .catch(toast.error);
    return effect ? [{ id, bundled: id in packages, files, edits, draft, effect }] : [];
  };
  const ids = new Set([...Object.keys(packages), ...saved.keys()]);
  catalog.set((await Promise.all([...ids].map(load))).flat());
}

const restored = restore();
let hasWarned = false;

function save(id: string, saved: Saved | undefined): void {
  writeSaved(id, saved).catch((error: unknown) => {
    if (!hasWarned) toast.error(`This browser would not keep the effect, so download it. ${messageOf(error)}`);
    hasWarned = true;
  });
}

export async function addEffect(files: Files): Promise<Entry> {
  const [effect] = await Promise.all([loadEffect(files), restored]);
  const id = `own-${Date.now().toString(36)}${catalog.get().length}`;
  const entry = { id, bundled: false, files, edits: {}, draft: {}, effect };
  catalog.set([...catalog.get(), entry]);
  save(id, { files, edits: {}, draft: {} });
  return entry;
}

export function updateEffect(id: string, change: Partial<Pick<Entry, 'effect' | 'edits' | 'draft'>>): void {
  const old = catalog.get().find((each) => each.id === id);
  if (!old) return;
  const entry = { ...old, ...change };
  catalog.set(catalog.get().map((each) => (each === old ? entry : each)));
  const { bundled, files, edits, draft } = entry;
  save(id, { edits, draft, ...(!bundled && { files }) });
}

export function removeEffect(id: string): void {
  catalog.set(catalog.get().filter((each) => each.id !== id));
  save(id, undefined);
}
