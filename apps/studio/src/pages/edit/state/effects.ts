import { loadEffect, type Effect } from '@eddycast/gecf';
import { loadBundledEffects } from '../../../effects/index.js';
import { createStore } from '../../../store.js';

/** The filters and transitions to choose from: the bundled ones, and those that the user has opened. */
export const effects = createStore<readonly Effect[]>([]);

void loadBundledEffects().then((all) => effects.set(all.map(({ effect }) => effect)));

export async function openEffect(files: File[], kind: Effect['kind']): Promise<Effect> {
  const effect = await loadEffect(files);
  if (effect.kind !== kind) throw new Error(`${effect.name} is a ${effect.kind}, not a ${kind}.`);
  effects.set([...effects.get(), effect]);
  return effect;
}
