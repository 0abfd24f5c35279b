import type { DemuxSink } from '@eddycast/media';
import { asError, checkMs } from '../errors.js';
import { MEDIA_LIMITS } from '../wire/chunk-reader.js';
import { Intake } from '../wire/intake.js';
import { UserEvent } from '../wire/message.js';
import { Client, FOUR_CCS } from './client.js';
import type { RtmpConnectOptions } from './dial.js';
import { parseUrl } from './url.js';

/** The settings of {@link playPackets}. */
export interface PlayOptions extends RtmpConnectOptions {
  /** Stops playing. The promise then resolves. */
  signal?: AbortSignal;
  /** How long the server may send no audio or video, at the start or later. The default is 10,000. */
  timeoutMs?: number;
  /** What the client calls itself, which servers log as its user agent. */
  flashVersion?: string;
  /** Is told the server's address once it has answered, before any packet. */
  onConnect?(remoteAddress: string): void;
  /** Asked after each read. While a promise that it gives is pending, no more is read. */
  congestion?(): Promise<unknown> | undefined;
}

/** The masks claim every codec (RTMP 7.2.1.1), since some servers hold back a track that a player has not claimed. */
const PROPERTIES = { fpad: false, capabilities: 15, audioCodecs: 0x0fff, videoCodecs: 0xff, videoFunction: 1 };

const ENDINGS = new Set(['NetStream.Play.Stop', 'NetStream.Play.Complete', 'NetStream.Play.UnpublishNotify']);

/** The live stream of the name, or failing that a recording (RTMP 7.2.2.1). Servers take it in milliseconds. */
const LIVE_OR_RECORDED = -2000;
const BUFFER_MS = 3000;

/**
 * Plays a stream into a sink, and resolves when the server says that it is over. Packets have the server's timestamps.
 *
 * @throws `RTMP_REFUSED` with the server's description, `NOT_FOUND`, `RTMP_CONNECTION_LOST`, `RTMP_IDLE`,
 * `INVALID_URL`, the errors of `@eddycast/flv`, or what the sink throws.
 */
export async function playPackets(url: string, sink: DemuxSink, options: PlayOptions = {}): Promise<void> {
  const { signal, flashVersion: flashVer = 'LNX 9,0,124,2 (compatible; Eddycast)' } = options;
  const timeoutMs = checkMs('timeoutMs', options.timeoutMs ?? 10_000, 1);
  const target = parseUrl(url);
  if (signal?.aborted) return;

  let stopped = false;
  const stop = (): void => {
    stopped = true;
    intake.close();
    client.fail(new Error('Playing has stopped'));
  };
  const client = new Client(target, { ...PROPERTIES, flashVer, fourCcList: FOUR_CCS }, options, {
    media: (message) => intake.media(message),
    status: (code) => ENDINGS.has(code) && stop(),
  });
  const intake = new Intake(sink, target.label, timeoutMs, (error) => client.fail(error));
  const { socket, link } = client;
  socket.on('data', () => {
    const congestion = options.congestion?.();
    if (!congestion) return;
    const resume = (): void => void socket.resume();
    socket.pause();
    intake.excuse(congestion.then(resume, resume));
  });
  signal?.addEventListener('abort', stop);

  try {
    await client.connected();
    options.onConnect?.(socket.remoteAddress ?? '');
    const streamId = await client.createStream();
    link.limits = MEDIA_LIMITS;
    client.notify(streamId, 'play', null, target.key, LIVE_OR_RECORDED);
    link.userEvent(UserEvent.setBufferLength, streamId, BUFFER_MS);
  } catch (error) {
    client.fail(asError(error));
  }
  const failure = await client.closed;
  intake.close();
  signal?.removeEventListener('abort', stop);
  if (failure && !stopped) throw failure;
}
