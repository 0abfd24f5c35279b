import { useState, type ReactNode } from 'react';
import { useClient, useLoad } from '../../api/index.js';
import { href } from '../../router.js';
import { useStore } from '../../store.js';
import { Button, Card, FormDialog, LinkButton, Notice, TextField } from '../../ui/index.js';
import { broadcast, endBroadcast, startBroadcast } from './broadcast.js';
import { desk } from './desk.js';
import { formatName, type StreamName } from './destination.js';
import { EndDialog } from './on-air.js';
import { Status } from './status.js';

interface Props {
  text: string;
  onText: (text: string) => void;
  /** What the text stands for, if it is a name. */
  name: StreamName | undefined;
  /** What keeps this page from publishing. */
  obstacle: string | undefined;
}

export function StreamCard({ text, onText, name, obstacle }: Props): ReactNode {
  const client = useClient();
  const state = useStore(broadcast);
  const { source } = useStore(desk);
  const [asking, setAsking] = useState<'end' | 'take-over'>();
  const isOff = state.status === 'off';
  const { data: listed } = useLoad(
    async () => name && (await client.call('DescribeLiveStreamsHealth', name)).Streams.Stream[0],
    [client, text, state.status],
    { refreshMs: 2000 },
  );
  // For a moment after the user has ended a broadcast, the server still lists it.
  const [own, setOwn] = useState<string>();
  if (state.status === 'live' && listed && listed.PublishTime !== own) setOwn(listed.PublishTime);
  const health = isOff && !state.problem && listed?.PublishTime === own ? undefined : listed;
  const start = (): void => void startBroadcast(client, name!);
  const close = (): void => setAsking(undefined);

  // It is one button throughout, so that it keeps the focus.
  const action = {
    off: { label: 'Go live', onClick: health ? () => setAsking('take-over') : start },
    connecting: { label: 'Cancel', onClick: () => endBroadcast() },
    live: { label: 'End the broadcast', onClick: () => setAsking('end') },
    reconnecting: { label: 'End the broadcast', onClick: () => setAsking('end') },
  }[state.status];

  return (
    <Card
      title="Stream"
      actions={
        name && (
          <LinkButton small icon="monitor" href={href(['watch', name.AppName, name.StreamName])}>
            Watch
          </LinkButton>
        )
      }
    >
      <TextField
        mono
        label="App and stream"
        error={name ? undefined : 'Give a name such as live/show, in letters, digits and the signs - _ ='}
        value={text}
        readOnly={!isOff}
        onChange={onText}
      />
      <Button
        className="go-live-action"
        variant={isOff ? 'primary' : 'danger'}
        icon={isOff ? 'broadcast' : 'stop'}
        disabled={isOff && (!source || !name || obstacle !== undefined)}
        onClick={action.onClick}
      >
        {action.label}
      </Button>
      {obstacle && <Notice tone="warning">{obstacle}</Notice>}
      {isOff && state.problem && <Notice tone="danger">{state.problem}</Notice>}
      {isOff && health && <Notice tone="success">Another publisher has this stream on the air.</Notice>}
      {state.status === 'reconnecting' ? (
        <Notice tone="warning">The connection was lost. The broadcast resumes as soon as the server answers.</Notice>
      ) : (
        <Status session={state.status === 'live' ? state.session : undefined} health={health} />
      )}
      {asking === 'end' && <EndDialog onClose={close} />}
      {asking === 'take-over' && name && (
        <FormDialog
          danger
          title={`Take over ${formatName(name)}?`}
          submitLabel="Take over"
          onSubmit={() => Promise.resolve(start())}
          onClose={close}
        >
          <p>It is on the air already. Its publisher will be cut off, and its viewers will see you.</p>
        </FormDialog>
      )}
    </Card>
  );
}
