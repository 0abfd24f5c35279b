export { findFfmpeg, type NativeFfmpeg } from './native/find.js';
export type { FfmpegProcess, StartOptions } from './native/process.js';
