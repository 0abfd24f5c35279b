import type { ServerContext } from '../../../core/plugin.js';
import type { Catalog } from '../library.js';
import { AssetFiles, type FileLibrary } from './asset-files.js';
import { serveStorageClasses } from './class-actions.js';
import { servePlayActions } from './play-actions.js';
import { receiveUploads } from './receive.js';
import { serveRegistering } from './register.js';
import { serveObjects } from './serve.js';
import { serveUploadActions } from './upload-actions.js';

export const openFiles = (server: ServerContext, catalog: Catalog): Promise<AssetFiles> =>
  AssetFiles.open(server, catalog);

/** The routes and actions by which files get into the library and out of it. */
export function serveFiles(server: ServerContext, library: FileLibrary): Promise<void> {
  serveUploadActions(server, library);
  receiveUploads(server, library);
  serveRegistering(server, library);
  servePlayActions(server, library);
  serveObjects(server, library);
  serveStorageClasses(server, library);
  return Promise.resolve();
}
