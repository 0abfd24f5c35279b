import { progressOf, RENDITION_RULES, UPDATE_RULES } from './pair-rules.js';
import { parsePlaylist, type ParsedPlaylist } from './parse.js';
import { SINGLE_RULES } from './single-rules.js';

const PACE_RULES = {
  part: 'a new part comes within a part target',
  segment: 'a new segment comes within 1.5 target durations',
};

/** The name of every rule that can be found broken. */
export const PLAYLIST_RULES: readonly string[] = [
  ...[SINGLE_RULES, UPDATE_RULES, RENDITION_RULES].flatMap((rules) => Object.keys(rules)),
  ...Object.values(PACE_RULES),
];

/** A broken rule, with the playlist that broke it. */
export interface Breach {
  rule: string;
  playlist: string;
}

/** Follows the successive playlists at one URL, and collects the rules that they break. */
export class PlaylistChecker {
  readonly breaches: Breach[] = [];
  #last: ParsedPlaylist | undefined;
  readonly #lastNews = { part: Infinity, segment: Infinity };

  /** Takes the next playlist. With `at`, the time in milliseconds, the pace of updates is checked too. */
  check(text: string, at?: number): ParsedPlaylist {
    const playlist = parsePlaylist(text);
    const last = this.#last;
    const report = (rule: string): void => void this.breaches.push({ rule, playlist: text });
    for (const [rule, isBroken] of Object.entries(SINGLE_RULES)) if (isBroken(playlist)) report(rule);
    for (const [rule, isBroken] of Object.entries(UPDATE_RULES)) if (last && isBroken(last, playlist)) report(rule);

    if (last && at !== undefined && !last.ended) {
      const limits = { part: playlist.partTarget ?? Infinity, segment: 1.5 * playlist.targetDuration };
      for (const unit of ['part', 'segment'] as const) {
        if (at - this.#lastNews[unit] > limits[unit] * 1000) report(PACE_RULES[unit]);
        const round = unit === 'part' ? Number : Math.floor;
        if (round(progressOf(playlist)) > round(progressOf(last))) this.#lastNews[unit] = at;
      }
    }
    return (this.#last = playlist);
  }

  /** Compares the latest playlist with another rendition's. */
  compare(text: string): void {
    const other = parsePlaylist(text);
    for (const [rule, isBroken] of Object.entries(RENDITION_RULES)) {
      if (isBroken(this.#last!, other)) this.breaches.push({ rule, playlist: text });
    }
  }
}
