import { useState, type ReactNode } from 'react';
import { useClient, useLoad } from '../../api/index.js';
import { remembered, useStore } from '../../store.js';
import { Loaded, Page } from '../../ui/index.js';
import { broadcast } from './broadcast.js';
import { ChainCard } from './chain-card.js';
import { desk } from './desk.js';
import { formatName, parseName, whyNoWhip } from './destination.js';
import { EncoderCard } from './encoder-card.js';
import { Monitor } from './monitor.js';
import { mountReminder } from './reminder.js';
import { SourcesCard } from './sources-card.js';
import { StreamCard } from './stream-card.js';
import './go-live.css';

mountReminder();

function firstName(): string {
  const state = broadcast.get();
  return state.status === 'off' ? (remembered.get('go-live.stream') ?? 'live/studio') : formatName(state.name);
}

export default function GoLive(): ReactNode {
  const client = useClient();
  const { mixers } = useStore(desk);
  const [text, setText] = useState(firstName);
  const name = parseName(text);
  // They are signed again now and then, so that what is copied has its whole life ahead of it.
  const urls = useLoad(
    async () => name && client.call('DescribeLiveStreamUrls', { ...name, Host: location.hostname }),
    [client, text],
    { refreshMs: 30_000 },
  );
  const onText = (next: string): void => {
    setText(next);
    if (parseName(next)) remembered.set('go-live.stream', next);
  };

  return (
    <Page title="Go live" description="From this browser, or from an encoder" className="go-live">
      <div className="go-live-layout">
        <div className="stack">
          <Monitor />
          {mixers && <SourcesCard sound={mixers.sound} />}
        </div>
        <div className="stack">
          <StreamCard {...{ text, onText, name }} obstacle={urls.data && whyNoWhip(urls.data.Ingest)} />
          <ChainCard />
          {name && <Loaded from={urls}>{(data) => data?.Ingest && <EncoderCard ingest={data.Ingest} />}</Loaded>}
        </div>
      </div>
    </Page>
  );
}
