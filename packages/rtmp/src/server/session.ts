import { isAmfObject, type AmfObject, type AmfValue } from '@eddycast/flv';
import { EddycastError, errorMessage } from '@eddycast/media';
import { asError, checkMs } from '../errors.js';
import { MEDIA_LIMITS } from '../wire/chunk-reader.js';
import type { Command, Link, LinkHandler } from '../wire/link.js';
import { limitError, protocolError, type Message } from '../wire/message.js';
import { parseAddress } from './address.js';
import { Publication } from './publication.js';
import { sendConnected, sendFailure, sendFcPublished, sendPublishing, sendResult, sendStatus } from './replies.js';
import type { RtmpPublishSink, RtmpRequest, RtmpServerOptions } from './types.js';

export type SessionOptions = Required<Omit<RtmpServerOptions, 'tls'>>;

/** What a session needs of its connection. */
export interface Transport {
  readonly link: Link;
  readonly remoteAddress: string;
  readonly localAddress: string;
  pace(intervalMs: number): void;
  hangUp(): void;
}

export const MAX_READ_INTERVAL_MS = 1000;
const MAX_BACKLOG = 16_384;

/** The server's side of the conversation with one client (RTMP 7.2). */
export class Session implements LinkHandler {
  /** Set while the application decides on a publish. */
  decision: Promise<void> | undefined;
  readonly #transport: Transport;
  readonly #options: SessionOptions;
  /** What happened during the decision. It is replayed in order, so a client that does not wait loses nothing. */
  #backlog: (() => void)[] = [];
  #connect: AmfObject | undefined;
  #lastStreamId = 0;
  #publishStreamId = 0;
  #request: RtmpRequest | undefined;
  #publication: Publication | undefined;
  #deadline: NodeJS.Timeout;
  #over = false;

  constructor(transport: Transport, options: SessionOptions) {
    this.#transport = transport;
    this.#options = options;
    const late = `The client asked for no stream within ${options.connectTimeoutMs / 1000} s`;
    this.#deadline = setTimeout(() => this.fail(new EddycastError('RTMP_TIMEOUT', late)), options.connectTimeoutMs);
  }

  media(message: Message): void {
    if (this.decision) this.#defer(() => this.media(message));
    else this.#publication?.media(message);
  }

  command(command: Command): void {
    if (this.decision) return this.#defer(() => this.command(command));
    if (this.#over) return;
    const { link } = this.#transport;
    const [object, argument] = command.values;
    switch (command.name) {
      case 'connect':
        if (!isAmfObject(object)) throw protocolError('its connect command has no properties');
        this.#connect = object;
        return sendConnected(link, command, object.objectEncoding === 3 ? 3 : 0);
      case 'createStream':
        return link.command(0, '_result', command.transaction, null, ++this.#lastStreamId);
      case 'FCPublish':
        return sendFcPublished(link, command);
      case 'publish':
        return argument === false ? this.#unpublish() : this.#publish(command.streamId, text(argument) ?? '');
      case 'deleteStream':
        // GStreamer gives the stream's name in place of its id.
        return typeof argument === 'number' && argument !== this.#publishStreamId ? undefined : this.#unpublish();
      case 'FCUnpublish':
      case 'closeStream':
        return this.#unpublish();
      case 'play':
        return this.#refuse(command.streamId, 'NetStream.Play.Failed', 'This server does not play streams over RTMP');
      case '_result':
      case '_error':
        return;
      default:
        // Such as releaseStream and _checkbw: they need no action, but a client may wait for the answer.
        return sendResult(link, command);
    }
  }

  congestion(): Promise<unknown> | undefined {
    return this.#publication?.congestion();
  }

  /** The client has closed its side, or with `error` has reset the connection. */
  inputEnded(error?: Error): void {
    if (this.decision) this.#backlog.push(() => this.inputEnded(error));
    else this.#finish(this.#publication && error);
  }

  /** Ends the session, and tells the client why. */
  fail(error: Error): void {
    if (this.#connect) sendFailure(this.#transport.link, this.#publishStreamId, error);
    this.#transport.hangUp();
    if (this.decision) this.#backlog.push(() => this.fail(error));
    else this.#finish(error);
  }

  #publish(streamId: number, key: string): void {
    const connect = this.#connect;
    if (!connect) throw protocolError('it published before it connected');
    if (this.#publication) throw protocolError('it published a second stream on one connection');
    clearTimeout(this.#deadline);
    this.#publishStreamId = streamId;
    const { link, remoteAddress, localAddress } = this.#transport;
    link.limits = { ...MEDIA_LIMITS, trusted: false };

    const ask = async (): Promise<RtmpPublishSink> => {
      const request: RtmpRequest = {
        ...parseAddress(text(connect.tcUrl) ?? '', text(connect.app) ?? '', key),
        remoteAddress,
        localAddress,
        pageUrl: text(connect.pageUrl),
        flashVersion: text(connect.flashVer),
        disconnect: (reason) => {
          if (this.#request === request) this.fail(new EddycastError('RTMP_DISCONNECTED', reason));
        },
      };
      this.#request = request;
      return this.#options.onPublish(request);
    };
    this.decision = Promise.resolve()
      .then(ask)
      .then(
        (sink) => this.#decided(() => this.#start(sink)),
        (error) => this.#decided(() => this.#refuse(streamId, 'NetStream.Publish.BadName', errorMessage(error))),
      );
  }

  #defer(step: () => void): void {
    if (this.#backlog.push(step) > MAX_BACKLOG) throw limitError(`over ${MAX_BACKLOG} messages before our answer`);
  }

  #decided(outcome: () => void): void {
    this.decision = undefined;
    try {
      for (const step of [outcome, ...this.#backlog.splice(0)]) step();
    } catch (error) {
      this.fail(asError(error));
    }
  }

  #start(sink: RtmpPublishSink): void {
    const { idleTimeoutMs, readIntervalMs } = this.#options;
    this.#publication = new Publication(sink, idleTimeoutMs, (error) => this.fail(error));
    this.#transport.link.limits = MEDIA_LIMITS;
    this.#transport.pace(checkMs('readIntervalMs', sink.readIntervalMs ?? readIntervalMs, 0, MAX_READ_INTERVAL_MS));
    sendPublishing(this.#transport.link, this.#publishStreamId);
  }

  #refuse(streamId: number, code: string, reason: string): void {
    sendStatus(this.#transport.link, streamId, 'error', code, reason);
    this.#finish();
  }

  /** The client may publish again on this connection, if it does so soon. */
  #unpublish(): void {
    if (!this.#publication) return;
    this.#deadline = setTimeout(() => this.#finish(), this.#options.connectTimeoutMs);
    this.#transport.pace(0);
    sendStatus(this.#transport.link, this.#publishStreamId, 'status', 'NetStream.Unpublish.Success', 'Unpublished');
    this.#endPublication();
  }

  #finish(error?: Error): void {
    if (this.#over) return;
    this.#over = true;
    clearTimeout(this.#deadline);
    this.#transport.hangUp();
    if (this.#publication) this.#endPublication(error);
    else if (error) this.#options.onError(error, this.#transport.remoteAddress);
  }

  #endPublication(error?: Error): void {
    const publication = this.#publication;
    this.#publication = this.#request = undefined;
    try {
      publication?.end(error);
    } catch (thrown) {
      this.#options.onError(asError(thrown), this.#transport.remoteAddress);
    }
  }
}

function text(value: AmfValue): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined;
}
