import type { Plugin } from '../../core/plugin.js';
import { recordToBuckets } from './bucket/index.js';
import { serveCommands } from './commands.js';
import { Holds } from './holds.js';
import { Jobs } from './jobs.js';
import { Notifier } from './notifier.js';
import { serveNotifyConfig, type NotifyConfig } from './notify-config.js';
import { recordingMetrics } from './services.js';
import { serveStates } from './states.js';
import { MIGRATIONS, type Tables } from './tables.js';
import { Tasks } from './tasks.js';

const TICK_MS = 250;

/**
 * Records streams from the segment log. A task follows each stream and decides on slices and files, a job stores each
 * of those through its destination, and holds keep the media in the log until then.
 */
export const recording: Plugin = {
  name: 'recording',
  async setup(server) {
    const { events, lifecycle, clock } = server;
    const db = await server.database.use<Tables>('recording', MIGRATIONS);
    const configs = server.rules.kind<NotifyConfig>('recording-callback');
    const holds = new Holds(server.segments);
    const notifier = new Notifier(server, configs);
    const services = { server, db, holds, notifier, metrics: recordingMetrics(server.metrics) };
    const jobs = new Jobs(services);
    const tasks = new Tasks(services, jobs);

    serveNotifyConfig(server, configs);
    serveCommands(server, tasks);
    serveStates(services, tasks);
    await recordToBuckets(server, db);

    lifecycle.on('prepare', async () => {
      await holds.restore([...(await jobs.restore()), ...(await tasks.restore())]);
      await tasks.recover();
    });
    events.on('publish', (publication) => tasks.published(publication));
    events.on('segment', (publication, segment) => tasks.listed(publication, segment));
    events.on('unpublish', (publication) => tasks.unpublished(publication));
    lifecycle.on('close', () => tasks.settled());
    lifecycle.every(TICK_MS, 'Storing the state of recordings', () => tasks.tick());
    lifecycle.every(3_600_000, 'Forgetting old recordings', async () => {
      await db.write.deleteFrom('recordings').where('forget_at', '<', clock.now()).execute();
    });
  },
};
