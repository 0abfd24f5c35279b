import type { Period } from '@eddycast/dash';
import { TICKS_PER_SECOND, type TrackSpan } from '@eddycast/media';
import { totalDuration, type Entry } from './listing.js';
import { KINDS, segmentName, type Kind, type Rendition } from './rendition.js';

/** A period lists the same segments for each of its tracks, so one also begins where a track stops or resumes. */
function splitRuns(entries: readonly Entry[]): Entry[][] {
  const runs: Entry[][] = [];
  let last: Entry | undefined;
  for (const entry of entries) {
    const sameKinds = KINDS.every((kind) => !last?.[kind] === !entry[kind]);
    if (last?.discontinuity === entry.discontinuity && sameKinds) runs.at(-1)!.push(entry);
    else runs.push([entry]);
    last = entry;
  }
  return runs;
}

/**
 * Lists each track from the very start of its period, though its first frame may come a little later.
 * If dash.js finds a hole in a timeline before it has begun to play, it seeks there, past all that comes before.
 */
function fromTheStart(entry: Entry): Entry {
  const stretch = (span: TrackSpan | undefined, timescale = TICKS_PER_SECOND): TrackSpan | undefined => {
    const start = Math.round((entry.mediaTime * timescale) / TICKS_PER_SECOND);
    return span && span.start > start ? { start, duration: span.start + span.duration - start } : span;
  };
  return { ...entry, video: stretch(entry.video), audio: stretch(entry.audio, entry.tracks.audio?.sampleRate) };
}

/** The periods of a DASH manifest, end to end. */
export function toPeriods(entries: readonly Entry[], renditions: Record<Kind, Rendition>, captions = false): Period[] {
  let end = 0;
  return splitRuns(entries).map((run, index) => {
    const first = run[0]!;
    const start = end / TICKS_PER_SECOND;
    end += totalDuration(run);
    return {
      id: String(index),
      start,
      mediaTime: first.mediaTime,
      tracks: { video: first.video && first.tracks.video, audio: first.audio && first.tracks.audio },
      captions,
      startNumber: first.number,
      segments: run.with(0, fromTheStart(first)),
      representation: (kind) => ({
        init: renditions[kind].init(first),
        media: segmentName(kind, '$Number$'),
        bandwidth: renditions[kind].peakRate(run),
      }),
    };
  });
}
