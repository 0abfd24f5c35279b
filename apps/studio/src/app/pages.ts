import { lazy, type ComponentType } from 'react';
import type { IconName } from '../ui/index.js';

export interface PageEntry {
  /** The first part of the route. */
  id: string;
  label: string;
  icon: IconName;
  /** Whether it is shown only after signing in. */
  signedIn: boolean;
  Component: ComponentType;
}

type Load = () => Promise<{ default: ComponentType }>;

function page(id: string, label: string, icon: IconName, load: Load, { signedIn = true } = {}): PageEntry {
  return { id, label, icon, signedIn, Component: lazy(load) };
}

/** In the order of the navigation. Each page is a download of its own. */
export const PAGES: readonly PageEntry[] = [
  page('watch', 'Watch', 'monitor', () => import('../pages/watch/index.js')),
  page('go-live', 'Go live', 'broadcast', () => import('../pages/go-live/index.js')),
  page('effects', 'Effects', 'sparkles', () => import('../pages/effects/index.js'), { signedIn: false }),
  page('edit', 'Edit', 'scissors', () => import('../pages/edit/index.js'), { signedIn: false }),
  page('library', 'Library', 'library', () => import('../pages/library/index.js')),
  page('settings', 'Settings', 'sliders', () => import('../pages/settings/index.js')),
];

/** What `#src=` shows: one signed link, to anyone who has it. */
export const SharedLink: ComponentType = lazy(() => import('../pages/watch/shared-link.js'));
