import type { ServerContext } from '../../../core/plugin.js';
import type { Catalog, Files, Library } from '../library.js';
export const openFiles = (_server: ServerContext, _catalog: Catalog): Promise<Files> => Promise.resolve({} as Files);
export const serveFiles = (_server: ServerContext, _library: Library): Promise<void> => Promise.resolve();
