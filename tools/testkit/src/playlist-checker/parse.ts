export type Attributes = Record<string, string | undefined>;

export interface ParsedPart {
  uri: string;
  duration: number;
  independent: boolean;
  gap: boolean;
}

export interface ParsedSegment {
  sequence: number;
  discontinuity: number;
  /** Absent while only its parts are listed. */
  uri?: string;
  duration: number;
  date?: number;
  map?: string;
  gap: boolean;
  /** Whether a discontinuity tag stands before it. */
  breaks: boolean;
  parts: ParsedPart[];
  /** Tags that belong before its first part and came after. */
  lateTags: string[];
}

/** A media playlist, read with no forgiveness and none of the product's code. */
export interface ParsedPlaylist {
  /** The values of the tags that describe the whole playlist, by name without `#EXT-X-`. */
  header: Attributes;
  targetDuration: number;
  partTarget?: number;
  control: Attributes;
  sequence: number;
  discontinuitySequence: number;
  /** The count of each skip tag. */
  skips: number[];
  segments: ParsedSegment[];
  hints: Attributes[];
  reports: Attributes[];
  ended: boolean;
}

export const FIXED_TAGS = ['VERSION', 'TARGETDURATION', 'SERVER-CONTROL', 'PART-INF', 'START', 'PLAYLIST-TYPE'];
const LEAD_IN_TAGS = ['DISCONTINUITY', 'KEY', 'MAP', 'PROGRAM-DATE-TIME'];

function attributesOf(text = ''): Attributes {
  const pairs = [...text.matchAll(/([A-Z-]+)=(?:"([^"]*)"|([^,]*))/g)];
  return Object.fromEntries(pairs.map(([, name, quoted, bare]) => [name!, quoted ?? bare]));
}

export function parsePlaylist(text: string): ParsedPlaylist {
  const lines = text.split('\n').filter(Boolean);
  const tags = lines.map((line) => /^#(?:EXT-X-)?([A-Z3-]+):?(.*)/.exec(line) ?? ['', 'URI', line]);
  const valuesOf = (name: string): string[] => tags.filter((tag) => tag[1] === name).map((tag) => tag[2]!);
  const header = Object.fromEntries(FIXED_TAGS.map((name) => [name, valuesOf(name)[0]]));
  const partTarget = attributesOf(header['PART-INF'])['PART-TARGET'];
  const playlist: ParsedPlaylist = {
    header,
    targetDuration: Number(header.TARGETDURATION),
    partTarget: partTarget === undefined ? undefined : Number(partTarget),
    control: attributesOf(header['SERVER-CONTROL']),
    sequence: Number(valuesOf('MEDIA-SEQUENCE')[0] ?? 0),
    discontinuitySequence: Number(valuesOf('DISCONTINUITY-SEQUENCE')[0] ?? 0),
    skips: valuesOf('SKIP').map((value) => Number(attributesOf(value)['SKIPPED-SEGMENTS'])),
    segments: [],
    hints: valuesOf('PRELOAD-HINT').map(attributesOf),
    reports: valuesOf('RENDITION-REPORT').map(attributesOf),
    ended: valuesOf('ENDLIST').length > 0,
  };

  const blank = (sequence: number, discontinuity: number, map?: string): ParsedSegment => {
    return { sequence, discontinuity, map, duration: 0, gap: false, breaks: false, parts: [], lateTags: [] };
  };
  let segment = blank(playlist.sequence + (playlist.skips[0] ?? 0), playlist.discontinuitySequence);
  for (const [, name = '', value = ''] of tags) {
    if (LEAD_IN_TAGS.includes(name) && segment.parts.length > 0) segment.lateTags.push(name);
    if (name === 'DISCONTINUITY') Object.assign(segment, { breaks: true, discontinuity: segment.discontinuity + 1 });
    else if (name === 'MAP') segment.map = attributesOf(value).URI;
    else if (name === 'PROGRAM-DATE-TIME') segment.date = Date.parse(value);
    else if (name === 'GAP') segment.gap = true;
    else if (name === 'EXTINF') segment.duration = parseFloat(value);
    else if (name === 'PART') {
      const { URI = '', DURATION, INDEPENDENT, GAP } = attributesOf(value);
      segment.parts.push({
        uri: URI,
        duration: Number(DURATION),
        independent: INDEPENDENT === 'YES',
        gap: GAP === 'YES',
      });
    } else if (name === 'URI') {
      playlist.segments.push({ ...segment, uri: value });
      segment = blank(segment.sequence + 1, segment.discontinuity, segment.map);
    }
  }
  if (segment.parts.length > 0) playlist.segments.push(segment);
  return playlist;
}

/** The seconds that finished segments cover. */
export function durationOf(segments: readonly ParsedSegment[]): number {
  return segments.reduce((sum, segment) => sum + segment.duration, 0);
}
