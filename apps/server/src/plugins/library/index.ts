import type { Plugin } from '../../core/plugin.js';
import { openCatalog, serveCatalog } from './catalog/index.js';
import { openFiles, serveFiles } from './files/index.js';
import { recordToLibrary } from './live/index.js';
import { openProcessing } from './processing/index.js';

/** The media library: assets and their search, their files, transcoding, and recordings that become assets. */
export const library: Plugin = {
  name: 'library',
  async setup(server) {
    const catalog = await openCatalog(server);
    const files = await openFiles(server, catalog);
    const parts = { catalog, files, processing: await openProcessing(server, catalog, files) };
    await serveCatalog(server, parts);
    await serveFiles(server, parts);
    await recordToLibrary(server, parts);
  },
};
