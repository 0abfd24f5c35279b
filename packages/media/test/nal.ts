/** Bytes from a string of ones and zeros, in which spaces are ignored. */
export function fromBits(bits) {
  const bytes = bits.replaceAll(' ', '').match(/.{1,8}/g) ?? [];
  return Uint8Array.from(bytes, (byte) => parseInt(byte.padEnd(8, '0'), 2));
}

export const u = (value, width) => value.toString(2).padStart(width, '0');
export const ue = (value) => u(value + 1, 2 * (value + 1).toString(2).length - 1);
export const se = (value) => ue(value > 0 ? 2 * value - 1 : -2 * value);
export const fromHex = (text) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));
export const join = (...chunks) => new Uint8Array(Buffer.concat(chunks.map((chunk) => Uint8Array.from(chunk))));

/** A NAL unit from its header and fields, with a stop bit and emulation prevention. */
export function nal(header, ...fields) {
  const bytes = [...header];
  for (const byte of fromBits(`${fields.join('')}1`)) {
    if (byte <= 3 && bytes.at(-1) === 0 && bytes.at(-2) === 0) bytes.push(3);
    bytes.push(byte);
  }
  return Uint8Array.from(bytes);
}

export const annexB = (...units) => join(...units.flatMap((unit) => [[0, 0, 0, 1], unit]));

export function withLengths(size, ...units) {
  return join(...units.flatMap((unit) => [fromBits(u(unit.length, size * 8)), unit]));
}

export const sample = (...units) => withLengths(4, ...units);

export function unitsOf(data) {
  const units = [];
  for (let at = 0; at < data.length; at += 4 + units.at(-1).length) {
    const length = new DataView(data.buffer, data.byteOffset).getUint32(at);
    if (at + 4 + length > data.length) throw new Error('A NAL unit overruns its packet');
    units.push(data.subarray(at + 4, at + 4 + length));
  }
  return units;
}

const filling = (size) => '10101010'.repeat(size);
const messageBits = (messages) =>
  messages.flatMap(([type, payload]) => {
    const size = [...Array(Math.floor(payload.length / 255)).fill(255), payload.length % 255];
    return [type, ...size, ...payload].map((byte) => u(byte, 8));
  });

/** The least that each kind of unit needs. Pictures are 48 high and `width` wide. */
export const H264 = {
  codec: 'h264',
  vps: () => [],
  sps: (width = 64, id = 0) =>
    nal([0x67, 66, 0xc0, 30], ue(id), ue(0), ue(2), ue(1), 0, ue(width / 16 - 1), ue(2), '1100'),
  pps: (id = 0, sps = 0, variant = 0) => nal([0x68], ue(id), ue(sps), ue(variant)),
  idr: (pps = 0) => nal([0x65], ue(0), ue(7), ue(pps), filling(20)),
  intra: () => nal([0x41], ue(0), ue(7), ue(0), filling(20)),
  inter: () => nal([0x41], ue(0), ue(5), ue(0), filling(20)),
  sei: (...messages) => nal([0x06], ...messageBits(messages)),
  delimiter: Uint8Array.of(0x09, 0xf0),
  filler: Uint8Array.of(0x0c, 0xff, 0xff, 0x80),
  record: (units, lengthSize = 4) =>
    join(
      [1, 66, 0xc0, 30, 0xfb + lengthSize, 0xe1],
      withLengths(2, units[0]),
      [units.length - 1],
      withLengths(2, ...units.slice(1)),
    ),
};

const MAIN_PROFILE = [u(1, 8), u(0x60000000, 32), u(0xb0, 8), u(0, 40), u(93, 8)].join('');

export const H265 = {
  codec: 'h265',
  vps: () => [nal([0x40, 1], u(0, 4), filling(3))],
  sps: (width = 64, id = 0) => nal([0x42, 1], u(1, 8), MAIN_PROFILE, ue(id), ue(1), ue(width), ue(48), 0, ue(0), ue(0)),
  pps: (id = 0, sps = 0, variant = 0) => nal([0x44, 1], ue(id), ue(sps), ue(variant)),
  idr: (pps = 0, type = 19) => nal([type << 1, 1], '10', ue(pps), filling(20)),
  inter: () => nal([0x02, 1], '1', ue(0), filling(20)),
  sei: (...messages) => nal([0x4e, 1], ...messageBits(messages)),
  delimiter: Uint8Array.of(0x46, 1, 0x50),
  filler: Uint8Array.of(0x4c, 1, 0xff, 0x80),
  record: (units, lengthSize = 4) =>
    join(
      [1],
      new Uint8Array(20),
      [lengthSize - 1, units.length],
      ...units.flatMap((unit) => [[unit[0] >> 1, 0, 1], withLengths(2, unit)]),
    ),
};

export const CAPTION = [4, [...fromHex('b5 0031 47413934 03 c1ff fc9420 ff')]];
export const RECOVERY = [6, [0x84]];
