import type { Socket } from 'node:net';
import { decodeAmf, encodeAmf, type AmfValue } from '@eddycast/flv';
import { splitAggregate } from './aggregate.js';
import { ChunkReader, type ReadLimits } from './chunk-reader.js';
import { encodeChunks } from './chunk-writer.js';
import { Handshake } from './handshake.js';
import { INITIAL_CHUNK_SIZE, MessageType, protocolError, readU32, UserEvent, type Message } from './message.js';

/** A remote call, or the answer to one (RTMP 7.1.1). */
export interface Command {
  readonly name: string;
  readonly transaction: number;
  /** The command object, and then the arguments. */
  readonly values: readonly AmfValue[];
  readonly streamId: number;
}

export interface LinkHandler {
  /** The handshake is over. */
  ready?(): void;
  command(command: Command): void;
  /** Audio, video or AMF0 data. */
  media?(message: Message): void;
}

/** What both ends of a connection do alike: the handshake, chunking, and control messages. */
export class Link {
  readonly #socket: Socket;
  readonly #handler: LinkHandler;
  readonly #reader = new ChunkReader((message) => this.#dispatch(message));
  #handshake: Handshake | undefined;
  #chunkSize = INITIAL_CHUNK_SIZE;
  #window = Infinity;
  #received = 0;
  #acknowledged = 0;

  constructor(role: 'client' | 'server', socket: Socket, handler: LinkHandler) {
    this.#socket = socket;
    this.#handler = handler;
    this.#handshake = new Handshake(role, (bytes) => this.write(bytes));
  }

  set limits(limits: ReadLimits) {
    this.#reader.limits = limits;
  }

  /** What has been written, and not yet taken by the system. */
  get queuedBytes(): number {
    return this.#socket.writableLength;
  }

  /** Takes bytes from the socket. Throws if they break the protocol, and lets the handler's exceptions through. */
  push(bytes: Uint8Array): void {
    this.#received += bytes.length;
    const chunks = this.#handshake ? this.#handshake.push(bytes) : bytes;
    if (!chunks) return;
    if (this.#handshake) {
      this.#handshake = undefined;
      this.#handler.ready?.();
    }
    this.#reader.push(chunks);
    // Only a peer that named a window is acknowledged. One that closes with our bytes unread resets the connection,
    // which discards the end of its own stream.
    if (this.#received - this.#acknowledged >= this.#window) {
      this.#acknowledged = this.#received;
      this.control(MessageType.acknowledgement, this.#received >>> 0);
    }
  }

  send(message: Message): void {
    this.write(encodeChunks(message, this.#chunkSize));
  }

  command(streamId: number, name: string, transaction: number, ...values: AmfValue[]): void {
    this.send({ type: MessageType.command, timestamp: 0, data: encodeAmf(name, transaction, ...values), streamId });
  }

  /** Sends a protocol control message: a 32-bit value, and any further bytes. */
  control(type: number, value: number, ...rest: number[]): void {
    this.send({ type, timestamp: 0, data: Uint8Array.of(...u32(value), ...rest), streamId: 0 });
  }

  userEvent(event: number, ...values: number[]): void {
    this.send({
      type: MessageType.userControl,
      timestamp: 0,
      data: Uint8Array.of(0, event, ...values.flatMap(u32)),
      streamId: 0,
    });
  }

  setChunkSize(size: number): void {
    this.control(MessageType.setChunkSize, size);
    this.#chunkSize = size;
  }

  /** What is written in one turn of the event loop leaves in one system call. */
  write(bytes: Uint8Array): void {
    const socket = this.#socket;
    if (!socket.writable) return;
    if (socket.writableCorked === 0) {
      socket.cork();
      process.nextTick(() => socket.uncork());
    }
    socket.write(bytes);
  }

  #dispatch(message: Message): void {
    const { type, data } = message;
    switch (type) {
      case MessageType.audio:
      case MessageType.video:
      case MessageType.data:
        return this.#handler.media?.(message);
      case MessageType.dataAmf3:
        return this.#handler.media?.({ ...message, type: MessageType.data, data: withoutFormatByte(data) });
      case MessageType.command:
        return this.#command(data, message.streamId);
      case MessageType.commandAmf3:
        return this.#command(withoutFormatByte(data), message.streamId);
      case MessageType.aggregate:
        for (const part of splitAggregate(message)) this.#dispatch(part);
        return;
      case MessageType.windowSize:
        if (data.length >= 4) this.#window = readU32(data, 0) || Infinity;
        return;
      case MessageType.userControl:
        if (data.length >= 6 && data[0] === 0 && data[1] === UserEvent.pingRequest) {
          this.userEvent(UserEvent.pingResponse, readU32(data, 2));
        }
    }
  }

  #command(data: Uint8Array, streamId: number): void {
    const [name, transaction, ...values] = decodeAmf(data);
    if (typeof name !== 'string') throw protocolError('a command has no name');
    this.#handler.command({ name, transaction: typeof transaction === 'number' ? transaction : 0, values, streamId });
  }
}

/** An "AMF3" message is a zero byte and then AMF0, whose values may switch to AMF3. Some clients omit the zero. */
function withoutFormatByte(data: Uint8Array): Uint8Array {
  return data[0] === 0 ? data.subarray(1) : data;
}

function u32(value: number): number[] {
  return [value >>> 24, value >>> 16, value >>> 8, value];
}
