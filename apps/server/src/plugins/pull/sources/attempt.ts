import { EddycastError, type DemuxSink } from '@eddycast/media';
import type { StreamKey } from '@eddycast/storage';
import type { ServerContext } from '../../../core/plugin.js';

/** Takes what a source reads. */
export interface SourceSink extends DemuxSink {
  /** Tells the source's IP address, before any packet. */
  connected(address: string): void;
  /** What follows is on another timeline. */
  cut(): void;
  /** Sets how long the source may go without a packet before it is given up. */
  allowSilence(ms: number): void;
  /** A promise while no more should be read. */
  congestion(): Promise<unknown> | undefined;
}

/** What a pull remembers of a source from one connection to the next, so that it plays nothing twice. */
export interface SourceMemory {
  /** It is a file, and has been played to its end. */
  played?: boolean;
  /** The last segment that was read of each HLS rendition. */
  readonly segments: Map<string, { sequence: number; path: string }>;
}

/** One connection to one source. */
export interface Attempt {
  readonly server: Pick<ServerContext, 'outbound' | 'addresses'>;
  /** The stream that it feeds. */
  readonly stream: StreamKey;
  readonly url: string;
  readonly userAgent: string;
  readonly sink: SourceSink;
  readonly memory: SourceMemory;
  /** Aborted when the attempt is over, for any reason. */
  readonly signal: AbortSignal;
}

/** Reads a source until it ends, or rejects with why it cannot. No message may hold more of a URL than its host. */
export type SourceReader = (attempt: Attempt) => Promise<void>;

export function sourceFailed(reason: string): EddycastError {
  return new EddycastError('SOURCE_FAILED', reason);
}
