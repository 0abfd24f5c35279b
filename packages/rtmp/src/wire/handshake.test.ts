import { createHmac, randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';
import { Handshake } from './handshake.js';

const PLAYER = 'Genuine Adobe Flash Player 001';
const SERVER = 'Genuine Adobe Flash Media Server 001';
const TAIL = Buffer.from('F0EEC24A8068BEE82E00D0D1029E7E576EEC5D2D29806FAB93B8E636CFEB31AE', 'hex');

const sign = (key, ...parts) => createHmac('sha256', key).update(Buffer.concat(parts)).digest();
const place = (block, base) => base + 4 + ((block[base] + block[base + 1] + block[base + 2] + block[base + 3]) % 728);
const signAround = (key, block, at) => sign(key, block.subarray(0, at), block.subarray(at + 32));

function answer(c1) {
  let reply;
  new Handshake('server', (bytes) => (reply = bytes)).push(Buffer.concat([Buffer.of(3), c1]));
  expect([reply[0], reply.length]).toEqual([3, 3073]);
  return { s1: reply.subarray(1, 1537), s2: reply.subarray(1537) };
}

it('echoes a block with no digest, even one that names a version', () => {
  const c1 = randomBytes(1536);
  const { s1, s2 } = answer(c1);
  expect([s1.readUInt32BE(4), s2]).toEqual([0, c1]);
});

it.each([8, 772])('signs its answer to a digest whose half begins at byte %i', (base) => {
  const c1 = randomBytes(1536);
  const digest = signAround(PLAYER, c1, place(c1, base));
  digest.copy(c1, place(c1, base));
  const { s1, s2 } = answer(c1);
  const at = place(s1, base);
  expect(s1.subarray(at, at + 32)).toEqual(signAround(SERVER, s1, at));
  expect(s2.subarray(-32)).toEqual(sign(sign(Buffer.concat([Buffer.from(SERVER), TAIL]), digest), s2.subarray(0, -32)));
});

it('answers once when bytes come singly, and hands back what follows', () => {
  let answers = 0;
  const handshake = new Handshake('server', () => answers++);
  for (let i = 0; i < 3072; i++) expect(handshake.push(Buffer.of(3))).toBeUndefined();
  expect([handshake.push(Buffer.of(3, 8, 9)), answers]).toEqual([Buffer.of(8, 9), 1]);
});

it.each([
  [0x16, /speaks TLS/],
  [6, /RTMPE/],
  [0x47, /not RTMP/],
])('refuses a first byte of %i at once', (byte, message) => {
  expect(() => new Handshake('server', () => {}).push(Buffer.of(byte))).toThrow(message);
});
