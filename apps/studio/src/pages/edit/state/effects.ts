import type { Effect } from '@eddycast/gecf';
import { addEffect, catalog } from '../../../effects/catalog.js';
import { fromInput, readPackage } from '../../../effects/packages.js';
import { createStore } from '../../../store.js';
import { currentEdit } from './session.js';

/** The filters and transitions to choose from: the catalog's, and any older version of one that the edit has. */
export const effects = createStore<readonly Effect[]>([]);

function follow(): void {
  const inUse = currentEdit().clips.flatMap(({ transition }) => transition?.effect ?? []);
  effects.set([...new Set([...catalog.get().map(({ effect }) => effect), ...inUse])]);
}
follow();
catalog.subscribe(follow);

export async function openEffect(files: File[], kind: Effect['kind']): Promise<Effect> {
  const { effect } = await addEffect(await readPackage(fromInput(files)));
  if (effect.kind !== kind) throw new Error(`${effect.name} is a ${effect.kind}, not a ${kind}.`);
  return effect;
}
