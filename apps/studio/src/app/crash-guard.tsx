import { Component, type ReactNode } from 'react';
import { ErrorState, Page } from '../ui/index.js';

/** Keeps the navigation alive when a page throws, or when its code cannot be fetched, as after an upgrade. */
export class CrashGuard extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    if (this.state.error === undefined) return this.props.children;
    return (
      <Page title="Something went wrong">
        <ErrorState title="This page has stopped" error={this.state.error} onRetry={() => location.reload()} />
      </Page>
    );
  }
}
