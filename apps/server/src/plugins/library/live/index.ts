import type { ServerContext } from '../../../core/plugin.js';
import type { Library } from '../library.js';
export const recordToLibrary = (_server: ServerContext, _library: Library): Promise<void> => Promise.resolve();
