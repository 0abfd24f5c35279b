import { useState, type ReactNode } from 'react';
import { useClient, useTask } from '../../../api/index.js';
import { href } from '../../../router.js';
import { Badge, Button, formatDuration, FormDialog, Segmented, TextField, toast } from '../../../ui/index.js';
import { keyOf, linkTo, nameOf, type RecordStream } from './stream.js';

export function StateBadge({ stream: { Status, Online, Recording } }: { stream: RecordStream }): ReactNode {
  const length = formatDuration(Recording?.Duration ?? 0);
  if (Status === 'recording') return <Badge tone="live">Recording {length}</Badge>;
  if (Status === 'stopping') return <Badge tone="warning">Stopping</Badge>;
  if (Status === 'paused') return <Badge tone="warning">Paused at {length}</Badge>;
  return Online ? <Badge tone="success">On the air</Badge> : <Badge>Off the air</Badge>;
}

interface Props {
  stream: RecordStream;
  onChanged: () => void;
}

/** Starts and stops a stream's recording. It is one button throughout, so that the focus stays on it. */
export function RecordControls({ stream, onChanged }: Props): ReactNode {
  const { Status, Online, Rule } = stream;
  const client = useClient();
  const [asking, setAsking] = useState(false);
  const { run, busy } = useTask(async (Command: 'start' | 'cancel_delay') => {
    try {
      await client.call('RealTimeRecordCommand', { ...keyOf(stream), Command });
      if (Command !== 'start')
        toast.success(
          <>
            The <a href={linkTo(stream)}>recording</a> will be stored in a moment.
          </>,
        );
    } catch (error) {
      toast.error(error);
    }
    onChanged();
  });
  const start = (): void => (Rule ? run('start') : setAsking(true));
  // The command `stop` only pauses, and keeps the files back for the rule's `DelayTime`.
  const stop = (): void => run('cancel_delay');

  const isIdle = Status === 'idle';
  const label = isIdle ? 'Record' : Status === 'paused' ? 'Store now' : 'Stop';
  return (
    <>
      {Status === 'paused' && Online && (
        <Button icon="record" aria-label={`Resume ${nameOf(stream)}`} onClick={start}>
          Resume
        </Button>
      )}
      {(Online || !isIdle) && (
        <Button
          variant={isIdle ? 'primary' : 'danger'}
          icon={isIdle ? 'record' : 'stop'}
          aria-label={`${label} ${nameOf(stream)}`}
          busy={busy || Status === 'stopping'}
          onClick={isIdle ? start : stop}
        >
          {label}
        </Button>
      )}
      {asking && <FirstRule {...{ stream, onChanged }} onClose={() => setAsking(false)} />}
    </>
  );
}

const PLACES = [
  { value: 'library', label: 'A video in the library' },
  { value: 'bucket', label: 'An MP4 in a bucket' },
] as const;

/** Only a stream with a rule can be recorded. This adds one that records on command, and gives the command. */
function FirstRule({ stream, onChanged, onClose }: Props & { onClose: () => void }): ReactNode {
  const client = useClient();
  const [place, setPlace] = useState<(typeof PLACES)[number]['value']>('library');
  const [OssBucket, setBucket] = useState('recordings');

  async function addRule(): Promise<void> {
    const rule = { ...keyOf(stream), OnDemand: 7, DelayTime: 15 } as const;
    const files = { OssEndpoint: 'local', OssBucket, RecordFormat: [{ Format: 'mp4' as const }] };
    if (place === 'library') await client.call('AddLiveRecordVodConfig', rule);
    else await client.call('AddLiveAppRecordConfig', { ...rule, ...files });
  }
  async function record(): Promise<void> {
    try {
      if (!stream.Rule) await addRule();
      await client.call('RealTimeRecordCommand', { ...keyOf(stream), Command: 'start' });
    } finally {
      onChanged();
    }
  }

  return (
    <FormDialog title={`Record ${nameOf(stream)}`} submitLabel="Start recording" onSubmit={record} onClose={onClose}>
      <p className="muted">
        No recording rule applies to this stream. This adds one for it alone, which records only when you start it. To
        record it every time, change the rule in <a href={href(['settings', 'recording'])}>Settings</a>.
      </p>
      <Segmented label="Keep it as" value={place} options={PLACES} onChange={setPlace} />
      {place === 'bucket' && (
        <TextField
          mono
          required
          label="Bucket"
          hint="A folder under buckets/ in the data folder, or a bucket of your S3 store."
          value={OssBucket}
          onChange={setBucket}
        />
      )}
    </FormDialog>
  );
}
