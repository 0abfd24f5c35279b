import { TICKS_PER_SECOND } from '@eddycast/media';
import type { StoredSegment } from '@eddycast/storage';
import { Counter, Gauge, type Registry } from 'prom-client';

export interface IngestMetrics {
  readonly repairs: Counter<'kind'>;
  segment(segment: StoredSegment, problem: (Error & { code?: string }) | undefined): void;
}

/** No label names a stream: `/metrics` is open to all who can reach it, and names are unbounded. */
export function ingestMetrics(registry: Registry, publishers: () => number): IngestMetrics {
  const counter = <Label extends string>(name: string, help: string, ...labelNames: Label[]): Counter<Label> =>
    new Counter({ name: `eddycast_${name}_total`, help, labelNames, registers: [registry] });
  new Gauge({
    name: 'eddycast_publishers',
    help: 'Streams on the air',
    registers: [registry],
    collect() {
      this.set(publishers());
    },
  });
  const segments = counter('segments', 'Segments cut');
  const bytes = counter('ingest_bytes', 'Bytes of the segments cut');
  const notKept = counter('segments_not_kept', 'Segments that were served live but could not be stored', 'reason');
  const secondsNotKept = counter('seconds_not_kept', 'Seconds of media that could not be stored', 'reason');
  notKept.inc({ reason: 'disk_full' }, 0);
  return {
    repairs: counter('stream_repairs', 'Oddities repaired in incoming streams', 'kind'),
    segment(segment, problem) {
      segments.inc();
      bytes.inc(segment.size);
      if (!problem) return;
      const reason = problem.code?.endsWith('_FULL') ? 'disk_full' : 'write_failed';
      notKept.inc({ reason });
      secondsNotKept.inc({ reason }, segment.duration / TICKS_PER_SECOND);
    },
  };
}
