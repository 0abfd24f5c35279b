export { RtcBroadcast } from './egress/broadcast.js';
export type { RtcPublisher } from './ingest/publisher.js';
export { findWebRtc, loadWebRtc } from './native.js';
export { checkOffer } from './offers.js';
export { RtcPort, type RtcMedia, type RtcPortOptions } from './port.js';
export type { RtcSession } from './session.js';
