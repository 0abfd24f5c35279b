import type { SegmentLog, StoredSegment } from '@eddycast/storage';
import type { ComposedFile } from './composed-file.js';
import { layOut } from './lay-out.js';

export { splitForFile } from './formats.js';
export type { ComposedFile };

/**
 * Lays segments out as one file, from their heads alone. The same segments always give the same bytes.
 * Gaps, and segments whose head is missing or damaged, are passed over. `signal` also ends the reading of its bytes.
 * @throws `NO_MEDIA` if nothing in them can be played, `UNSUPPORTED_CODEC` for MPEG-4 video in FLV, or `CODEC_CHANGE`
 * where `splitForFile` would divide them.
 */
export function composeFile(
  format: 'mp4' | 'flv',
  log: SegmentLog,
  segments: readonly StoredSegment[],
  options: { signal?: AbortSignal } = {},
): Promise<ComposedFile> {
  return layOut(format, log, segments, { signal: options.signal });
}
