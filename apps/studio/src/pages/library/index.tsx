import type { ReactNode } from 'react';
import { EmptyState, Page } from '../../ui/index.js';

export default function Library(): ReactNode {
  return (
    <Page title="Library">
      <EmptyState icon="clock" title="This page is not built yet" />
    </Page>
  );
}
