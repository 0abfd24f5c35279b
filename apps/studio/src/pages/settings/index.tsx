import type { ReactNode } from 'react';
import { EmptyState, Page } from '../../ui/index.js';

export default function Settings(): ReactNode {
  return (
    <Page title="Settings">
      <EmptyState icon="clock" title="This page is not built yet" />
    </Page>
  );
}
