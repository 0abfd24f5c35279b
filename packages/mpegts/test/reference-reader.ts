// A plain, strict reader that shares no code with the product. It throws at any breach of ISO 13818-1 that it knows.
import assert from 'node:assert/strict';
import { bitwiseCrc } from './reference-writer.js';

function readTime(bytes, at, prefix) {
  const bits = [...bytes.subarray(at, at + 5)].map((byte) => byte.toString(2).padStart(8, '0')).join('');
  assert.equal(bits.slice(0, 4) + bits[7] + bits[23] + bits[39], `${prefix}111`, 'timestamp markers');
  return parseInt(bits.slice(4, 7) + bits.slice(8, 23) + bits.slice(24, 39), 2);
}

function readPes({ pieces, ...unit }) {
  const bytes = Buffer.concat(pieces);
  assert.equal(bytes.readUIntBE(0, 3), 1, 'PES prefix');
  const length = bytes.readUInt16BE(4);
  assert.ok(length === bytes.length - 6 || (length === 0 && bytes[3] === 0xe0), 'PES length');
  const both = bytes[7] === 0xc0;
  const pts = readTime(bytes, 9, both ? '0011' : '0010');
  const size = 9 + bytes[8];
  const dts = both ? readTime(bytes, 14, '0001') : pts;
  return { ...unit, pts, dts, splitHeader: pieces[0].length < size, payload: bytes.subarray(size) };
}

function readSection({ pieces: [payload], counter }) {
  const section = payload.subarray(1, 4 + (payload.readUInt16BE(2) & 0xfff));
  assert.equal(bitwiseCrc(section), 0, 'section CRC');
  return { counter, version: (section[5] >> 1) & 31, body: section.subarray(8, -4) };
}

export function readStrictly(stream) {
  const bytes = Buffer.from(stream.buffer, stream.byteOffset, stream.length);
  assert.equal(bytes.length % 188, 0, 'whole packets');
  const counters = new Map();
  const open = new Map();
  const units = [];
  const pcrs = [];
  for (let at = 0; at < bytes.length; at += 188) {
    const packet = bytes.subarray(at, at + 188);
    const pid = packet.readUInt16BE(1) & 0x1fff;
    const counter = packet[3] & 15;
    const hasPayload = packet[3] & 0x10 ? 1 : 0;
    assert.equal(packet[0], 0x47, 'sync byte');
    if (counters.has(pid)) assert.equal(counter, (counters.get(pid) + hasPayload) % 16, `counter of PID ${pid}`);
    counters.set(pid, counter);

    const field = packet[3] & 0x20 ? packet.subarray(5, 5 + packet[4]) : undefined;
    const flags = field?.[0] ?? 0;
    const payload = packet.subarray(field ? 5 + field.length : 4);
    assert.equal(payload.length > 0 ? 1 : 0, hasPayload, 'payload flag');
    assert.ok(!field?.subarray(flags & 0x10 ? 7 : 1).some((byte) => byte !== 0xff), 'stuffing');
    if (flags & 0x10) pcrs.push({ pid, time: field.readUInt32BE(1) * 2 + (field[5] >> 7) });
    if (packet[1] & 0x40) {
      open.set(pid, { pid, counter, randomAccess: Boolean(flags & 0x40), pcr: pcrs.at(-1)?.time, pieces: [] });
      units.push(open.get(pid));
    }
    if (hasPayload) open.get(pid).pieces.push(payload);
  }
  const of = (pid) => units.filter((unit) => unit.pid === pid);
  const [pats, pmts] = [of(0).map(readSection), of(0x1000).map(readSection)];
  return { pats, pmts, video: of(0x100).map(readPes), audio: of(0x101).map(readPes), pcrs, counters };
}
