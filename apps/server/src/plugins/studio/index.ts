import type { Plugin } from '../../core/plugin.js';
import { serveFiles } from './files.js';

/** The browser app, and the actions that it needs beyond ApsaraVideo's. */
export const studio: Plugin = {
  name: 'studio',
  setup(server) {
    serveFiles(server);
  },
};
