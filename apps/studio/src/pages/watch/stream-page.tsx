import { useState, type ReactNode } from 'react';
import { href } from '../../router.js';
import { Badge, Button, count, formatDuration, LinkButton, Loaded, Page } from '../../ui/index.js';
import { ShareDialog } from './share-dialog.js';
import { nameOf, type PlayUrls, type StreamAddress } from './stream.js';
import { usePlayUrls, useStatus } from './use-stream.js';
import { Viewer } from './viewer.js';

const back = (
  <LinkButton className="watch-back" variant="quiet" icon="chevron-left" href={href(['watch'])}>
    All streams
  </LinkButton>
);

export function StreamPage({ asked }: { asked: StreamAddress }): ReactNode {
  const urls = usePlayUrls(asked);
  if (urls.data) return <Found asked={asked} urls={urls.data} renew={urls.reload} />;
  return (
    <Page title={nameOf(asked)} actions={back}>
      <Loaded from={urls}>{() => null}</Loaded>
    </Page>
  );
}

function Found({ asked, urls, renew }: { asked: StreamAddress; urls: PlayUrls; renew: () => void }): ReactNode {
  const stream = { ...asked, DomainName: urls.DomainName };
  const status = useStatus(stream, renew);
  const [sharing, setSharing] = useState(false);
  const live = status.data?.live;
  return (
    <Page
      title={nameOf(stream)}
      className="watch-page"
      description={
        <div className="row watch-summary numeric">
          {live && <Badge tone="live">Live</Badge>}
          {live &&
            `${formatDuration((Date.now() - Date.parse(live.PublishTime)) / 1000)} on the air · ${count(live.Viewers, 'viewer')}`}
          {status.data && !live && <Badge>Off the air</Badge>}
        </div>
      }
      actions={
        <>
          {back}
          <Button icon="link" onClick={() => setSharing(true)}>
            Share
          </Button>
        </>
      }
    >
      <Loaded from={status}>{(now) => <Viewer status={now} {...{ stream, urls, renew }} />}</Loaded>
      {sharing && <ShareDialog urls={urls} onClose={() => setSharing(false)} />}
    </Page>
  );
}
