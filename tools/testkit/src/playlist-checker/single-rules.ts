import { durationOf, type ParsedPlaylist, type ParsedSegment } from './parse.js';

/** Durations are written with a few decimals. */
export const ROUNDING = 0.001;

const hasParts = (playlist: ParsedPlaylist): boolean => playlist.segments.some((segment) => segment.parts.length > 0);

function hasShortPart({ segments, partTarget = 0 }: ParsedPlaylist): boolean {
  return segments.some(({ parts, uri }) =>
    parts.some((part, index) => {
      const last = index === parts.length - 1 && uri !== undefined;
      return part.duration < 0.85 * partTarget && !(part.independent || part.gap || parts[index + 1]?.gap || last);
    }),
  );
}

function partsDiffer({ parts, uri, duration }: ParsedSegment): boolean {
  const sum = parts.reduce((total, part) => total + part.duration, 0);
  return uri !== undefined && parts.length > 0 && Math.abs(sum - duration) > ROUNDING;
}

function datesOverlap({ segments }: ParsedPlaylist): boolean {
  return segments.some(({ date = Infinity }, index) => {
    const before = segments[index - 1];
    return before?.date !== undefined && (date <= before.date || date <= before.date + before.duration * 1000 - 1000);
  });
}

/** What RFC 8216bis asks of one playlist. Each function says whether its rule is broken. */
export const SINGLE_RULES = {
  'target duration is a whole number from 1': ({ targetDuration }) =>
    !Number.isInteger(targetDuration) || targetDuration < 1,
  'segments round to the target duration or less': ({ segments, targetDuration }) =>
    segments.some((segment) => Math.round(segment.duration) > targetDuration),
  'hold-back is three target durations or more': ({ control, targetDuration }) =>
    Number(control['HOLD-BACK']) < 3 * targetDuration,
  'parts come with a part target': (playlist) => hasParts(playlist) && playlist.partTarget === undefined,
  'part hold-back is three part targets or more': ({ control, partTarget }) =>
    partTarget !== undefined && !(Number(control['PART-HOLD-BACK']) >= 3 * partTarget),
  'no part is over the part target': ({ segments, partTarget = Infinity }) =>
    segments.some(({ parts }) => parts.some((part) => part.duration > partTarget)),
  'parts are 85% of the part target or more': hasShortPart,
  'parts add up to their segment': ({ segments }) => segments.some(partsDiffer),
  "a segment's tags come before its parts": ({ segments }) => segments.some(({ lateTags }) => lateTags.length > 0),
  'parts go after three target durations': ({ segments, targetDuration }) =>
    segments.some(
      ({ parts }, i) => parts.length > 0 && durationOf(segments.slice(i + 1)) > 3 * targetDuration + ROUNDING,
    ),
  'a discontinuity has a date': ({ segments }) =>
    segments.some(({ date }) => date !== undefined) &&
    segments.some(({ breaks, date }) => breaks && date === undefined),
  'a new header comes with a discontinuity': ({ segments }) =>
    segments.slice(1).some(({ map, breaks }, i) => !breaks && map?.split('?')[0] !== segments[i]!.map?.split('?')[0]),
  'dates rise, and overlap by less than a second': datesOverlap,
  'the skip boundary is six target durations or more': ({ control, targetDuration }) =>
    Number(control['CAN-SKIP-UNTIL']) < 6 * targetDuration,
  'there is one skip tag, under version 9': ({ skips, header }) =>
    skips.length > 1 || (skips.length === 1 && !(Number(header.VERSION) >= 9)),
  'nothing inside the skip boundary is skipped': ({ skips, segments, control }) =>
    skips.length > 0 && !(durationOf(segments) + ROUNDING >= Number(control['CAN-SKIP-UNTIL'])),
  'a live playlist with parts hints one, and an ended one none': ({ hints, ended, partTarget }) =>
    hints.filter((hint) => hint.TYPE === 'PART').length !== (partTarget === undefined || ended ? 0 : 1),
  'a rendition report is relative, and has its numbers': (playlist) =>
    playlist.reports.some(
      ({ URI = '/', 'LAST-MSN': sequence, 'LAST-PART': part }) =>
        /^(\/|\w+:)/.test(URI) || sequence === undefined || (hasParts(playlist) && part === undefined),
    ),
} satisfies Record<string, (playlist: ParsedPlaylist) => boolean>;
