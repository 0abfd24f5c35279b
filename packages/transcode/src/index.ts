export { findFfmpeg, type NativeFfmpeg } from './native/find.js';
export type { FfmpegProcess, StartOptions } from './native/process.js';
export { identify, type MediaKind, type Signature } from './identify.js';
export type { AudioInfo, MediaInfo, VideoInfo } from './media-info.js';
export type { Picture, PictureOptions, Pictures, Snapshot, SpriteSheet } from './pictures.js';
export { checkSpec } from './spec.js';
export type { AudioCodec, AudioSpec, Box, OutputFormat, TranscodeSpec, VideoCodec, VideoSpec } from './spec.js';
export { openTranscoder } from './transcoder.js';
export type { JobOptions, Output, TranscodeOptions, Transcoder, TranscoderOptions } from './transcoder.js';
