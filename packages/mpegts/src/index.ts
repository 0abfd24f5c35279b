export { TsDemuxer, type TsDemuxerOptions } from './demux/demuxer.js';
export { isTs } from './demux/sniff.js';
export { muxTs, type MuxTsOptions } from './mux/mux.js';
export { TS_TIME_OFFSET } from './mux/pes.js';
