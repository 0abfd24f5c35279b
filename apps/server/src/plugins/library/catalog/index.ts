import type { ServerContext } from '../../../core/plugin.js';
import type { Catalog, Library } from '../library.js';
import { serveCategories } from './category-actions.js';
import { serveSearch } from './search-media.js';
import { serveAttachedMedia, serveImages } from './still-actions.js';
import { CatalogStore } from './store.js';
import { openTables } from './tables.js';
import { serveVideos } from './video-actions.js';

export async function openCatalog(server: ServerContext): Promise<Catalog> {
  return new CatalogStore(await openTables(server.database), server.clock);
}

/** The actions that find, describe, change and delete assets, and those of categories. */
export async function serveCatalog(server: ServerContext, library: Library): Promise<void> {
  const db = await openTables(server.database);
  serveSearch(server, db, library.files);
  serveVideos(server, db, library);
  serveImages(server, db, library);
  serveAttachedMedia(server, db, library);
  serveCategories(server, db);
}
