// Made-up media with real parameter sets and frame headers, and a demuxer run that collects everything.
import { audioFrameSamples, concatBytes, createAudioTrack, VideoFramer } from '@eddycast/media';
import { TsDemuxer } from '../src/index.js';

export const hex = (text) => Uint8Array.from(Buffer.from(text, 'hex'));
export const toHex = (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex');

/** Bytes that depend on the seed, and hold no start code or sync word. */
export function filler(size, seed = 0) {
  const bytes = new Uint8Array(size);
  for (let i = 0, x = seed + 1; i < size; i++) bytes[i] = 0x80 + ((x = (Math.imul(x, 1103515245) + 12345) | 0) >>> 26);
  return bytes;
}

export const SETS = {
  h264: ['6764000aacd94426c044000003000400000300c83c489658', '68ebe3cb22c0'].map(hex),
  h264Wide: ['6764000aacd94209b011000003000100000300320f122596', '68ebe3cb22c0'].map(hex),
  h265: [
    '40010c01ffff01600000030090000003000003001e959809',
    '42010101600000030090000003000003001ea020810596566924caf0168080000003008000000c84',
    '4401c172b42240',
  ].map(hex),
};
export const AUD = hex('09f0');

const SLICE_HEADS = { h264: ['419a', '6588'], h265: ['0201d0', '2801af'] };

export const slice = (codec, key, size, seed) => concatBytes([hex(SLICE_HEADS[codec][+key]), filler(size, seed)]);
export const annexB = (...units) => concatBytes(units.flatMap((unit) => [hex('00000001'), unit]));
export const withLengths = (...units) =>
  concatBytes(units.flatMap((unit) => [hex(unit.length.toString(16).padStart(8, '0')), unit]));

const videoTrack = (codec) =>
  new VideoFramer(codec).frame(withLengths(...SETS[codec], slice(codec, true, 9)), 0, 0).track;

export const TRACKS = {
  h264: videoTrack('h264'),
  h265: videoTrack('h265'),
  aac: createAudioTrack('aac', hex('1210')),
  mp3: createAudioTrack('mp3', hex('fffb1400')),
  opus: createAudioTrack('opus', hex('000200000000bb80000000')),
  ac3: createAudioTrack('ac3', hex('101000')),
  eac3: createAudioTrack('eac3', hex('0100200400')),
};

const FRAMES = {
  aac: (size, seed) => filler(size, seed),
  mp3: (_, seed) => concatBytes([hex('fffb1400'), filler(92, seed)]),
  opus: (size, seed) => concatBytes([hex('fc'), filler(size - 1, seed)]),
  ac3: (_, seed) => concatBytes([hex('0b770000004040'), filler(121, seed)]),
  eac3: (_, seed) => concatBytes([hex('0b77003f3480'), filler(122, seed)]),
};

export function picture(codec, dts, { key = false, size = 500, pts = dts, duration = 3000 } = {}) {
  return { track: TRACKS[codec], dts, pts, duration, key, data: withLengths(slice(codec, key, size, dts % 1e6)) };
}

/** Frames of these sizes, where the codec leaves the size free, one after another. */
export function audioFrames(codec, start, sizes) {
  const track = TRACKS[codec];
  return sizes.map((size, index) => {
    const data = FRAMES[codec](size, index + (start % 1e6));
    const time = (n) => start + Math.round((n * audioFrameSamples(track, data) * 90_000) / track.sampleRate);
    return { track, dts: time(index), pts: time(index), duration: time(index + 1) - time(index), key: true, data };
  });
}

/** Pushes the bytes in chunks whose sizes repeat, through a buffer that is spoilt after each push. */
export function demux(bytes, sizes = [Infinity]) {
  const result = { packets: [], announced: [], warnings: [] };
  const demuxer = new TsDemuxer(
    { announce: (kinds) => result.announced.push(kinds), packet: (packet) => result.packets.push(packet) },
    { onWarning: (message) => result.warnings.push(message) },
  );
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const chunk = new Uint8Array(bytes.subarray(at, (at += sizes[turn % sizes.length])));
    demuxer.push(chunk);
    chunk.fill(0x47);
  }
  demuxer.flush();
  return { ...result, video: ofKind(result.packets, 'video'), audio: ofKind(result.packets, 'audio') };
}

export const ofKind = (packets, kind) => packets.filter((packet) => packet.track.kind === kind);

/** Packets in a form that is quick to compare. */
export const summary = (packets) => packets.map(({ dts, pts, key, data }) => `${dts} ${pts} ${key} ${toHex(data)}`);

export const coded = (code, message = /./) => ({
  asymmetricMatch: (error) => error?.name === 'EddycastError' && error.code === code && message.test(error.message),
});
