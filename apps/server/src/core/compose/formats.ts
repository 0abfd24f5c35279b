import { Mp4Layout } from '@eddycast/cmaf';
import { FlvLayout } from '@eddycast/flv';
import type { Track, TrackSet } from '@eddycast/media';
import type { StoredSegment } from '@eddycast/storage';

interface Format {
  readonly name: string;
  readonly contentType: string;
  readonly Layout: typeof Mp4Layout | typeof FlvLayout;
  /** The names of the codecs that it cannot hold. */
  readonly refused: Partial<Record<Track['codec'], string>>;
}

export type FileFormat = 'mp4' | 'flv';

export const FORMATS: Record<FileFormat, Format> = {
  mp4: { name: 'MP4', contentType: 'video/mp4', Layout: Mp4Layout, refused: {} },
  // ffmpeg sends MPEG-4 video in FLV tags, but cannot play a file of them.
  flv: { name: 'FLV', contentType: 'video/x-flv', Layout: FlvLayout, refused: { mpeg4: 'MPEG-4 Part 2 video' } },
};

/** A change of track that one file cannot carry on across. */
export interface CodecChange {
  /** The place of the first segment after it. */
  readonly index: number;
  readonly from: Track;
  readonly to: Track;
}

export function findCodecChanges(format: FileFormat, segments: readonly StoredSegment[]): CodecChange[] {
  const changes: CodecChange[] = [];
  // A track that has gone away still binds the file that it was in.
  let held: TrackSet = {};
  for (const [index, { gap, tracks }] of segments.entries()) {
    if (gap) continue;
    for (const kind of ['video', 'audio'] as const) {
      const [from, to] = [held[kind], tracks[kind]];
      if (!from || !to || FORMATS[format].Layout.canJoin(from, to)) continue;
      changes.push({ index, from, to });
      held = {};
    }
    held = { video: tracks.video ?? held.video, audio: tracks.audio ?? held.audio };
  }
  return changes;
}

/** Such as "the video changes from avc1.64001f to hvc1.1.6.L93.90". */
export function describeChange({ from, to }: CodecChange): string {
  const name = (track: Track): string =>
    track.kind === 'video' ? track.codecString : `${track.codecString} (${track.sampleRate} Hz, ${track.channels} ch)`;
  return `the ${from.kind} changes from ${name(from)} to ${name(to)}`;
}

/**
 * Divides segments into as few runs as can each be one file. A run ends where a codec changes, and in MP4 also where
 * the audio's profile, sample rate or channels do. Gaps stay with the run before them; gaps alone give no run.
 */
export function splitForFile(format: FileFormat, segments: readonly StoredSegment[]): StoredSegment[][] {
  if (segments.every(({ gap }) => gap)) return [];
  const starts = [0, ...findCodecChanges(format, segments).map(({ index }) => index)];
  return starts.map((start, place) => segments.slice(start, starts[place + 1]));
}
