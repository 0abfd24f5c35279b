import { useState, type ReactNode } from 'react';
import { Button, Card } from '../../ui/index.js';
import { Confirm, type Question } from './confirm.js';
import type { Context } from './context.js';

export function SignInsCard({ context, onChanged }: { context: Context; onChanged: () => void }): ReactNode {
  const [asking, setAsking] = useState(false);
  const question: Question = {
    title: 'Sign out everywhere?',
    warning: 'Every sign-in and sign-in link ends, this one too. You will need the access key to come back.',
    verb: 'Sign out',
    // The next call is refused, which brings up the sign-in form.
    run: () => context.api.call('RevokeSignInToken', { All: true }).then(onChanged),
  };
  return (
    <Card
      className="settings-card"
      title="Studio sign-ins"
      description="End them all if a sign-in link may have been seen by someone else."
      actions={
        <Button icon="sign-out" onClick={() => setAsking(true)}>
          Sign out everywhere
        </Button>
      }
    >
      {asking && <Confirm question={question} onClose={() => setAsking(false)} />}
    </Card>
  );
}
