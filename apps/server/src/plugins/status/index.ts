import { EddycastError } from '@eddycast/media';
import { collectDefaultMetrics, Counter, Registry } from 'prom-client';
import type { Plugin } from '../../core/plugin.js';

let processMetrics: Registry | undefined;

/** Their observers cannot be stopped, so a process starts them once, however many servers it runs. */
function ofProcess(): Registry {
  if (!processMetrics) {
    processMetrics = new Registry();
    collectDefaultMetrics({ register: processMetrics, eventLoopMonitoringPrecision: 100 });
  }
  return processMetrics;
}

/** `/healthz` and `/metrics`. */
export const status: Plugin = {
  name: 'status',
  setup({ http, metrics, lifecycle }) {
    http.get('/healthz', (_request, reply) => {
      if (lifecycle.phase !== 'ready') throw new EddycastError('UNAVAILABLE', 'The server is starting or stopping');
      return reply.header('cache-control', 'no-store').send('ok\n');
    });

    // A labelled counter costs as much as a tenth of a playlist request, so answers are tallied here until a scrape.
    const tally = new Uint32Array(600);
    http.addHook('onSend', (_request, reply, payload, done) => {
      tally[reply.statusCode]!++;
      done(null, payload);
    });
    new Counter({
      name: 'eddycast_http_responses_total',
      help: 'HTTP answers',
      labelNames: ['status'],
      registers: [metrics],
      collect() {
        for (const [status, count] of tally.entries()) if (count > 0) this.inc({ status }, count);
        tally.fill(0);
      },
    });

    http.get('/metrics', async (_request, reply) => {
      const text = await Registry.merge([metrics, ofProcess()]).metrics();
      return reply.type(metrics.contentType).header('cache-control', 'no-store').send(text);
    });
  },
};
