import { useState, type ReactNode } from 'react';
import { useClient } from '../../api/index.js';
import { href } from '../../router.js';
import { formatDuration, formatMoment, FormDialog, TextField, toast, toLocalInput } from '../../ui/index.js';
import type { StreamKey } from './stream.js';

interface Props {
  stream: StreamKey;
  /** In Unix milliseconds. */
  start: number;
  end: number;
  onClose: () => void;
}

export function SaveClip({ stream, start, end, onClose }: Props): ReactNode {
  const client = useClient();
  const [Title, setTitle] = useState(`${stream.StreamName}, ${toLocalInput(start).replace('T', ' ')}`);
  const save = async (): Promise<void> => {
    const range = { StartTime: new Date(start).toISOString(), EndTime: new Date(end).toISOString() };
    const { VideoId } = await client.call('SaveClipToLibrary', { ...stream, ...range, Title });
    toast.success(
      <>
        The clip is on its way to the <a href={href(['library', VideoId])}>library</a>.
      </>,
    );
  };
  return (
    <FormDialog title="Save to the library" submitLabel="Save" onSubmit={save} onClose={onClose}>
      <p className="muted">
        {formatDuration((end - start) / 1000)} from {formatMoment(start)}. It stays there after time shift has let it
        go.
      </p>
      <TextField label="Title" value={Title} onChange={setTitle} maxLength={128} required />
    </FormDialog>
  );
}
