import type { ActionResult, Actions } from '@eddycast/openapi';
import { useState, type ReactNode } from 'react';
import { useQuery } from '../../api/index.js';
import { Badge, Card, count, formatMoment, Loaded, Segmented, Table, type Column } from '../../ui/index.js';
import { mono, pathOf } from './kinds/common.js';
import { PAGE_SIZE, Pager } from './pager.js';

type Delivery = ActionResult<Actions['DescribeCallbackDeliveries']>['Deliveries']['Delivery'][number];

const STATUSES = {
  delivered: { label: 'Delivered', tone: 'success' },
  failed: { label: 'Failed', tone: 'danger' },
  waiting: { label: 'Waiting', tone: 'warning' },
} as const;

const FILTERS = [
  { value: 'all', label: 'All' },
  { value: 'failed', label: 'Failed' },
  { value: 'waiting', label: 'Waiting' },
] as const;

function resultOf({ Status, Attempts: { Attempt: attempts } }: Delivery): ReactNode {
  const last = attempts.at(-1)?.Result;
  return (
    <>
      <Badge tone={STATUSES[Status].tone}>{STATUSES[Status].label}</Badge>{' '}
      <span className="muted small">
        {attempts.length > 1 ? `${last}, after ${count(attempts.length, 'attempt')}` : last}
      </span>
    </>
  );
}

const COLUMNS: Column<Delivery>[] = [
  { header: 'Time', cell: ({ Attempts }) => Attempts.Attempt[0] && formatMoment(Attempts.Attempt[0].Time) },
  { header: 'Event', cell: ({ Event }) => Event },
  { header: 'Stream', cell: (delivery) => <span title={delivery.DomainName}>{mono(pathOf(delivery))}</span> },
  { header: 'Receiver', cell: ({ Receiver }) => mono(Receiver) },
  { header: 'Result', cell: resultOf },
];

export function DeliveriesCard(): ReactNode {
  const [{ filter, page }, show] = useState<{ filter: (typeof FILTERS)[number]['value']; page: number }>({
    filter: 'all',
    page: 1,
  });
  const Status = filter === 'all' ? undefined : filter;
  const found = useQuery(
    'DescribeCallbackDeliveries',
    { Status, PageNum: page, PageSize: PAGE_SIZE },
    { refreshMs: 2000 },
  );
  const empty = Status ? `No callback is listed as ${Status}.` : 'No callback has been sent yet.';
  return (
    <Card
      className="settings-card"
      title="Recent deliveries"
      description="The last 1000 of all domains, newest first. One that fails is tried five more times."
      actions={
        <Segmented
          label="Show"
          value={filter}
          options={FILTERS}
          onChange={(value) => show({ filter: value, page: 1 })}
        />
      }
    >
      <Loaded from={found}>
        {({ Deliveries, TotalNum }) => (
          <>
            <Table
              label="Recent deliveries"
              columns={COLUMNS}
              rows={Deliveries.Delivery}
              rowKey={({ DeliveryId }) => DeliveryId}
              empty={<p className="settings-empty">{empty}</p>}
            />
            <Pager page={page} total={TotalNum} onChange={(next) => show({ filter, page: next })} />
          </>
        )}
      </Loaded>
    </Card>
  );
}
