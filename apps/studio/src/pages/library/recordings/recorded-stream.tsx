import { matchBuilder } from '@eddycast/search';
import type { ReactNode } from 'react';
import { useClient, useQuery } from '../../../api/index.js';
import { href } from '../../../router.js';
import { count, EmptyState, LinkButton, Loaded, Page } from '../../../ui/index.js';
import { AssetGrid } from '../asset-grid.js';
import { isChanging, searchAssets } from '../assets.js';
import { linkToSearch } from '../search/search.js';
import { useFollowed } from '../use-followed.js';
import { BucketFiles } from './bucket-files.js';
import { RecordControls, StateBadge } from './controls.js';
import { explain, keyOf, nameOf, type RecordStream, type StreamKey } from './stream.js';

const PageSize = 12;

/** Without a domain, it is the first stream of that name. */
export function RecordedStream({ asked }: { asked: Omit<StreamKey, 'DomainName'> & Partial<StreamKey> }): ReactNode {
  const list = useQuery('DescribeLiveRecordStreams', asked, { refreshMs: 2000 });
  const stream = list.data?.Streams.Stream[0];
  const summary = stream && (
    <div className="row library-summary">
      <StateBadge stream={stream} />
      {explain(stream)}
    </div>
  );
  const actions = (
    <>
      <LinkButton className="library-back" variant="quiet" icon="chevron-left" href={href(['library', 'recordings'])}>
        Recordings
      </LinkButton>
      {stream?.Online && (
        <LinkButton
          icon="monitor"
          href={href(['watch', stream.AppName, stream.StreamName], { domain: stream.DomainName })}
        >
          Watch
        </LinkButton>
      )}
      {stream && <RecordControls stream={stream} onChanged={list.reload} />}
    </>
  );
  return (
    <Page title={nameOf(asked)} description={summary} actions={actions} className="library-page">
      <Loaded from={list}>{() => (stream ? <Recordings stream={stream} /> : <NothingYet />)}</Loaded>
    </Page>
  );
}

function Recordings({ stream }: { stream: RecordStream }): ReactNode {
  const client = useClient();
  const match = matchBuilder('video');
  // The description that a recording is given is all that ties it to its stream.
  const Match = match.and(
    match.is('MediaSource', 'live'),
    match.contains('Description', `${nameOf(stream)} on ${stream.DomainName},`),
  );
  const found = useFollowed(
    () => searchAssets(client, 'video', { Match, PageSize }),
    [client, Match],
    ({ assets }) => stream.Status !== 'idle' || assets.some(isChanging),
  );
  const { LastFileTime } = stream;
  return (
    <>
      {LastFileTime && <BucketFiles stream={keyOf(stream)} lastTime={LastFileTime} />}
      <Loaded from={found}>
        {({ total, assets }) =>
          total === 0 ? (
            !LastFileTime && <NothingYet />
          ) : (
            <>
              <div className="heading">
                <h2>In the library</h2>
                {total > PageSize && (
                  <a href={linkToSearch({ typed: 'yes', match: Match })}>See all {count(total, 'video')}</a>
                )}
              </div>
              <AssetGrid label="In the library" assets={assets} />
            </>
          )
        }
      </Loaded>
    </>
  );
}

function NothingYet(): ReactNode {
  return (
    <div className="card">
      <EmptyState icon="record" title="No recordings of this stream yet">
        A recording shows here a moment after it is stopped. A long one also gives a file at the end of each cycle.
      </EmptyState>
    </div>
  );
}
