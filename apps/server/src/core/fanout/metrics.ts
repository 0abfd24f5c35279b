import { Counter, Gauge, type Registry } from 'prom-client';

export type ViewerProtocol = 'rtmp' | 'flv' | 'srt' | 'whep';

/** What is known of each protocol's viewers. Over UDP a slow viewer loses packets, where the server cannot see it. */
const MEASURED: Record<ViewerProtocol, (keyof ViewerMetrics)[]> = {
  rtmp: ['viewers', 'bytes', 'skips', 'drops'],
  flv: ['viewers', 'bytes', 'skips', 'drops'],
  srt: ['viewers', 'bytes', 'drops'],
  whep: ['viewers'],
};

export interface ViewerMetrics {
  readonly viewers: Gauge<'protocol'>;
  readonly bytes: Counter<'protocol'>;
  readonly skips: Counter<'protocol'>;
  readonly drops: Counter<'protocol'>;
}

export function viewerMetrics(registry: Registry): ViewerMetrics {
  const common = { labelNames: ['protocol'] as const, registers: [registry] };
  const counter = (name: string, help: string): Counter<'protocol'> =>
    new Counter({ name: `eddycast_viewer_${name}_total`, help, ...common });
  const metrics = {
    viewers: new Gauge({ name: 'eddycast_viewers', help: 'Viewers who stay connected', ...common }),
    bytes: counter('bytes', 'Bytes written to connected viewers'),
    skips: counter('skips', 'Times that a viewer fell behind, and had to wait for a key frame'),
    drops: counter('drops', 'Viewers disconnected because they could not keep up'),
  };
  for (const [protocol, names] of Object.entries(MEASURED))
    for (const name of names) metrics[name].inc({ protocol }, 0);
  return metrics;
}
