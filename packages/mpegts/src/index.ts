export { TsDemuxer, type TsDemuxerOptions } from './demux/demuxer.js';
export { isTs } from './demux/sniff.js';
export { LiveTsMuxer } from './mux/live-muxer.js';
export { muxTs, type MuxTsOptions } from './mux/mux.js';
export { TS_TIME_OFFSET } from './mux/pes.js';
