import { useState, type ReactNode } from 'react';
import { href } from '../../router.js';
import { Button, Icon } from '../../ui/index.js';
import { SECTIONS, type Section } from './sections.js';

/** A column of links, which a narrow screen folds behind a button. They carry the chosen domain along. */
export function SectionLinks({ current, domain }: { current?: Section; domain?: string }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <nav className="settings-nav" aria-label="Settings">
      <Button icon={current?.icon} aria-expanded={open} onClick={() => setOpen(!open)}>
        {current?.label ?? 'Sections'}
        <Icon name={open ? 'chevron-up' : 'chevron-down'} />
      </Button>
      {Object.entries(SECTIONS).map(([heading, sections]) => (
        <div key={heading} role="group" aria-label={heading}>
          <p aria-hidden>{heading}</p>
          {sections.map(({ id, label, icon }) => (
            <a
              key={id}
              href={href(['settings', id], { domain })}
              aria-current={id === current?.id ? 'page' : undefined}
              onClick={() => setOpen(false)}
            >
              <Icon name={icon} size={16} />
              {label}
            </a>
          ))}
        </div>
      ))}
    </nav>
  );
}
