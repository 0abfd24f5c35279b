import type { ServerContext } from '../../../core/plugin.js';
import type { Catalog } from '../library.js';
import { AssetFiles, type FileLibrary } from './asset-files.js';
import { serveObjects } from './serve.js';

export const openFiles = (server: ServerContext, catalog: Catalog): Promise<AssetFiles> =>
  AssetFiles.open(server, catalog);

/** The routes and actions by which files get into the library and out of it. */
export function serveFiles(server: ServerContext, library: FileLibrary): Promise<void> {
  serveObjects(server, library);
  return Promise.resolve();
}
