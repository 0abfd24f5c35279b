import type { EddycastPlayer } from '@eddycast/player';
import { useState, type ReactNode } from 'react';
import { useClient, useTask } from '../../api/index.js';
import { Button, Form, formatMoment, TextField, toLocalInput } from '../../ui/index.js';
import { usePlayer } from './player.js';
import type { StreamKey } from './stream.js';

interface Props {
  stream: StreamKey;
  player: EddycastPlayer | null;
  onGo: (moment: number) => void;
}

/** A date and time picker. Until it is touched, it shows the time of the picture. */
export function GoTo({ stream, player, onGo }: Props): ReactNode {
  const client = useClient();
  const playing = usePlayer(player, ({ currentDate }) => currentDate && toLocalInput(currentDate.getTime()));
  const [typed, setTyped] = useState<string>();
  const [edited, setEdited] = useState(false);
  const value = typed ?? playing ?? '';

  const { run, busy, error } = useTask(async () => {
    const moment = new Date(value).getTime();
    const [kept] = (await client.call('DescribeLiveShiftStreams', stream)).Streams.Stream;
    if (!kept) throw new Error('Nothing is kept of this stream. That takes a time-shift rule.');
    if (moment < Date.parse(kept.StartTime) || moment > Date.parse(kept.EndTime)) {
      throw new Error(`What is kept runs from ${formatMoment(kept.StartTime)} to ${formatMoment(kept.EndTime)}.`);
    }
    onGo(moment);
    setTyped(undefined);
    setEdited(false);
  });

  return (
    <Form className="watch-go-to" onSubmit={run}>
      <TextField
        type="datetime-local"
        step={1}
        label="Date and time to go to"
        hideLabel
        required
        value={value}
        error={error?.message}
        // A value that moved on by itself could not be edited.
        onFocus={() => setTyped(value)}
        onBlur={() => edited || setTyped(undefined)}
        onChange={(text) => {
          setTyped(text);
          setEdited(true);
        }}
      />
      <Button type="submit" icon="rewind" busy={busy}>
        Go to
      </Button>
    </Form>
  );
}
