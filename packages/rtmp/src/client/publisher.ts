import { encodeAmf, FlvTagEncoder, type FlvTag } from '@eddycast/flv';
import { concatBytes, EddycastError, type Packet, type StreamSink, type TrackSet } from '@eddycast/media';
import { asError, checkMs } from '../errors.js';
import { MessageType } from '../wire/message.js';
import { Client, FOUR_CCS } from './client.js';
import type { RtmpConnectOptions } from './dial.js';
import { parseUrl, type Target } from './url.js';

const CONNECT_PROPERTIES = {
  type: 'nonprivate',
  flashVer: 'FMLE/3.0 (compatible; Eddycast)',
  fourCcList: FOUR_CCS,
};

/** Asks the server to keep the data that follows, and to give it to each viewer. */
const SET_DATA_FRAME = encodeAmf('@setDataFrame');

/** Sends a stream to an RTMP or RTMPS server. Times must not be negative. After the connection ends, input is dropped. */
export class RtmpPublisher implements StreamSink {
  /** Resolves when the connection has closed: with the reason, or with nothing after a clean `close()`. */
  readonly closed: Promise<Error | undefined>;
  readonly #client: Client;
  readonly #key: string;
  readonly #streamId: number;
  readonly #encoder = new FlvTagEncoder((tag) => this.#send(tag));
  #draining: Promise<void> | undefined;

  private constructor(client: Client, target: Target, streamId: number, timeoutMs: number) {
    this.#client = client;
    this.#key = target.key;
    this.#streamId = streamId;
    this.closed = client.closed;
    const { socket } = client;
    socket.setTimeout(timeoutMs).on('timeout', () => {
      if (socket.writableLength > 0) client.fail(timeout(`${target.label} took no data`, timeoutMs));
      else if (socket.writableEnded) socket.destroy();
    });
  }

  /**
   * Resolves once the server has accepted the stream.
   *
   * @throws `RTMP_REFUSED` with the server's description, `RTMP_CONNECTION_LOST`, `RTMP_TIMEOUT` or `INVALID_URL`.
   */
  static async connect(url: string, options: RtmpConnectOptions = {}): Promise<RtmpPublisher> {
    const { signal } = options;
    const timeoutMs = checkMs('timeoutMs', options.timeoutMs ?? 10_000, 1);
    const target = parseUrl(url);
    signal?.throwIfAborted();

    const client = new Client(target, CONNECT_PROPERTIES, options);
    const timer = setTimeout(() => client.fail(timeout(`${target.label} gave no answer`, timeoutMs)), timeoutMs);
    const abort = (): void => client.fail(asError(signal?.reason));
    signal?.addEventListener('abort', abort);
    try {
      return new RtmpPublisher(client, target, await startPublishing(client, target.key), timeoutMs);
    } catch (error) {
      client.fail(asError(error));
      throw error;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  }

  tracks(tracks: TrackSet): void {
    this.#encoder.tracks(tracks);
  }

  packet(packet: Packet): void {
    this.#encoder.packet(packet);
  }

  /** Resolves when there is room for more packets, or the connection has closed. */
  drained(): Promise<void> {
    const { socket } = this.#client;
    if (!socket.writable) return this.closed.then(() => undefined);
    if (!socket.writableNeedDrain) return Promise.resolve();
    return (this.#draining ??= new Promise((resolve) => {
      const done = (): void => {
        socket.off('drain', done).off('close', done);
        this.#draining = undefined;
        resolve();
      };
      socket.on('drain', done).on('close', done);
    }));
  }

  /** Sends what is queued, unpublishes and closes. It never rejects: `closed` tells of any failure. */
  async close(): Promise<void> {
    const client = this.#client;
    if (client.socket.writable) {
      client.notify(0, 'FCUnpublish', null, this.#key);
      client.notify(0, 'deleteStream', null, this.#streamId);
      client.end();
    }
    await this.closed;
  }

  #send({ type, timestamp, data }: FlvTag): void {
    const body = type === MessageType.data ? concatBytes([SET_DATA_FRAME, data]) : data;
    this.#client.link.send({ type, timestamp, data: body, streamId: this.#streamId });
  }
}

/** The calls that Flash Media Live Encoder makes, which is what servers expect. Resolves with the stream's id. */
async function startPublishing(client: Client, key: string): Promise<number> {
  await client.connected();
  client.notify(0, 'releaseStream', null, key);
  client.notify(0, 'FCPublish', null, key);
  const streamId = await client.createStream();
  client.notify(streamId, 'publish', null, key, 'live');
  await client.status('NetStream.Publish.Start');
  return streamId;
}

function timeout(what: string, timeoutMs: number): EddycastError {
  return new EddycastError('RTMP_TIMEOUT', `${what} for ${timeoutMs / 1000} s`);
}
