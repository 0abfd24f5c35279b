import type { StreamKey } from '@eddycast/storage';
import { Counter, Gauge, type Registry } from 'prom-client';
import type { Alongside, OutboxMessage } from '../../core/outbox/store.js';
import type { ServerContext } from '../../core/plugin.js';
import type { Holds } from './holds.js';
import type { Notifier, Trouble } from './notifier.js';
import type { Db, Tables } from './tables.js';

export interface RecordingMetrics {
  readonly open: Gauge;
  readonly waiting: Gauge;
  readonly files: Counter<'format'>;
  readonly errors: Counter<'code'>;
}

/** What the parts of the plugin share. */
export interface Services {
  readonly server: ServerContext;
  readonly db: Db;
  readonly notifier: Notifier;
  readonly holds: Holds;
  readonly metrics: RecordingMetrics;
}

export function recordingMetrics(registry: Registry): RecordingMetrics {
  const metric = (name: string, help: string) => ({ name: `eddycast_recording${name}`, help, registers: [registry] });
  return {
    open: new Gauge(metric('s_open', 'Recordings that are running, or waiting for their stream')),
    waiting: new Gauge(metric('_jobs_waiting', 'Slices and files that are not stored yet')),
    files: new Counter({ ...metric('_files_total', 'Recorded files'), labelNames: ['format'] }),
    errors: new Counter({ ...metric('_errors_total', 'Outages and losses in recording'), labelNames: ['code'] }),
  };
}

/** Stores a change, and with it a callback if there is one: both or neither. */
export async function store(
  { server, db }: Services,
  change: Alongside<Tables>,
  message?: OutboxMessage,
): Promise<void> {
  await (message ? server.outbox.send(message, change) : db.write.transaction().execute(change));
}

/** Logs and counts a problem, and gives its callback. */
export function complain(services: Services, stream: StreamKey, trouble: Trouble): OutboxMessage | undefined {
  services.server.logger.error({ stream, code: trouble.code }, `Recording: ${trouble.message}`);
  services.metrics.errors.inc({ code: trouble.code });
  return services.notifier.trouble(stream, trouble);
}

export const mediaLost = (sequence: number): Trouble => ({
  event: 'record_error',
  code: 'MediaLost',
  message: `Media from segment ${sequence} is lost, and the recording passes over it`,
});
