export type { TrackFragment, TrackInit, TransmuxerSink } from './fragmenter.js';
export { writeFragments } from './fragments.js';
export { readInit, writeInit } from './init.js';
export { withoutReorderDelay } from './reorder-delay.js';
export { readSegmentFile } from './segment-reader.js';
export { writeSegmentFile, type SegmentFile } from './segment-writer.js';
export { Transmuxer, type TransmuxerOptions } from './transmuxer.js';
