import type { ServerContext } from '../../../core/plugin.js';
import type { Catalog, Files, Processing } from '../library.js';
export const openProcessing = (_server: ServerContext, _catalog: Catalog, _files: Files): Promise<Processing> =>
  Promise.resolve({} as Processing);
