import type { Choice } from '../types.js';

const idOf = ({ kind, language, label }: TextTrack): string => `${kind}:${language}:${label}`;

/** WebVTT subtitles and CEA-608 captions. The choice outlasts the tracks, which every new playlist replaces. */
export class Subtitles {
  chosen: string | undefined;
  readonly #video: HTMLVideoElement;

  constructor(video: HTMLVideoElement) {
    this.#video = video;
  }

  get choices(): Choice[] {
    return this.#tracks().map((track) => ({ id: idOf(track), label: track.label || track.language || 'Captions' }));
  }

  /** Shows the chosen track, and no other. */
  apply(): void {
    for (const track of this.#tracks()) {
      const wanted = idOf(track) === this.chosen;
      // Captions come with the video anyway, so they are kept ready. Subtitles would have to be downloaded.
      if (wanted !== (track.mode === 'showing')) {
        track.mode = wanted ? 'showing' : track.kind === 'captions' ? 'hidden' : 'disabled';
      }
    }
  }

  #tracks(): TextTrack[] {
    return Array.from(this.#video.textTracks).filter(({ kind }) => kind === 'subtitles' || kind === 'captions');
  }
}
