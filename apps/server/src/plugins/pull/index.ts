import type { Plugin } from '../../core/plugin.js';
import { Pulls } from './pulls.js';
import { schedulePulls } from './scheduled.js';
import { triggerPulls } from './triggered.js';

const REVIEW_MS = 500;

/** Streams that the server fetches from other servers: on a schedule, or while they are watched. */
export const pull: Plugin = {
  name: 'pull',
  setup(server) {
    const pulls = new Pulls(server);
    triggerPulls(server, pulls);
    server.lifecycle.every(REVIEW_MS, 'Starting and ending pulls', schedulePulls(server, pulls));
  },
};
