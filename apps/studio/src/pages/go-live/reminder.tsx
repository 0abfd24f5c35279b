import { useEffect, useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { useSession } from '../../api/index.js';
import { href, useRoute } from '../../router.js';
import { useStore } from '../../store.js';
import { Button, toast } from '../../ui/index.js';
import { broadcast, endBroadcast } from './broadcast.js';
import { closeDesk } from './desk.js';
import { formatName } from './destination.js';
import { EndDialog, Tally } from './on-air.js';

/** Watches over the devices from other pages: it shows that they are on the air, and closes them if they are not. */
function Reminder(): ReactNode {
  const state = useStore(broadcast);
  const session = useSession();
  const [ending, setEnding] = useState(false);
  const isAway = useRoute().path[0] !== 'go-live' || session.status !== 'signed-in';
  // A sign-in that merely expires has a reason, and leaves the broadcast alone.
  const hasSignedOut = session.status === 'signed-out' && !session.reason;
  const isOff = state.status === 'off';
  const problem = isOff ? state.problem : undefined;

  useEffect(() => void (hasSignedOut && endBroadcast()), [hasSignedOut]);
  useEffect(() => void (isAway && isOff && closeDesk()), [isAway, isOff]);
  // It speaks of a problem that comes up elsewhere, and not of one that the page has shown.
  useEffect(() => void (isAway && problem && toast.error(`The broadcast has ended. ${problem}`)), [problem]);

  if (!isAway || isOff) return null;
  return (
    <aside className="go-live-reminder" aria-label="Your broadcast">
      <Tally state={state} />
      <a className="truncate" href={href(['go-live'])}>
        {formatName(state.name)}
      </a>
      <Button small variant="danger" onClick={() => setEnding(true)}>
        End
      </Button>
      {ending && <EndDialog onClose={() => setEnding(false)} />}
    </aside>
  );
}

/** It has a root of its own, to outlast the page. */
export function mountReminder(): void {
  createRoot(document.body.appendChild(document.createElement('div'))).render(<Reminder />);
}
