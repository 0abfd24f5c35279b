import type { ReactNode } from 'react';
import { useStore } from '../../../store.js';
import { Button, Card, formatBytes, Icon, IconButton, Progress, type IconName } from '../../../ui/index.js';
import { linkTo } from '../assets.js';
import { dismiss, isPending, retry, uploads, type Upload } from './uploads.js';

const ICONS: Record<Upload['state'], IconName> = {
  waiting: 'clock',
  sending: 'upload',
  done: 'check',
  failed: 'alert',
};

/** A long list scrolls, so what needs watching comes first. */
const ORDER: Upload['state'][] = ['sending', 'failed', 'waiting', 'done'];

export function UploadList(): ReactNode {
  const all = useStore(uploads);
  if (all.length === 0) return null;
  const done = all.filter(({ state }) => state === 'done');
  const pending = all.filter(isPending);
  const action = (
    <Button small variant="quiet" onClick={() => dismiss(...(pending.length > 0 ? pending : all))}>
      {pending.length > 0 ? 'Cancel all' : 'Clear'}
    </Button>
  );
  return (
    <Card
      title="Uploads"
      className="library-uploads"
      description={<span role="status">{`${done.length} of ${all.length} uploaded`}</span>}
      actions={action}
    >
      <ul>
        {all
          .toSorted((a, b) => ORDER.indexOf(a.state) - ORDER.indexOf(b.state))
          .map((each) => (
            <Row key={each.key} upload={each} />
          ))}
      </ul>
    </Card>
  );
}

function Row({ upload }: { upload: Upload }): ReactNode {
  const { file, state, share, asset, problem } = upload;
  const size = formatBytes(file.size);
  return (
    <li data-state={state}>
      <Icon name={ICONS[state]} />
      <span className="truncate">{asset ? <a href={linkTo(asset)}>{file.name}</a> : file.name}</span>
      <div className="input-row small numeric">
        {state === 'sending' && <Progress label={`Uploading ${file.name}`} value={share} />}
        {state === 'failed' ? (
          <>
            <span className="field-error" role="alert">
              {problem}
            </span>
            <Button small onClick={() => retry(upload)}>
              Try again
            </Button>
          </>
        ) : (
          <span className="muted">{state === 'sending' ? `${Math.floor(100 * share)}% of ${size}` : size}</span>
        )}
      </div>
      <IconButton
        small
        icon="close"
        label={`${isPending(upload) ? 'Cancel' : 'Dismiss'} ${file.name}`}
        onClick={() => dismiss(upload)}
      />
    </li>
  );
}
