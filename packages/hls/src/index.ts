export type { CutPart, CutSegment, SegmentHead, SegmentSink } from './cut.js';
export { checkReach, isSatisfied, parseDirectives, type Directives, type PlaylistEdge } from './directives.js';
export { renditionReport, type LowLatency, type PlaylistPart } from './low-latency.js';
export { writeMediaPlaylist, type MediaPlaylist, type PlaylistSegment, type PlaylistUris } from './media-playlist.js';
export { writeMultivariantPlaylist, type MultivariantPlaylist, type Variant } from './multivariant.js';
export { Segmenter, type SegmenterOptions } from './segmenter.js';
export { phrase, type Phrase, type TextWriter } from './text-writer.js';
