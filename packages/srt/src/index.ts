export { connectSrt, type ConnectSrtOptions } from './caller.js';
export type { SrtConnection } from './connection.js';
export { SrtRejection } from './errors.js';
export { findSrt, type SrtLibrary } from './library.js';
export { listenSrt, type ListenSrtOptions, type SrtCaller, type SrtHandler, type SrtListener } from './listener.js';
export type { SrtOptions } from './options.js';
export { parseStreamId, type SrtStreamId } from './stream-id.js';
export { parseSrtUrl } from './url.js';
