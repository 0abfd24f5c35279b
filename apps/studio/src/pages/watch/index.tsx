import type { ReactNode } from 'react';
import { EmptyState, Page } from '../../ui/index.js';

export default function Watch(): ReactNode {
  return (
    <Page title="Watch">
      <EmptyState icon="clock" title="This page is not built yet" />
    </Page>
  );
}
