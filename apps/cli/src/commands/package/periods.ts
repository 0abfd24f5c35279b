import type { Period } from '@eddycast/dash';
import { TICKS_PER_SECOND } from '@eddycast/media';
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
      segments: run,
      representation: (kind) => ({
        init: renditions[kind].init(first),
        media: segmentName(kind, '$Number$'),
        bandwidth: renditions[kind].peakRate(run),
      }),
    };
  });
}
