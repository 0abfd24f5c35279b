import type { Chain, Effect } from '@eddycast/gecf';
import type { Values } from '../../effects/index.js';
import { createStore } from '../../store.js';

/** One filter of the chain. A renderer takes it as it is, for its `effect` and `params`. */
export interface Link {
  id: number;
  effect: Effect;
  params: Values;
  on: boolean;
}

export const chain = createStore<readonly Link[]>([]);
let lastId = 0;

/** It is read for every frame, so a change shows in the next one. */
export const activeChain = (): Chain => chain.get().filter(({ on }) => on);

export function addLink(effect: Effect): void {
  chain.set([...chain.get(), { id: ++lastId, effect, params: {}, on: true }]);
}

export function changeLink(id: number, change: Partial<Link>): void {
  chain.set(chain.get().map((link) => (link.id === id ? { ...link, ...change } : link)));
}

export function removeLink(id: number): void {
  chain.set(chain.get().filter((link) => link.id !== id));
}

export function moveLink(from: number, to: number): void {
  const links = chain.get();
  if (links[to]) chain.set(links.toSpliced(from, 1).toSpliced(to, 0, links[from]!));
}
