import type { EddycastPlayer } from '@eddycast/player';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { onThisServer, useTask } from '../../api/index.js';
import {
  Badge,
  Button,
  Card,
  CopyButton,
  Dialog,
  formatDuration,
  Notice,
  TextField,
  toLocalInput,
} from '../../ui/index.js';
import { Player, usePlayer } from './player.js';
import { SaveClip } from './save-clip.js';
import { shifted, type PlayUrls, type StreamKey } from './stream.js';

type Mark = 'in' | 'out';

const QUICK_SECONDS = 30;

interface Props {
  stream: StreamKey;
  urls: PlayUrls;
  /** Null while the protocol in use has no dates. */
  player: EddycastPlayer | null;
}

/** A link alone would fail in silence, so the server is first asked whether it can make the file. */
async function download(url: string): Promise<void> {
  if (!(await fetch(url, { method: 'HEAD' })).ok) {
    const { message } = (await (await fetch(url)).json()) as { message: string };
    throw new Error(message);
  }
  Object.assign(document.createElement('a'), { href: url, download: '' }).click();
}

function isTyping({ target }: KeyboardEvent): boolean {
  return (
    target instanceof Element &&
    target.closest('dialog, select, textarea, input:not([type=radio], [type=checkbox], [type=range])') !== null
  );
}

/** Marks a range by the wall clock. The clip is then only a URL: the server composes the MP4 when it is asked for. */
export function ClipCard({ stream, urls, player }: Props): ReactNode {
  const [marks, setMarks] = useState<Partial<Record<Mark, number>>>({});
  const [dialog, setDialog] = useState<'preview' | 'save'>();
  const canMark = usePlayer(player, ({ currentDate }) => currentDate !== undefined);
  const set = (mark: Mark, moment: number | undefined): void => setMarks((old) => ({ ...old, [mark]: moment }));
  const markHere = (mark: Mark): void => void (canMark && set(mark, player?.currentDate?.getTime()));

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey || isTyping(event)) return;
    if (event.key.toLowerCase() === 'i') markHere('in');
    if (event.key.toLowerCase() === 'o') markHere('out');
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);

  const markRecent = (): void => {
    const out = player!.currentDate!.getTime();
    setMarks({ in: Math.max(out - QUICK_SECONDS * 1000, player!.timeline[0]?.start ?? 0), out });
  };

  const { in: start = NaN, out: end = NaN } = marks;
  const ready = end > start;
  const clipUrl = ready ? shifted(urls.Clip, start, end) : '';
  const [triedUrl, setTriedUrl] = useState('');
  const saving = useTask(() => (setTriedUrl(clipUrl), download(onThisServer(clipUrl))));

  const field = (mark: Mark, label: string): ReactNode => (
    <div className="watch-mark">
      <Button icon={`mark-${mark}`} disabled={!canMark} aria-keyshortcuts={mark[0]} onClick={() => markHere(mark)}>
        Mark {mark}
      </Button>
      <TextField
        type="datetime-local"
        step={1}
        label={label}
        hideLabel
        value={marks[mark] === undefined ? '' : toLocalInput(marks[mark])}
        error={mark === 'out' && end <= start ? 'The end must come after the start.' : undefined}
        onChange={(text) => set(mark, new Date(text).getTime() || undefined)}
      />
    </div>
  );

  return (
    <Card
      title="Clip"
      description={
        player ? (
          <>
            Press <kbd>I</kbd> and <kbd>O</kbd> as it plays, or type the times.
          </>
        ) : (
          'Type the times, or switch to HLS to mark them as it plays.'
        )
      }
      actions={
        <>
          {ready && <Badge tone="accent">{formatDuration((end - start) / 1000)} long</Badge>}
          <Button small icon="clock" disabled={!canMark} onClick={markRecent}>
            Last {QUICK_SECONDS} s
          </Button>
        </>
      }
    >
      <div className="watch-marks">
        {field('in', 'Start of the clip')}
        {field('out', 'End of the clip')}
      </div>
      {saving.error && triedUrl === clipUrl && <Notice tone="danger">{saving.error.message}</Notice>}
      <div className="row watch-clip-actions">
        <Button variant="primary" icon="download" disabled={!ready} busy={saving.busy} onClick={saving.run}>
          Download
        </Button>
        <Button icon="play" disabled={!ready} onClick={() => setDialog('preview')}>
          Preview
        </Button>
        <CopyButton icon="link" disabled={!ready} text={clipUrl}>
          Copy link
        </CopyButton>
        <Button icon="library" disabled={!ready} onClick={() => setDialog('save')}>
          Save to library
        </Button>
      </div>
      {dialog === 'preview' && (
        <Dialog title="Preview" wide onClose={() => setDialog(undefined)}>
          <Player src={shifted(onThisServer(urls.Hls), start, end)} />
        </Dialog>
      )}
      {dialog === 'save' && <SaveClip {...{ stream, start, end }} onClose={() => setDialog(undefined)} />}
    </Card>
  );
}
