export type { RtmpConnectOptions } from './client/dial.js';
export { playPackets, type PlayOptions } from './client/play-packets.js';
export { publishPackets, type PublishOptions } from './client/publish-packets.js';
export { RtmpPublisher } from './client/publisher.js';
export { RtmpServer } from './server/server.js';
export type { RtmpPlaySource, RtmpPublishSink, RtmpRequest, RtmpServerOptions, RtmpViewer } from './server/types.js';
