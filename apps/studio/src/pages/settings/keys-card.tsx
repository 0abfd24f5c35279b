import { useState, type ReactNode } from 'react';
import { useLoad } from '../../api/index.js';
import { Button, Card, CopyField, Loaded, Notice, Switch, toast } from '../../ui/index.js';
import { Confirm, type Question } from './confirm.js';
import { randomKey, type Context } from './context.js';
import { number, secret } from './form/fields.js';
import { SettingsForm } from './form/settings-form.js';
import { readFunction, setFunction, type Args } from './functions.js';
import { NEXT_REQUEST, span } from './kinds/common.js';

const SIGNING = 'aliauth';

const FIELDS = {
  auth_key1: secret('Primary key', {
    generate: true,
    hint: 'URLs that were signed with a key stop working when it is replaced.',
  }),
  auth_key2: secret('Secondary key', { generate: true }),
  ali_auth_delta: number('Seconds for which a URL works', { hint: '86400 is a day.' }),
};

export function KeysCard({ context }: { context: Context }): ReactNode {
  const read = async (): Promise<Args> => (await readFunction(context, SIGNING))[0] ?? { auth_type: 'no_auth' };
  const signing = useLoad(read, [context.api, context.domain]);
  const [editing, setEditing] = useState(false);
  const [question, setQuestion] = useState<Question>();
  const verb = context.domains.find(({ name }) => name === context.domain)?.ingest ? 'publish to' : 'play from';

  // This function keeps the arguments that it is not given.
  const change = async (args: Args, message: string): Promise<void> => {
    await setFunction(context, SIGNING, args);
    signing.reload();
    toast.success(message);
  };
  const turnOn = (): void => void change({ auth_type: 'type_a' }, 'URLs must now be signed.').catch(toast.error);
  const turnOff: Question = {
    title: 'Turn URL signing off?',
    warning: `Anyone who can reach the server will be able to ${verb} ${context.domain}, unless a list or remote auth stops them. The keys are kept.`,
    verb: 'Turn off',
    run: () => change({ auth_type: 'no_auth' }, 'URL signing is off.'),
  };
  const rotate: Question = {
    title: 'Rotate the keys?',
    warning:
      'A new primary key is made, and the present one becomes the secondary, so its URLs go on working. URLs that were signed with the present secondary key stop.',
    verb: 'Rotate',
    run: async () =>
      change(
        { auth_key1: randomKey(), auth_key2: (await read()).auth_key1 },
        'Rotated. Give the new primary key to whatever signs your URLs.',
      ),
  };
  const retire: Question = {
    title: 'Retire the secondary key?',
    warning: 'It is replaced with a new one, and whoever uses a URL that was signed with it is cut off.',
    verb: 'Retire',
    run: () => change({ auth_key2: randomKey() }, 'The old secondary key no longer works.'),
  };

  const content = ({ auth_type, auth_key1, auth_key2 = '', ali_auth_delta }: Args): ReactNode => (
    <>
      <Switch
        label="Require signed URLs"
        checked={auth_type !== 'no_auth'}
        onChange={(on) => (on ? turnOn() : setQuestion(turnOff))}
      />
      {auth_type === 'no_auth' && (
        <Notice tone="warning">
          No key is needed to {verb} {context.domain}.
        </Notice>
      )}
      {auth_key1 && (
        <>
          <div className="settings-fields">
            <CopyField
              secret
              label="Primary key"
              value={auth_key1}
              hint={`Signs new URLs, which work for ${span(Number(ali_auth_delta))}.`}
            />
            <CopyField
              secret
              label="Secondary key"
              value={auth_key2}
              hint="Accepted too, so that a change of keys cuts nobody off."
            />
          </div>
          <div className="row">
            <Button variant="primary" icon="refresh" onClick={() => setQuestion(rotate)}>
              Rotate keys
            </Button>
            <Button onClick={() => setQuestion(retire)}>Retire secondary key</Button>
            <Button icon="pencil" onClick={() => setEditing(true)}>
              Edit keys and validity
            </Button>
          </div>
          <p className="muted small">
            {NEXT_REQUEST} A key that is given in the config file, <code>EDDYCAST_PLAY_KEY</code> or{' '}
            <code>EDDYCAST_INGEST_KEY</code> comes back when the server starts.
          </p>
        </>
      )}
    </>
  );

  return (
    <Card
      className="settings-card"
      title="URL signing"
      description={`Only those with a signed URL may ${verb} ${context.domain}.`}
    >
      <Loaded from={signing}>{content}</Loaded>
      {editing && (
        <SettingsForm
          title="Edit keys and validity"
          {...{ context, fields: FIELDS, params: signing.data, effect: NEXT_REQUEST }}
          onSave={(args) => change(args as Args, `Saved. ${NEXT_REQUEST}`)}
          onClose={() => setEditing(false)}
        />
      )}
      {question && <Confirm question={question} onClose={() => setQuestion(undefined)} />}
    </Card>
  );
}
