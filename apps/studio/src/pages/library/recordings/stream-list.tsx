import { useState, type ReactNode } from 'react';
import { useQuery } from '../../../api/index.js';
import { href } from '../../../router.js';
import { Button, Card, EmptyState, formatMoment, LinkButton, Loaded, Page } from '../../../ui/index.js';
import { Sections } from '../sections.js';
import { RecordControls, StateBadge } from './controls.js';
import { explain, linkTo, nameOf, type RecordStream } from './stream.js';

const LIMITS = { first: 100, all: 1000 };

const isCurrent = ({ Online, Status }: RecordStream): boolean => Online || Status !== 'idle';

export function StreamList(): ReactNode {
  const [Limit, setLimit] = useState(LIMITS.first);
  const list = useQuery('DescribeLiveRecordStreams', { Limit }, { refreshMs: 2000 });
  const streams = list.data?.Streams.Stream ?? [];
  const [current, earlier] = [streams.filter(isCurrent), streams.filter((each) => !isCurrent(each))];
  const showDomain = new Set(streams.map(({ DomainName }) => DomainName)).size > 1;
  const goLive = (
    <LinkButton variant="primary" icon="broadcast" href={href(['go-live'])}>
      Go live
    </LinkButton>
  );

  const rows = (some: RecordStream[]): ReactNode => (
    <ul className="library-rows">
      {some.map((stream) => (
        <li key={linkTo(stream)}>
          <div className="library-named">
            <a href={linkTo(stream)}>
              {nameOf(stream)} {showDomain && <span className="muted small">{stream.DomainName}</span>}
            </a>
            <p className="muted small">
              {isCurrent(stream) ? explain(stream) : `Last recorded ${formatMoment(stream.LastRecordTime!)}`}
            </p>
          </div>
          <div className="row library-actions">
            {isCurrent(stream) && <StateBadge stream={stream} />}
            <RecordControls stream={stream} onChanged={list.reload} />
          </div>
        </li>
      ))}
    </ul>
  );

  return (
    <Page title="Library" description="Uploads, recordings, clips and edits" className="library-page">
      <Sections current="recordings" />
      <Loaded from={list}>
        {() => (
          <>
            {current.length > 0 ? (
              <Card title="Now">{rows(current)}</Card>
            ) : (
              <div className="card">
                <EmptyState icon="record" title="Nothing is on the air to record" action={goLive}>
                  A stream shows here as soon as it starts, with a button to record it.
                </EmptyState>
              </div>
            )}
            {earlier.length > 0 && <Card title="Recorded earlier">{rows(earlier)}</Card>}
            {streams.length === LIMITS.all && <p className="muted">Only the first {LIMITS.all} streams are listed.</p>}
            {streams.length === Limit && Limit < LIMITS.all && (
              <Button onClick={() => setLimit(LIMITS.all)}>Show more</Button>
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
