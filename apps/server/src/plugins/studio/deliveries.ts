import { actions, formatTime } from '@eddycast/openapi';
import { fromScope, pageFields, pageOf } from '../../core/api-helpers.js';
import type { ServerContext } from '../../core/plugin.js';
import { matcher } from './filter.js';

/** The history of callbacks, of every topic. */
export function serveDeliveries(server: ServerContext): void {
  const { api, outbox } = server;
  api.register(actions.DescribeCallbackDeliveries, async ({ Status, PageNum, PageSize, ...filter }) => {
    const matches = matcher(server, filter);
    // In this order, one that ends meanwhile is in both lists rather than in neither.
    const unfinished = outbox.unfinished();
    const finished = await outbox.recent();
    const ended = new Set(finished.map(({ id }) => id));
    const found = [
      ...unfinished.filter(({ id }) => !ended.has(id)).map((each) => ({ ...each, status: 'waiting' as const })),
      ...finished.map((each) => ({ ...each, status: each.delivered ? ('delivered' as const) : ('failed' as const) })),
    ].filter(({ stream, status }) => matches(stream) && status === (Status ?? status));

    const Delivery = pageOf(found, PageNum, PageSize).map(({ id, stream, topic, event, receiver, status, log }) => ({
      DeliveryId: id,
      ...fromScope(stream),
      Topic: topic,
      Event: event,
      Receiver: receiver,
      Status: status,
      Attempts: { Attempt: log.map(({ at, result }) => ({ Time: formatTime(at), Result: result })) },
    }));
    return { Deliveries: { Delivery }, ...pageFields(found.length, PageNum, PageSize) };
  });
}
