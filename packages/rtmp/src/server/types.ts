import type { SecureContextOptions } from 'node:tls';
import type { DemuxSink } from '@eddycast/media';

/** Who asks for which stream. Everything but the two addresses is the client's word, and is not percent-decoded. */
export interface RtmpRequest {
  /** From `tcUrl`, in lower case and without a port. A `vhost` argument overrides it. Empty if there is neither. */
  readonly host: string;
  /** The path up to its last slash, however the client divided it between server URL and stream key. */
  readonly app: string;
  /** The path after its last slash. */
  readonly stream: string;
  /** The raw queries of the server URL and the stream key, merged, without a `?`. */
  readonly query: string;
  readonly remoteAddress: string;
  readonly localAddress: string;
  readonly pageUrl?: string;
  readonly flashVersion?: string;
  /** Tells the client the reason and hangs up. The sink ends at once, with the error `RTMP_DISCONNECTED`. */
  disconnect(reason: string): void;
}

/** Takes a publisher's stream. If a method throws, that connection ends. */
export interface RtmpPublishSink extends DemuxSink {
  /** Overrides the server's `readIntervalMs` for this stream. It is read once, when publishing starts. */
  readonly readIntervalMs?: number;
  /** Asked after each read. While a promise that it gives is pending, no more is read, and TCP holds the client back. */
  congestion?(): Promise<unknown> | undefined;
  /** Called exactly once, after the last packet. There is no error if the publisher or the server closed in order. */
  end(error?: Error): void;
}

/** The settings of an `RtmpServer`. */
export interface RtmpServerOptions {
  /** Accepts a publisher by returning a sink. To refuse, throw: the client is sent the error's message. */
  onPublish(request: RtmpRequest): Promise<RtmpPublishSink> | RtmpPublishSink;
  /** Hears of failures that no sink's `end` does, such as a bad handshake. Refusals by `onPublish` are not failures. */
  onError?(error: Error, remoteAddress: string): void;
  /** Makes this an RTMPS server. It needs at least `cert` and `key`. */
  tls?: SecureContextOptions;
  /** How long a client may take from connecting to asking for a stream. The default is 10,000. */
  connectTimeoutMs?: number;
  /** How long a publisher may send no audio or video. The default is 10,000. */
  idleTimeoutMs?: number;
  /** How often publishers are read. Longer saves CPU and adds up to that much delay; 0 reads at once. Default 50. */
  readIntervalMs?: number;
}
