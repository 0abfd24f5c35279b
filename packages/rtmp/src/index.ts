export { publishPackets, type PublishOptions } from './client/publish-packets.js';
export { RtmpPublisher, type RtmpConnectOptions } from './client/publisher.js';
export { RtmpServer } from './server/server.js';
export type { RtmpPublishSink, RtmpRequest, RtmpServerOptions } from './server/types.js';
