import { TICKS_PER_MS, TICKS_PER_SECOND } from '@eddycast/media';
import { quoted, seconds, startTag, tag } from './attributes.js';
import { lowLatencyHeader, skippedSegments, writeParts, type LowLatency } from './low-latency.js';
import { phrase, TextWriter, type Phrase } from './text-writer.js';

/** What a media playlist needs to know of a segment. */
export interface PlaylistSegment {
  /** In ticks. */
  readonly duration: number;
  /** In Unix milliseconds. Without it the segment has no date. */
  readonly wallStart?: number;
}

/** Writes a playlist's URIs. They go straight into the text, so that long playlists make no strings. */
export interface PlaylistUris<Segment> {
  segment(out: TextWriter, segment: Segment): void;
  /** The URI of the segment's `EXT-X-MAP`, if it has one. Leave it out for TS. */
  init?(segment: Segment): string | undefined;
  /** Needed for LL-HLS. */
  part?(out: TextWriter, segment: Segment, index: number): void;
}

/** A media playlist. */
export interface MediaPlaylist<Segment extends PlaylistSegment> {
  /** In whole seconds. */
  targetDuration: number;
  /** The number of the first segment. The default is 0. */
  sequence?: number;
  segments: readonly Segment[];
  uris: PlaylistUris<Segment>;
  /** How many discontinuities have come up to a segment. A tag is written where it changes. */
  discontinuity?(segment: Segment): number;
  /** Whether a segment has no media. */
  gap?(segment: Segment): boolean;
  /** `live` may still change, `ended` was live and is over, and `vod` was always whole. */
  state: 'live' | 'ended' | 'vod';
  /** Where playback starts, in ticks from the start of the first segment. */
  startOffset?: number;
  lowLatency?: LowLatency<Segment>;
}

/** In VOD, a date is repeated only where adding up durations would be wrong by more than this many milliseconds. */
const DATE_TOLERANCE = 50;
const TYPICAL_ENTRY_BYTES = 112;
const NEWLINE = phrase('\n');

/** Renders a media playlist as UTF-8. */
export function writeMediaPlaylist<Segment extends PlaylistSegment>(
  playlist: MediaPlaylist<Segment>,
): Uint8Array<ArrayBuffer> {
  const { segments, uris, lowLatency, state } = playlist;
  const out = new TextWriter(1024 + segments.length * TYPICAL_ENTRY_BYTES);
  const skipped = lowLatency ? skippedSegments(segments, playlist.targetDuration, lowLatency) : 0;
  out.text(header(playlist, skipped));

  const leadIn = new LeadIn(out, playlist, segments[skipped - 1]);
  const firstWithParts = lowLatency ? firstNearEnd(segments, playlist.targetDuration) : Infinity;
  const durationLines = new Map<number, Phrase>();
  for (let i = skipped; i < segments.length; i++) {
    const segment = segments[i]!;
    leadIn.write(segment);
    if (i >= firstWithParts) writeParts(out, segment, lowLatency!, uris, false);
    if (playlist.gap?.(segment)) out.text('#EXT-X-GAP\n');
    let line = durationLines.get(segment.duration);
    if (!line) durationLines.set(segment.duration, (line = phrase(`#EXTINF:${seconds(segment.duration)},\n`)));
    out.phrase(line);
    uris.segment(out, segment);
    out.phrase(NEWLINE);
  }

  if (lowLatency?.next && state === 'live') {
    if (lowLatency.parts(lowLatency.next).length > 0) leadIn.write(lowLatency.next);
    writeParts(out, lowLatency.next, lowLatency, uris, true);
  }
  if (state !== 'live') out.text('#EXT-X-ENDLIST\n');
  return out.result();
}

function header<Segment extends PlaylistSegment>(playlist: MediaPlaylist<Segment>, skipped: number): string {
  const { targetDuration, sequence = 0, lowLatency } = playlist;
  const first = playlist.segments[0] ?? lowLatency?.next;
  const discontinuity = (first && playlist.discontinuity?.(first)) ?? 0;
  // RFC 8216bis 8: EXT-X-SKIP needs version 9, EXT-X-MAP 6 and fractional durations 3.
  const version = lowLatency ? 9 : playlist.uris.init ? 6 : 3;
  return [
    `#EXTM3U\n#EXT-X-VERSION:${version}\n#EXT-X-TARGETDURATION:${targetDuration}\n`,
    lowLatency ? lowLatencyHeader(targetDuration, lowLatency) : '',
    `#EXT-X-MEDIA-SEQUENCE:${sequence}\n`,
    playlist.state === 'vod' && discontinuity === 0 ? '' : `#EXT-X-DISCONTINUITY-SEQUENCE:${discontinuity}\n`,
    playlist.state === 'vod' ? '#EXT-X-PLAYLIST-TYPE:VOD\n' : '',
    startTag(playlist.startOffset),
    skipped > 0 ? tag('EXT-X-SKIP', { 'SKIPPED-SEGMENTS': skipped }) : '',
  ].join('');
}

/** Parts are listed for three target durations (RFC 8216bis 6.2.2). */
function firstNearEnd(segments: readonly PlaylistSegment[], targetDuration: number): number {
  let first = segments.length;
  for (let covered = 0; first > 0 && covered < 3 * targetDuration * TICKS_PER_SECOND;) {
    covered += segments[--first]!.duration;
  }
  return first;
}

/** Writes the tags that stand before a segment and its parts: discontinuity, map and date. */
class LeadIn<Segment extends PlaylistSegment> {
  readonly #out: TextWriter;
  readonly #playlist: MediaPlaylist<Segment>;
  #discontinuity: number | undefined;
  #init: string | undefined;
  #impliedDate = -Infinity;

  constructor(out: TextWriter, playlist: MediaPlaylist<Segment>, lastSkipped: Segment | undefined) {
    this.#out = out;
    this.#playlist = playlist;
    this.#discontinuity = lastSkipped && playlist.discontinuity?.(lastSkipped);
  }

  write(segment: Segment): void {
    const playlist = this.#playlist;
    const discontinuity = playlist.discontinuity?.(segment);
    const breaks = this.#discontinuity !== undefined && discontinuity !== this.#discontinuity;
    this.#discontinuity = discontinuity;
    if (breaks) this.#out.text('#EXT-X-DISCONTINUITY\n');

    const init = playlist.uris.init?.(segment);
    if (init !== undefined && (breaks || init !== this.#init)) this.#out.text(tag('EXT-X-MAP', { URI: quoted(init) }));
    this.#init = init;

    const { wallStart } = segment;
    if (wallStart === undefined) return;
    if (playlist.state !== 'vod' || breaks || Math.abs(wallStart - this.#impliedDate) > DATE_TOLERANCE) {
      this.#out.text(`#EXT-X-PROGRAM-DATE-TIME:${new Date(wallStart).toISOString()}\n`);
      this.#impliedDate = wallStart;
    }
    this.#impliedDate += segment.duration / TICKS_PER_MS;
  }
}
