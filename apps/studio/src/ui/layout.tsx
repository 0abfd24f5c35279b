import { Fragment, useEffect, useId, useRef, type ReactNode } from 'react';

interface Headed {
  title: string;
  description?: ReactNode;
  /** Buttons, across from the title. */
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function useTitle(title: string): void {
  useEffect(() => void (document.title = `${title} · Eddycast`), [title]);
}

/** The outside of every page. It has the one `h1`, and names the browser's tab. */
export function Page({ title, description, actions, className = '', children }: Headed): ReactNode {
  useTitle(title);
  const heading = useRef<HTMLHeadingElement>(null);
  // What had the focus may have gone with the last page.
  useEffect(() => {
    if (document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
  }, []);
  return (
    <div className={`page ${className}`}>
      <div className="heading">
        <div>
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {description && <div className="muted">{description}</div>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </div>
  );
}

/** A part of a page, under an `h2`. */
export function Card({ title, description, actions, className = '', children }: Headed): ReactNode {
  const id = useId();
  return (
    <section className={`card stack ${className}`} aria-labelledby={id}>
      <div className="heading">
        <div>
          <h2 id={id}>{title}</h2>
          {description && <div className="muted small">{description}</div>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

/** Names and values. A value that is undefined is left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  const known = Object.entries(facts).filter(([, value]) => value !== undefined);
  return (
    <dl className="facts">
      {known.map(([name, value]) => (
        <Fragment key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
