import { createStore, remembered } from '../store.js';

export type Theme = 'light' | 'dark';

const prefersLight = matchMedia('(prefers-color-scheme: light)');
const systemTheme = (): Theme => (prefersLight.matches ? 'light' : 'dark');

export const theme = createStore<Theme>(systemTheme());

function show(next: Theme): void {
  document.documentElement.dataset.theme = next;
  theme.set(next);
}

export function applyTheme(): void {
  const follow = (): void => show((remembered.get('theme') as Theme | undefined) ?? systemTheme());
  prefersLight.addEventListener('change', follow);
  follow();
}

/** To choose the system's own theme is to follow the system again. */
export function chooseTheme(next: Theme): void {
  remembered.set('theme', next === systemTheme() ? undefined : next);
  show(next);
}
