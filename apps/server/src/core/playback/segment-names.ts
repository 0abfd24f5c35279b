/** What a segment URL carries: both tracks as TS, one as CMAF, or WebVTT that is timed for either. */
export type Rendition = 'muxed' | 'video' | 'audio' | 'subtitles' | 'cmaf-subtitles';

/** The WebVTT that goes with each container. */
export const SUBTITLES = { ts: 'subtitles', cmaf: 'cmaf-subtitles' } as const;

export const isSubtitles = (rendition?: Rendition): rendition is 'subtitles' | 'cmaf-subtitles' =>
  rendition === SUBTITLES.ts || rendition === SUBTITLES.cmaf;

/** A file under `/app/stream/`. */
export type SegmentName =
  | { type: 'media'; rendition: Rendition; epoch: number; sequence: number; part: number | undefined }
  | { type: 'init'; rendition: 'video' | 'audio'; tracksId: string };

/** What follows `<epoch>-<sequence>` or, for a part, `<epoch>-<sequence>.<part>`. */
export const MEDIA_SUFFIXES: Readonly<Record<Rendition, string>> = {
  muxed: '.ts',
  video: '-v.m4s',
  audio: '-a.m4s',
  subtitles: '.vtt',
  'cmaf-subtitles': '-c.vtt',
};

const MEDIA = /^(0|[1-9]\d{0,9})-(0|[1-9]\d{0,14})(?:\.(0|[1-9]\d{0,3}))?([.-].+)$/;
const BY_SUFFIX = new Map(
  Object.entries(MEDIA_SUFFIXES).map(([rendition, suffix]) => [suffix, rendition as Rendition]),
);
const INIT = /^init-([0-9a-f]{1,64})-([va])\.mp4$/;
const KINDS = { v: 'video', a: 'audio' } as const;

export function initName(tracksId: string, rendition: 'video' | 'audio'): string {
  return `init-${tracksId}-${rendition[0]}.mp4`;
}

export function parseSegmentName(file: string): SegmentName | undefined {
  const [, epoch, sequence, part, suffix = ''] = MEDIA.exec(file) ?? [];
  const rendition = BY_SUFFIX.get(suffix);
  if (rendition) {
    return {
      type: 'media',
      rendition,
      epoch: Number(epoch),
      sequence: Number(sequence),
      part: part === undefined ? undefined : Number(part),
    };
  }
  const [, tracksId, initKind] = INIT.exec(file) ?? [];
  return tracksId ? { type: 'init', rendition: KINDS[initKind as 'v' | 'a'], tracksId } : undefined;
}
