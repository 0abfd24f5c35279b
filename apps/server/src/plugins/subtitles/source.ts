import type { NativeFfmpeg } from '@eddycast/transcode';
import type { Publication } from '../../core/live/publication.js';
import type { ServerContext } from '../../core/plugin.js';

/** Plain text, timed in ticks like the PTS of the source's packets. It ends the cue before it. */
export interface SubtitleCue {
  readonly start: number;
  /** Without it, the text stays until the next cue. */
  readonly end?: number;
  /** Empty text clears the screen. */
  readonly text: string;
  /** What stands above it, if `text` is a translation. */
  readonly original?: string;
}

/** What a template asks of its source. Languages are BCP 47 tags. */
export interface SubtitleRequest {
  readonly language: string;
  readonly translateTo?: string;
  /** Whether a translation is wanted with its original. */
  readonly withOriginal: boolean;
  readonly captionChannel?: string;
  /** The seconds for which the picture waits for its text. */
  readonly delay: number;
}

/** The making of one stream's text. */
export interface SubtitleJob extends SubtitleRequest {
  /** Its `feed` has the packets. */
  readonly source: Publication;
  /** That of the subtitled stream. */
  readonly suffix: string;
  readonly ffmpeg: NativeFfmpeg;
  /** Aborted when no more text is wanted. */
  readonly signal: AbortSignal;
  /** A cue whose picture has passed is shown at once, for its whole length. Throws if 1,000 are waiting. */
  show(cue: SubtitleCue): void;
  /** Logs and counts a failure that the source has survived. */
  report(error: unknown): void;
}

/** Where the text of subtitles comes from. A template names one in `TextSource`. */
export interface SubtitleSource {
  /** For templates that give no `Delay`. The default is 0. */
  readonly delay?: number;
  /** Whether it can translate into a language. Without this it cannot. */
  translates?(into: string): boolean;
  /** Throws an `ApiError` to refuse a template. */
  check?(request: SubtitleRequest): void | Promise<void>;
  /** Starts the work, which must end at the job's signal. If it fails it is called again, and the picture goes on. */
  run(job: SubtitleJob): void | Promise<void>;
}

const registries = new WeakMap<ServerContext, Map<string, SubtitleSource>>();

/** A server's sources of text, by name. A plugin adds its own during `setup`. */
export function subtitleSourcesOf(server: ServerContext): Map<string, SubtitleSource> {
  if (!registries.has(server)) registries.set(server, new Map());
  return registries.get(server)!;
}

/** `en` for `en-US`. */
export const primaryLanguage = (tag: string): string => tag.split('-')[0]!;
