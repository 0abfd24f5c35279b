export { decodeAmf } from './amf/decode.js';
export { encodeAmf } from './amf/encode.js';
export { isAmfObject, type AmfObject, type AmfValue } from './amf/value.js';
export { FlvDemuxer } from './demuxer.js';
export { FlvLayout, type FlvFrame, type FlvStretch } from './file-layout.js';
export { FlvTagDecoder } from './tag-decoder.js';
export { FlvTagEncoder } from './tag-encoder.js';
export { encodeFlvTag, flvHeader, isFlv, type FlvTag } from './tag.js';
