import { durationOf, FIXED_TAGS, type ParsedPlaylist, type ParsedSegment } from './parse.js';
import { ROUNDING } from './single-rules.js';

type PairRule = (first: ParsedPlaylist, second: ParsedPlaylist) => boolean;

/** Whether any segment that is in both playlists differs in some way. */
const inShared =
  (differs: (first: ParsedSegment, second: ParsedSegment) => boolean): PairRule =>
  (first, second) =>
    first.segments.some((segment) => {
      const same = second.segments.find(({ sequence }) => sequence === segment.sequence);
      return same !== undefined && differs(segment, same);
    });

/** Past a skip tag, the count of discontinuities is only known from an earlier playlist. */
const discontinuitiesDiffer: PairRule = (first, second) =>
  first.skips.length + second.skips.length === 0 &&
  inShared((a, b) => a.discontinuity !== b.discontinuity)(first, second);

const datesDiffer = (a: ParsedSegment, b: ParsedSegment): boolean =>
  a.date !== undefined && b.date !== undefined && a.date !== b.date;

/** A number that rises with every part and segment. */
export function progressOf({ segments, sequence }: ParsedPlaylist): number {
  const last = segments.at(-1);
  if (!last) return sequence;
  return last.uri === undefined ? last.sequence + last.parts.length / 1000 : last.sequence + 1;
}

function hintWasWrong(before: ParsedPlaylist, after: ParsedPlaylist): boolean {
  const hint = before.hints.find(({ TYPE }) => TYPE === 'PART');
  const progress = progressOf(before);
  const segment = after.segments.find(({ sequence }) => sequence === Math.floor(progress));
  const part = segment?.parts[Math.round((progress % 1) * 1000)];
  // A hint may be abandoned when the publisher changes.
  return hint !== undefined && part !== undefined && !segment!.breaks && part.uri !== hint.URI;
}

/** What RFC 8216bis 6.2 asks of a playlist and the next one at the same URL. */
export const UPDATE_RULES = {
  'header values never change': (before, after) => FIXED_TAGS.some((tag) => before.header[tag] !== after.header[tag]),
  'sequence numbers never fall': (before, after) =>
    after.sequence < before.sequence || after.discontinuitySequence < before.discontinuitySequence,
  'a segment keeps its discontinuity number': discontinuitiesDiffer,
  'a listed segment never changes': inShared(
    (a, b) =>
      datesDiffer(a, b) ||
      a.map !== b.map ||
      (a.uri !== undefined && (a.uri !== b.uri || a.duration !== b.duration || a.gap !== b.gap)),
  ),
  'a listed part never changes': inShared(
    (a, b) => b.parts.length > 0 && JSON.stringify(a.parts) !== JSON.stringify(b.parts.slice(0, a.parts.length)),
  ),
  'nothing is taken from the end': (before, after) => progressOf(after) < progressOf(before),
  'a window is never trimmed below three target durations': (before, after) =>
    after.sequence > before.sequence &&
    after.skips.length === 0 &&
    durationOf(after.segments) + ROUNDING < 3 * after.targetDuration,
  'a sliding playlist has no type': (before, after) =>
    after.sequence > before.sequence && after.header['PLAYLIST-TYPE'] !== undefined,
  'an ended playlist stays so': (before, after) =>
    before.ended && (!after.ended || progressOf(after) !== progressOf(before)),
  'a hint is the URI of its part': hintWasWrong,
} satisfies Record<string, PairRule>;

/** What RFC 8216bis 6.2.4 and B.1 ask of two renditions of one stream. */
export const RENDITION_RULES = {
  'renditions share their header values': (a, b) =>
    ['TARGETDURATION', 'SERVER-CONTROL', 'PART-INF'].some((tag) => a.header[tag] !== b.header[tag]),
  'renditions share discontinuities and dates': (a, b) => discontinuitiesDiffer(a, b) || inShared(datesDiffer)(a, b),
  'renditions with parts report each other': (a, b) =>
    a.partTarget !== undefined && (a.reports.length === 0 || b.reports.length === 0),
} satisfies Record<string, PairRule>;
