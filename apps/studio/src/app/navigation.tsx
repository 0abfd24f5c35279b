import type { ReactNode } from 'react';
import { signOut, useSession } from '../api/session.js';
import { href } from '../router.js';
import { useStore } from '../store.js';
import { Icon, IconButton, Logo, toast } from '../ui/index.js';
import { PAGES, type PageEntry } from './pages.js';
import { chooseTheme, theme } from './theme.js';

/** A rail on a wide screen. On a phone it is a bar at the top, with the pages as tabs at the bottom. */
export function Navigation({ current }: { current: PageEntry | undefined }): ReactNode {
  const session = useSession();
  const other = useStore(theme) === 'dark' ? 'light' : 'dark';
  return (
    <header className="rail">
      <button className="skip" onClick={() => document.querySelector('h1')?.focus()}>
        Skip to the page
      </button>
      <a className="rail-home" href="#/">
        <Logo />
      </a>
      <nav aria-label="Pages">
        {PAGES.map((page) => (
          <a key={page.id} href={href([page.id])} aria-current={page === current ? 'page' : undefined}>
            <Icon name={page.icon} size={20} />
            {page.label}
          </a>
        ))}
      </nav>
      <div className="rail-tools">
        <IconButton
          icon={other === 'dark' ? 'moon' : 'sun'}
          label={`Use the ${other} theme`}
          onClick={() => chooseTheme(other)}
        />
        {session.status === 'signed-in' && (
          <IconButton icon="sign-out" label="Sign out" onClick={() => void signOut(session).catch(toast.error)} />
        )}
      </div>
    </header>
  );
}
