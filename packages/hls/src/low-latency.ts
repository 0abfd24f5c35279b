import { TICKS_PER_SECOND } from '@eddycast/media';
import { quoted, seconds, tag } from './attributes.js';
import type { PlaylistSegment, PlaylistUris } from './media-playlist.js';
import type { TextWriter } from './text-writer.js';

/** What a playlist says of a part. */
export interface PlaylistPart {
  /** In ticks. */
  readonly duration: number;
  readonly independent: boolean;
  readonly gap?: boolean;
}

/** What makes a media playlist LL-HLS. */
export interface LowLatency<Segment> {
  /** In seconds. */
  partTarget: number;
  /** The parts of a segment, or none if they are no longer known. */
  parts(segment: Segment): readonly PlaylistPart[];
  /** The segment that is being cut. Its parts so far are listed, and the one to come is hinted. */
  next?: Segment;
  /** Leave out old segments, as `_HLS_skip` asks. */
  delta?: boolean;
}

/** RFC 8216bis 4.4.3.8: the least that CAN-SKIP-UNTIL may be, in target durations. */
const SKIP_BOUNDARY = 6;

export function lowLatencyHeader(targetDuration: number, { partTarget }: { partTarget: number }): string {
  const control = tag('EXT-X-SERVER-CONTROL', {
    'CAN-BLOCK-RELOAD': 'YES',
    'CAN-SKIP-UNTIL': (SKIP_BOUNDARY * targetDuration).toFixed(1),
    // The extra millisecond keeps it at three part targets or more in floating point too.
    'PART-HOLD-BACK': (3 * partTarget + 0.001).toFixed(3),
  });
  return control + tag('EXT-X-PART-INF', { 'PART-TARGET': partTarget.toFixed(3) });
}

/** How many segments end before the skip boundary. */
export function skippedSegments(
  segments: readonly PlaylistSegment[],
  targetDuration: number,
  { delta }: { delta?: boolean },
): number {
  if (!delta) return 0;
  let skipped = segments.length;
  for (let kept = 0; skipped > 0 && kept < SKIP_BOUNDARY * targetDuration * TICKS_PER_SECOND;) {
    kept += segments[--skipped]!.duration;
  }
  return skipped;
}

export function writeParts<Segment>(
  out: TextWriter,
  segment: Segment,
  lowLatency: LowLatency<Segment>,
  uris: PlaylistUris<Segment>,
  hintNext: boolean,
): void {
  const parts = lowLatency.parts(segment);
  for (const [index, { duration, independent, gap }] of parts.entries()) {
    out.text(`#EXT-X-PART:DURATION=${seconds(duration)},URI="`);
    uris.part?.(out, segment, index);
    out.text(`"${independent ? ',INDEPENDENT=YES' : ''}${gap ? ',GAP=YES' : ''}\n`);
  }
  if (!hintNext) return;
  out.text('#EXT-X-PRELOAD-HINT:TYPE=PART,URI="');
  uris.part?.(out, segment, parts.length);
  out.text('"\n');
}

/** The line that tells where another rendition stands. It goes at the end of a playlist. */
export function renditionReport(uri: string, lastSequence: number, lastPart: number | undefined): string {
  return tag('EXT-X-RENDITION-REPORT', { URI: quoted(uri), 'LAST-MSN': lastSequence, 'LAST-PART': lastPart });
}
