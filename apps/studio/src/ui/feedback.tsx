import type { ReactNode } from 'react';
import type { Loading } from '../api/index.js';
import { Button } from './buttons.js';
import { messageOf } from './format.js';
import { Icon, type IconName } from './icon.js';

export type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger';

const ICONS: Record<Tone, IconName> = {
  neutral: 'info',
  accent: 'info',
  success: 'check',
  warning: 'alert',
  danger: 'alert',
};

export function Badge({ tone = 'neutral', children }: { tone?: Tone | 'live'; children: ReactNode }): ReactNode {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

/** A message in the flow of the page. Screen readers announce one of `danger` at once. */
export function Notice({
  tone = 'neutral',
  action,
  children,
}: {
  tone?: Tone;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={`notice tone-${tone}`} role={tone === 'danger' ? 'alert' : undefined}>
      <Icon name={ICONS[tone]} />
      <div>{children}</div>
      {action}
    </div>
  );
}

/** `value` is from 0 to 1, or undefined while the amount of work is unknown. */
export function Progress({ label, value }: { label: string; value?: number }): ReactNode {
  return <progress className="progress" aria-label={label} value={value} />;
}

interface StateProps {
  icon: IconName;
  title: string;
  tone?: Tone;
  /** The way forward: a button or two. */
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon, title, tone = 'accent', action, children }: StateProps): ReactNode {
  return (
    <div className={`state tone-${tone}`} role={tone === 'danger' ? 'alert' : undefined}>
      <span className="state-icon">
        <Icon name={icon} size={26} />
      </span>
      <p className="state-title">{title}</p>
      {children && <div className="state-text">{children}</div>}
      {action && <div className="row">{action}</div>}
    </div>
  );
}

export function LoadingState({ label = 'Loading…' }: { label?: string }): ReactNode {
  return (
    <div className="state muted" role="status">
      <Icon name="spinner" size={24} />
      {label}
    </div>
  );
}

export function ErrorState(props: { title?: string; error: unknown; onRetry?: () => void }): ReactNode {
  const { title = 'This could not be loaded', error, onRetry } = props;
  const retry = onRetry && (
    <Button icon="refresh" onClick={onRetry}>
      Try again
    </Button>
  );
  return (
    <EmptyState icon="alert" tone="danger" title={title} action={retry}>
      {messageOf(error)}
    </EmptyState>
  );
}

/** Shows what `useQuery` or `useLoad` gives: a spinner, an error or the data, which outlasts a failed refresh. */
export function Loaded<T>({ from, children }: { from: Loading<T>; children: (data: T) => ReactNode }): ReactNode {
  const { data, error, reload } = from;
  if (data === undefined) return error ? <ErrorState error={error} onRetry={reload} /> : <LoadingState />;
  return (
    <>
      {error && <Notice tone="warning">This may be out of date. {error.message}</Notice>}
      {children(data)}
    </>
  );
}
