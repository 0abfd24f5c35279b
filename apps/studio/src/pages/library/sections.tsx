import type { ReactNode } from 'react';
import { href } from '../../router.js';
import { Tabs } from '../../ui/index.js';
import { lastSearch } from './search/use-search.js';

export function Sections({ current }: { current: 'media' | 'recordings' }): ReactNode {
  const tabs = [
    { label: 'Media', href: lastSearch.get(), current: current === 'media' },
    { label: 'Recordings', href: href(['library', 'recordings']), current: current === 'recordings' },
  ];
  return <Tabs label="Parts of the library" tabs={tabs} />;
}
