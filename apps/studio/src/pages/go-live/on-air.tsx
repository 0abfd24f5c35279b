import { useEffect, useState, type ReactNode } from 'react';
import { Badge, formatDuration, FormDialog } from '../../ui/index.js';
import { endBroadcast, type Broadcast } from './broadcast.js';

/** The state of a broadcast, and how long it has run. */
export function Tally({ state }: { state: Broadcast }): ReactNode {
  return (
    <span className="go-live-tally">
      <span role="status">
        {state.status === 'off' && <Badge>Preview</Badge>}
        {state.status === 'connecting' && <Badge tone="warning">Connecting…</Badge>}
        {state.status === 'live' && <Badge tone="live">On air</Badge>}
        {state.status === 'reconnecting' && <Badge tone="warning">Reconnecting…</Badge>}
      </span>
      {'since' in state && <Elapsed since={state.since} />}
    </span>
  );
}

function Elapsed({ since }: { since: number }): ReactNode {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 250);
    return () => clearInterval(timer);
  }, []);
  return (
    <span className="numeric" role="timer" aria-label="Time on the air">
      {formatDuration((now - since) / 1000)}
    </span>
  );
}

export function EndDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <FormDialog
      danger
      title="End the broadcast?"
      submitLabel="End"
      onSubmit={() => Promise.resolve(endBroadcast())}
      onClose={onClose}
    >
      <p>Viewers will see the stream stop.</p>
    </FormDialog>
  );
}
