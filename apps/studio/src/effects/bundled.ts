import { loadEffect, type Effect } from '@eddycast/gecf';
import { bundledEffects } from '@eddycast/gecf/effects';
import { useLoad, type Loading } from '../api/index.js';

/** An effect that comes with `@eddycast/gecf`. `id` is its key in `bundledEffects`, such as `chroma-key`. */
export interface BundledEffect {
  id: string;
  effect: Effect;
}

let loading: Promise<BundledEffect[]> | undefined;

/** Loads them once. They are part of the script, so this takes no request. */
function loadBundledEffects(): Promise<BundledEffect[]> {
  return (loading ??= Promise.all(
    Object.entries(bundledEffects).map(async ([id, files]) => ({ id, effect: await loadEffect(files) })),
  ));
}

/** All of them, or those of one kind. */
export function useBundledEffects(kind?: Effect['kind']): Loading<BundledEffect[]> {
  return useLoad(
    async () => (await loadBundledEffects()).filter(({ effect }) => !kind || effect.kind === kind),
    [kind],
  );
}
