import { createHmac, randomBytes } from 'node:crypto';
import { protocolError } from './message.js';

const VERSION = 3;
const BLOCK = 1536;
const DIGEST = 32;

// The keys of the digest handshake, which Flash Player 9 introduced and which the specification leaves out.
const CLIENT_KEY = Buffer.from('Genuine Adobe Flash Player 001');
const SERVER_KEY = Buffer.from('Genuine Adobe Flash Media Server 001');
const KEY_TAIL = Buffer.from('f0eec24a8068bee82e00d0d1029e7e576eec5d2d29806fab93b8e636cfeb31ae', 'hex');
const SERVER_VERSION = 0x0d0e0a0d;

/** Where the digest's half of a block begins, in each of the two layouts. */
const LAYOUTS = [8, 772];

/** One side of the opening exchange (RTMP 5.2). Both sides get a version byte and two blocks. */
export class Handshake {
  readonly #role: 'client' | 'server';
  readonly #write: (bytes: Uint8Array) => void;
  readonly #received = Buffer.alloc(1 + 2 * BLOCK);
  #filled = 0;

  constructor(role: 'client' | 'server', write: (bytes: Uint8Array) => void) {
    this.#role = role;
    this.#write = write;
    if (role === 'client') write(Buffer.concat([Uint8Array.of(VERSION), plainBlock()]));
  }

  /** Once the exchange is complete, returns the bytes that came after it. */
  push(bytes: Uint8Array): Uint8Array | undefined {
    const before = this.#filled;
    const taken = bytes.subarray(0, this.#received.length - before);
    this.#received.set(taken, before);
    this.#filled += taken.length;
    if (this.#filled > 0) checkVersion(this.#received[0]!);
    if (before <= BLOCK && this.#filled > BLOCK) {
      const first = this.#received.subarray(1, 1 + BLOCK);
      this.#write(this.#role === 'client' ? first : serverAnswer(first));
    }
    // The second block should echo ours. Many devices fill it with anything, and it protects nothing.
    return this.#filled === this.#received.length ? bytes.subarray(taken.length) : undefined;
  }
}

function checkVersion(version: number): void {
  if (version === VERSION) return;
  if (version === 0x16) throw protocolError('it speaks TLS, but this is a port for rtmp://, not rtmps://');
  if (version === 6 || version === 8 || version === 9) throw protocolError('RTMPE is not supported; use RTMPS');
  throw protocolError(`its first byte is ${version}, not ${VERSION}, so this is not RTMP`);
}

/** S0, S1 and S2, signed if the client's block is. */
function serverAnswer(c1: Buffer): Buffer {
  const layout = LAYOUTS.find((start) => digestOf(c1, start, CLIENT_KEY).equals(digestField(c1, start)));
  if (layout === undefined) return Buffer.concat([Uint8Array.of(VERSION), plainBlock(), c1]);

  const s1 = plainBlock();
  s1.writeUInt32BE(SERVER_VERSION, 4);
  digestField(s1, layout).set(digestOf(s1, layout, SERVER_KEY));
  const s2 = randomBytes(BLOCK - DIGEST);
  const key = hmac(Buffer.concat([SERVER_KEY, KEY_TAIL]), digestField(c1, layout));
  return Buffer.concat([Uint8Array.of(VERSION), s1, s2, hmac(key, s2)]);
}

function plainBlock(): Buffer {
  return randomBytes(BLOCK).fill(0, 0, 8);
}

function digestOffset(block: Buffer, layout: number): number {
  const sum = block.subarray(layout, layout + 4).reduce((total, byte) => total + byte, 0);
  return layout + 4 + (sum % 728);
}

function digestField(block: Buffer, layout: number): Buffer {
  const offset = digestOffset(block, layout);
  return block.subarray(offset, offset + DIGEST);
}

function digestOf(block: Buffer, layout: number, key: Buffer): Buffer {
  const offset = digestOffset(block, layout);
  return hmac(key, Buffer.concat([block.subarray(0, offset), block.subarray(offset + DIGEST)]));
}

function hmac(key: Buffer, data: Buffer): Buffer {
  return createHmac('sha256', key).update(data).digest();
}
