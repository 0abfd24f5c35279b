// What `@eddycast/gecf` is in Node: the same names, with paths and Dawn behind them, and a few more.
export * from '../index.js';
export { checkEffect } from './check.js';
export { createRenderer } from './dawn.js';
export { loadEffect } from './folder.js';
export { decodeImage, encodePng } from './images.js';
