import type { ReactNode } from 'react';
import { EmptyState, Page } from '../../ui/index.js';

export default function GoLive(): ReactNode {
  return (
    <Page title="Go live">
      <EmptyState icon="clock" title="This page is not built yet" />
    </Page>
  );
}
