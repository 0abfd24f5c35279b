import type { FlvTag } from '@eddycast/flv';
import type { TrackSet } from '@eddycast/media';

/** How tags travel to a kind of viewer. */
export interface Wire {
  /** Viewers of a stream whose wires have the same id are sent the same bytes. */
  readonly id: string;
  /** What comes before a viewer's first tag. */
  head?(tracks: TrackSet): Uint8Array;
  encode(tag: FlvTag): Uint8Array;
  /** Joins encoded tags into what is written. */
  frame(pieces: Uint8Array[]): Uint8Array;
}

/** One viewer's connection. No method may wait or throw. */
export interface Outlet {
  /** For metrics. */
  readonly protocol: 'rtmp' | 'flv';
  readonly wire: Wire;
  /** What has been written and not yet sent. */
  queuedBytes(): number;
  /** Sends frames, with one system call. */
  write(frames: readonly Uint8Array[]): void;
  /** The stream is over. */
  finish(): void;
  /** Hangs up, and forgets what is queued. */
  drop(reason: string): void;
}
