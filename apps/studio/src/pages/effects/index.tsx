import type { ReactNode } from 'react';
import { EmptyState, Page } from '../../ui/index.js';

export default function Effects(): ReactNode {
  return (
    <Page title="Effects">
      <EmptyState icon="clock" title="This page is not built yet" />
    </Page>
  );
}
