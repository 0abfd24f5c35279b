export { EddycastError, errorMessage } from './error.js';
export { TICKS_PER_MS, TICKS_PER_SECOND } from './model.js';
export type {
  AudioCodec,
  AudioTrack,
  DemuxSink,
  Packet,
  Part,
  SegmentMedia,
  StreamSink,
  Track,
  TrackSet,
  VideoCodec,
  VideoTrack,
} from './model.js';
export { loadKernel, type Kernel } from './wasm.js';
