import { Suspense, useEffect, type ReactNode } from 'react';
import { useSession, type Session } from '../api/index.js';
import { href, useFragment, useRoute } from '../router.js';
import { EmptyState, LinkButton, LoadingState, Page, Toasts } from '../ui/index.js';
import { CrashGuard } from './crash-guard.js';
import { Navigation } from './navigation.js';
import { PAGES, SharedLink, type PageEntry } from './pages.js';
import { SignIn } from './sign-in.js';
import './app.css';

export function App(): ReactNode {
  const session = useSession();
  const isShared = useFragment().startsWith('#src=');
  const { path } = useRoute();
  const [id = session.status === 'no-server' ? 'effects' : 'watch'] = path;
  // A browser does not scroll for a fragment that names no element.
  useEffect(() => void scrollTo(0, 0), [path.join('/')]);
  const page = PAGES.find((each) => each.id === id);
  return (
    <div className={isShared ? 'frame frame-bare' : 'frame'}>
      {!isShared && <Navigation current={page} />}
      <main>
        <CrashGuard key={id}>
          <Suspense fallback={<LoadingState />}>{isShared ? <SharedLink /> : content(page, session)}</Suspense>
        </CrashGuard>
      </main>
      <Toasts />
    </div>
  );
}

function content(page: PageEntry | undefined, session: Session): ReactNode {
  if (!page) {
    return (
      <Page title="Not found">
        <EmptyState
          icon="search"
          title="There is no such page"
          action={<LinkButton href="#/">Go to the start</LinkButton>}
        />
      </Page>
    );
  }
  if (!page.signedIn || session.status === 'signed-in') return <page.Component />;
  if (session.status === 'signed-out') return <SignIn reason={session.reason} />;
  return (
    <Page title={page.label}>
      <EmptyState
        icon="server"
        title="This page needs a server"
        action={<LinkButton href={href(['effects'])}>Open Effects</LinkButton>}
      >
        This copy of the studio is served as plain files, so only Effects and Edit work. For the rest, run{' '}
        <code>eddycast serve</code> and open the link that it prints.
      </EmptyState>
    </Page>
  );
}
