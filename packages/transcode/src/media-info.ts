import type { MediaKind } from './identify.js';

/** The picture of a file. */
export interface VideoInfo {
  /** The track's place in the file, from 0. */
  readonly track: number;
  /** As ffmpeg names it, but `h265` for `hevc`. */
  readonly codec: string;
  /** As it is shown: turned upright, and in square pixels. */
  readonly width: number;
  readonly height: number;
  /** The clockwise turn that a player must make: 0, 90, 180 or 270. */
  readonly rotation: number;
  readonly frameRate?: number;
  /** Frames come in bursts, as in a screen recording, and `frameRate` is their average. */
  readonly variableRate: boolean;
  /** In bits a second, if the file says. */
  readonly bitrate?: number;
  readonly interlaced: boolean;
  /** PQ or HLG. */
  readonly hdr: boolean;
}

/** The sound of a file. */
export interface AudioInfo {
  readonly track: number;
  readonly codec: string;
  readonly sampleRate: number;
  readonly channels: number;
  readonly bitrate?: number;
}

/** What probing finds. Of several tracks of a kind, it describes the default one, or else the first. */
export interface MediaInfo {
  readonly kind: MediaKind;
  /** By its content, as its usual extension: `mp4`, `mov`, `webm`, `mkv`, `ts`, `mp3`, `jpg` and so on. */
  readonly format: string;
  /** In bytes. */
  readonly size: number;
  /** In seconds. A still image has none. */
  readonly duration?: number;
  /** Of the whole file, in bits a second. */
  readonly bitrate?: number;
  readonly video?: VideoInfo;
  readonly audio?: AudioInfo;
  /** Such as an album's cover. */
  readonly artwork?: VideoInfo;
}
