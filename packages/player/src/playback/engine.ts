import type { Choice, PlayerError, TimeSpan } from '../types.js';

/** What a playlist holds. Positions are Unix milliseconds if it has dates, and else milliseconds of media. */
export interface Listed extends TimeSpan {
  readonly dated: boolean;
  /** Whether it may still grow. */
  readonly growing: boolean;
  readonly targetMs: number;
}

export interface EngineOptions {
  video: HTMLVideoElement;
  url: string;
  /** Whether that is the playlist of the live edge, and not a shifted one. */
  unshifted: boolean;
  /** The position to start at. Without it, the playlist decides. */
  start: number | undefined;
  /** The `id` of a quality to keep to. */
  quality: string | undefined;
  /** A summary of the tracks that the stream has at a moment, if the server can tell. */
  tracksAt(moment: number): Promise<string | undefined>;
  /** It has given up. An error says that there is no point in trying again. */
  onFailure(detail: string, error?: PlayerError): void;
}

/** Plays one URL, once. Whatever it cannot get past is dealt with by starting another. */
export interface Engine {
  /** Undefined until the playlist has loaded. */
  readonly listed: Listed | undefined;
  readonly position: number | undefined;
  /** Whether it is about as near the end of the playlist as a live viewer gets. */
  readonly atEdge: boolean;
  readonly downloading: boolean;
  readonly qualities: readonly Choice[];
  setQuality(id: string | undefined): void;
  /** Gives false if that takes another playlist. */
  seek(position: number): boolean;
  seekToEdge(): void;
  /** Where to start afresh, if playback has come to a track being added or removed. */
  trackChange(): number | undefined;
  /** Stops loading. What is buffered still plays. */
  stop(): void;
  destroy(): void;
}
