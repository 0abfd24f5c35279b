import type { ServerContext } from '../../../core/plugin.js';
import type { Catalog, Library } from '../library.js';
export const openCatalog = (_server: ServerContext): Promise<Catalog> => Promise.resolve({} as Catalog);
export const serveCatalog = (_server: ServerContext, _library: Library): Promise<void> => Promise.resolve();
