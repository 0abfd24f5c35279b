import type { Socket } from 'node:net';
import { isAmfObject, type AmfObject, type AmfValue } from '@eddycast/flv';
import { EddycastError } from '@eddycast/media';
import { asError, describeSocketError } from '../errors.js';
import { Link, type Command } from '../wire/link.js';
import { protocolError, type Message } from '../wire/message.js';
import { dial, type RtmpConnectOptions } from './dial.js';
import { redact, type Target } from './url.js';

/** A size that every server takes, because OBS uses it. */
const CHUNK_SIZE = 4096;

/** The codecs that we carry, as enhanced RTMP lists them in `connect`. */
export const FOUR_CCS = ['avc1', 'hvc1', 'mp4a', '.mp3', 'Opus', 'ac-3', 'ec-3'];

/** What a player hears of. */
interface Listener {
  media?(message: Message): void;
  status?(code: string): void;
}

interface Expectation {
  readonly matches: (command: Command) => boolean;
  readonly resolve: (command: Command) => void;
  readonly reject: (error: Error) => void;
}

/** The client's end of a connection: calls and their answers, and the one reason why it ended. */
export class Client {
  readonly socket: Socket;
  readonly link: Link;
  /** Resolves when the socket has closed, with the reason unless that was {@link Client.end}. */
  readonly closed: Promise<Error | undefined>;
  readonly #target: Target;
  readonly #listener: Listener;
  #expected: Expectation | undefined;
  #transaction = 0;
  #failure: Error | undefined;
  #ending = false;

  /** Opens the connection, and sends `connect` with these properties as soon as the handshake allows. */
  constructor(target: Target, properties: AmfObject, options: RtmpConnectOptions, listener: Listener = {}) {
    this.#listener = listener;
    this.#target = target;
    const socket = (this.socket = dial(target, options));
    this.link = new Link('client', socket, {
      ready: () => {
        this.notify(0, 'connect', { app: target.app, tcUrl: target.tcUrl, ...properties });
        this.link.setChunkSize(CHUNK_SIZE);
      },
      command: (command) => this.#receive(command),
      media: (message) => listener.media?.(message),
    });
    socket.on('data', (bytes: Buffer) => {
      try {
        this.link.push(bytes);
      } catch (error) {
        this.fail(asError(error));
      }
    });
    socket.on('error', (error) => this.#lost(error));
    socket.on('end', () => this.#lost());
    this.closed = new Promise((resolve) => socket.once('close', () => resolve(this.#failure)));
  }

  /** The answer to `connect`, which is always transaction 1. */
  connected(): Promise<Command> {
    return this.#result(1);
  }

  /** Sends a command whose answer does not matter. */
  notify(streamId: number, name: string, ...values: AmfValue[]): void {
    this.link.command(streamId, name, ++this.#transaction, ...values);
  }

  /** Resolves with the new stream's id. */
  async createStream(): Promise<number> {
    this.notify(0, 'createStream', null);
    const streamId = (await this.#result(this.#transaction)).values[1];
    if (typeof streamId !== 'number' || streamId !== streamId >>> 0) throw protocolError('it gave no stream id');
    return streamId;
  }

  /** Waits for `onStatus` with this code. */
  status(code: string): Promise<Command> {
    return this.#expect((command) => command.name === 'onStatus' && infoOf(command).code === code);
  }

  /** Sends what is queued, and then closes. */
  end(): void {
    this.#ending = true;
    this.socket.end();
  }

  fail(error: Error): void {
    this.#failure ??= error;
    this.#expected?.reject(this.#failure);
    this.socket.destroy();
  }

  async #result(transaction: number): Promise<Command> {
    const answer = await this.#expect(
      (command) => command.transaction === transaction && /^_(result|error)$/.test(command.name),
    );
    if (answer.name === '_error') throw this.#refusal(answer);
    return answer;
  }

  #expect(matches: Expectation['matches']): Promise<Command> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => (this.#expected = { matches, resolve, reject }));
  }

  /** An `_error` that nobody waits for is harmless: many servers answer releaseStream and FCPublish with one. */
  #receive(command: Command): void {
    const { level, code } = command.name === 'onStatus' ? infoOf(command) : ({} as AmfObject);
    if (level === 'error') this.fail(this.#refusal(command));
    else if (this.#expected?.matches(command)) this.#expected.resolve(command);
    else if (typeof code === 'string') this.#listener.status?.(code);
  }

  #refusal(command: Command): Error {
    const { description, code } = infoOf(command);
    const words = [description, code].find((value): value is string => typeof value === 'string' && value !== '');
    const message = redact(words ?? 'The server refused, and gave no reason', this.#target);
    return new EddycastError(code === 'NetStream.Play.StreamNotFound' ? 'NOT_FOUND' : 'RTMP_REFUSED', message);
  }

  #lost(cause?: Error): void {
    // Once all is sent, it does not matter how the server hangs up.
    if (this.#ending && (!cause || this.socket.writableFinished)) return;
    const { label } = this.#target;
    const message = cause
      ? `The connection to ${label} failed: ${describeSocketError(cause)}`
      : `${label} closed the connection`;
    this.fail(new EddycastError('RTMP_CONNECTION_LOST', message, { cause }));
  }
}

function infoOf({ values }: Command): AmfObject {
  return values.findLast(isAmfObject) ?? {};
}
