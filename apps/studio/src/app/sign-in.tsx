import { ApiError } from '@eddycast/openapi';
import { useState, type ReactNode } from 'react';
import { useTask } from '../api/index.js';
import { signIn } from '../api/session.js';
import { Button, Form, Notice, TextField, useTitle } from '../ui/index.js';

/** The API words these for programmers. */
const REFUSALS: Record<string, string> = {
  'InvalidAccessKeyId.NotFound': 'This server has no access key with that ID.',
  SignatureDoesNotMatch: 'That is not the secret of this access key.',
};

export function SignIn({ reason }: { reason?: string }): ReactNode {
  useTitle('Sign in');
  const [id, setId] = useState('');
  const [secret, setSecret] = useState('');
  const { run, busy, error } = useTask(() => signIn(id.trim(), secret.trim()));
  const refusal = error && ((error instanceof ApiError && REFUSALS[error.code]) || error.message);
  return (
    <div className="sign-in">
      <div className="card stack">
        <div>
          <h1 tabIndex={-1}>Sign in</h1>
          <p className="muted">Use this server’s access key. The secret signs one request, and is not kept.</p>
        </div>
        {reason && !error && <Notice tone="warning">{reason}</Notice>}
        <Form onSubmit={run}>
          <TextField label="Access key ID" value={id} onChange={setId} autoComplete="username" mono required />
          <TextField
            label="Access key secret"
            type="password"
            value={secret}
            onChange={setSecret}
            autoComplete="current-password"
            mono
            required
          />
          {refusal && <Notice tone="danger">{refusal}</Notice>}
          <Button type="submit" variant="primary" busy={busy}>
            Sign in
          </Button>
        </Form>
      </div>
      <p className="muted small">
        The key is in <code>secrets.json</code>, in the server’s data folder. The link that the server prints when it
        starts signs you in without it.
      </p>
    </div>
  );
}
