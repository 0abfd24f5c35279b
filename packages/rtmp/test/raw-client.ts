import { once } from 'node:events';
import { connect } from 'node:net';
import { decodeAmf, encodeAmf } from '@eddycast/flv';
import { waitFor } from '@eddycast/testkit';
import { onTestFinished } from 'vitest';
import { ChunkReader } from '../src/wire/chunk-reader.js';
import { chunks } from './chunks.js';

/** A publisher that says exactly what a test tells it to, and waits for nothing unless asked. */
export class RawClient {
  messages = [];
  sent = 0;

  constructor(port) {
    this.socket = connect({ port, host: '127.0.0.1', noDelay: true }).on('error', () => {});
    this.closed = new Promise((resolve) => this.socket.once('close', resolve));
    onTestFinished(() => void this.socket.destroy());
    const reader = new ChunkReader((message) => this.messages.push(message));
    let handshake = 3073;
    this.socket.on('data', (bytes) => {
      reader.push(bytes.subarray(handshake));
      handshake = Math.max(0, handshake - bytes.length);
    });
  }

  write(...pieces) {
    for (const piece of pieces.flat()) this.sent += piece.length;
    this.socket.write(Buffer.concat(pieces.flat()));
    return this;
  }

  /** Resolves when the kernel has all that was written. */
  async flushed() {
    if (this.socket.connecting) await once(this.socket, 'connect');
    await new Promise((resolve) => this.socket.write('', resolve));
  }

  shake() {
    return this.write(Buffer.alloc(3073, 3));
  }

  command(...values) {
    return this.write(chunks({ id: 3, type: 20, data: encodeAmf(...values) }));
  }

  connect(properties = {}) {
    return this.shake().command('connect', 1, { app: 'live', tcUrl: 'rtmp://example.test/live', ...properties });
  }

  /** Asks for a stream, and sends an AAC header. */
  publish(key = 'test') {
    this.command('createStream', 2, null).command('publish', 0, null, key, 'live');
    return this.write(chunks({ data: Buffer.of(0xaf, 0, 0x11, 0x90) }));
  }

  /** Sends AAC frames, 20 ms apart. */
  frames(count, size = 10) {
    const data = Buffer.concat([Buffer.of(0xaf, 1), Buffer.alloc(size, 1)]);
    return this.write(...Array.from({ length: count }, (_, i) => chunks({ time: i * 20, data })));
  }

  get commands() {
    return this.messages.filter(({ type }) => type === 20).map(({ data }) => decodeAmf(data));
  }

  /** Waits for `onStatus` with a code, and gives its information. */
  status(code) {
    return waitFor(
      code,
      () => this.commands.find(([name, , , info]) => name === 'onStatus' && info.code === code)?.[3],
    );
  }

  static async publishing(port) {
    const client = new RawClient(port).connect().publish();
    await client.status('NetStream.Publish.Start');
    return client;
  }
}
