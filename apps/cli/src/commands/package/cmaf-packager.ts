import { writeManifest } from '@eddycast/dash';
import { writeMultivariantPlaylist, type CutSegment } from '@eddycast/hls';
import { TICKS_PER_SECOND, type TrackSpan } from '@eddycast/media';
import { mostDemanding, nextEntry, targetDuration, totalDuration, vodPlaylist } from './listing.js';
import type { Entry, Packager, Text } from './listing.js';
import type { OutputFolder } from './output-folder.js';
import { toPeriods } from './periods.js';
import { KINDS, Rendition, segmentName, type Kind } from './rendition.js';

/** Tracks seldom end together. A segment this short that lacks one joins the one before, and so leaves no hole. */
const MAX_STUB = TICKS_PER_SECOND;

function joinSpans(first: TrackSpan | undefined, second: TrackSpan | undefined): TrackSpan | undefined {
  if (!first || !second) return first ?? second;
  return { start: first.start, duration: second.start + second.duration - first.start };
}

/** HLS and DASH over the same CMAF segments, with audio and video apart. */
export class CmafPackager implements Packager {
  readonly entries: Entry[] = [];
  readonly #folder: OutputFolder;
  readonly #renditions: Record<Kind, Rendition>;

  constructor(folder: OutputFolder) {
    this.#folder = folder;
    this.#renditions = { video: new Rendition('video', folder), audio: new Rendition('audio', folder) };
  }

  segment(segment: CutSegment): void {
    const previous = this.entries.at(-1);
    const losesTrack = KINDS.some((kind) => previous?.[kind] && !segment[kind]);
    if (
      previous &&
      losesTrack &&
      !segment.discontinuous &&
      segment.duration < Math.min(MAX_STUB, previous.duration / 2)
    ) {
      previous.duration += segment.duration;
      for (const kind of KINDS) previous[kind] = joinSpans(previous[kind], segment[kind]);
    } else {
      this.entries.push(nextEntry(this.entries, segment));
    }
    for (const kind of KINDS) this.#renditions[kind].append(this.entries.length - 1, segment);
  }

  finish(text: Text): string[] {
    const { entries } = this;
    const kinds = KINDS.filter((kind) => entries.some((entry) => entry[kind]));
    for (const kind of kinds) this.#folder.append(`${kind}.m3u8`, this.#mediaPlaylist(kind));

    const manifest = writeManifest({
      type: 'static',
      periods: toPeriods(entries, this.#renditions, text.captions),
      targetDuration: targetDuration(entries),
      duration: totalDuration(entries) / TICKS_PER_SECOND,
    });
    this.#folder.append('index.mpd', manifest);

    const variant = {
      uri: `${kinds[0]}.m3u8`,
      audioUri: kinds[1] && `${kinds[1]}.m3u8`,
      tracks: mostDemanding(entries),
      bandwidth: kinds.reduce((sum, kind) => sum + this.#renditions[kind].peakRate(entries), 0),
    };
    this.#folder.append('index.m3u8', writeMultivariantPlaylist({ variants: [variant], ...text }));
    return ['index.m3u8', 'index.mpd'];
  }

  #mediaPlaylist(kind: Kind): Uint8Array {
    const entries = this.entries.slice(0, this.entries.findLastIndex((entry) => entry[kind]) + 1);
    return vodPlaylist(entries, ({ number }) => segmentName(kind, number), {
      targetDuration: targetDuration(this.entries),
      init: (entry) => this.#renditions[kind].init(entry),
      gap: (entry) => !entry[kind],
    });
  }
}
