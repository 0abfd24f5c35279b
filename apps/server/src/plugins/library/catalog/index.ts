import type { ServerContext } from '../../../core/plugin.js';
import type { Catalog, Library } from '../library.js';
import { CatalogStore } from './store.js';
import { openTables } from './tables.js';

export async function openCatalog(server: ServerContext): Promise<Catalog> {
  return new CatalogStore(await openTables(server.database), server.clock);
}

export const serveCatalog = (_server: ServerContext, _library: Library): Promise<void> => Promise.resolve();
