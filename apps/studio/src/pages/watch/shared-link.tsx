import type { ReactNode } from 'react';
import { useFragment } from '../../router.js';
import { CopyField, EmptyState, LinkButton, Logo, useTitle } from '../../ui/index.js';
import { Player } from './player.js';
import { embedCode } from './stream.js';
import './watch.css';

/** All that follows `#src=` is the URL, with its own `&`s. It may also be escaped as a whole. */
function read(fragment: string): { url?: URL; problem?: string } {
  const text = fragment.slice('#src='.length);
  try {
    const url = new URL(/^(https?%3a)?%2f/i.test(text) ? decodeURIComponent(text) : text, location.origin);
    // Or a link could show anyone's video under this server's name.
    if (url.origin !== location.origin) return { problem: `This page plays only streams from ${location.origin}.` };
    return url.pathname.endsWith('.m3u8') ? { url } : { problem: 'This page plays HLS, whose URLs end in .m3u8.' };
  } catch {
    return { problem: 'What follows #src= is not a URL.' };
  }
}

/** Plays a signed link to whoever has it. It calls no action, so it needs no sign-in. */
export default function SharedLink(): ReactNode {
  const { url, problem } = read(useFragment());
  const name = url?.pathname.slice(1, -'.m3u8'.length) ?? 'Watch';
  useTitle(name);
  return (
    <div className="page watch-shared">
      <div className="row">
        <Logo />
        <h1 className="muted">{name}</h1>
      </div>
      {url ? (
        <>
          <Player src={url.href} />
          <details>
            <summary className="muted">Put this player on your own page</summary>
            <div className="watch-section">
              <CopyField
                label="Embed code"
                hint="The link in it is signed, and expires. Have your site sign a new one for each visit."
                value={embedCode(url.href)}
              />
            </div>
          </details>
        </>
      ) : (
        <EmptyState
          icon="link"
          tone="warning"
          title="This link cannot be played"
          action={<LinkButton href="#/">Open the studio</LinkButton>}
        >
          {problem}
        </EmptyState>
      )}
    </div>
  );
}
