// What encoders do inside PES packets.
import { adtsHeader, concatBytes, createAudioTrack } from '@eddycast/media';
import { describe, expect, test } from 'vitest';
import { annexB, AUD, audioFrames, coded, demux, filler, hex, SETS, slice, toHex } from './fixtures.js';
import { TRACKS, withLengths } from './fixtures.js';
import { AUDIO, ReferenceWriter, VIDEO } from './reference-writer.js';

const WRAP = 2 ** 33;
const key = [...SETS.h264, slice('h264', true, 300)];
const delta = (seed) => slice('h264', false, 300, seed);
const adts = (seed, track = TRACKS.aac) => concatBytes([adtsHeader(track, 100), filler(100, seed)]);
const start = () => new ReferenceWriter().tables([0x1b, VIDEO], [0x0f, AUDIO]);
const times = (packets) => packets.map(({ dts }) => dts);
const contents = (packets) => packets.map(({ data }) => toHex(data));
const pictures = (...all) => all.map((units) => toHex(withLengths(...units)));

/** One PES packet for each entry: its NAL units, and its header fields. */
function video(...entries) {
  const writer = start();
  for (const [units, fields] of entries) writer.pes(VIDEO, Array.isArray(units) ? annexB(...units) : units, fields);
  return demux(writer.bytes()).video;
}

describe('times', () => {
  test('PTS and DTS wrap separately', () => {
    const stamps = [
      { dts: WRAP - 6000, pts: WRAP - 3000 },
      { dts: WRAP - 3000, pts: WRAP + 6000 },
      { dts: WRAP + 1000, pts: WRAP - 1000 },
    ];
    expect(video(...stamps.map((stamp) => [key, stamp]))).toMatchObject(stamps);
  });

  test('a track that starts after the wrap stays with one that started before it', () => {
    const writer = start().pes(VIDEO, annexB(...key), { pts: WRAP - 100 });
    const result = demux(writer.pes(AUDIO, adts(), { pts: 100 }).bytes());
    expect([times(result.video), times(result.audio)]).toEqual([[WRAP - 100], [WRAP + 100]]);
  });

  test('days of stream keep counting', () => {
    const stamps = Array.from({ length: 12 }, (_, n) => n * 2 ** 31);
    expect(times(video(...stamps.map((pts) => [key, { pts }])))).toEqual(stamps);
  });

  test('outliers, equal times and falling times are left for repair', () => {
    const stamps = [0, 3000, 900_000_000, 6000, 6000, 5000];
    expect(times(video(...stamps.map((pts) => [key, { pts }])))).toEqual(stamps);
  });

  test('pictures that share a PES packet, or have no PTS, are spaced evenly', () => {
    const result = video([[...key, delta(1)], { pts: 0 }], [[delta(2)]], [[delta(3)], { pts: 10_800 }], [[delta(4)]]);
    expect(times(result)).toEqual([0, 3600, 7200, 10_800, 14_400]);
    expect(contents(result)).toEqual(pictures(key, [delta(1)], [delta(2)], [delta(3)], [delta(4)]));
  });

  test('frames before the first PTS are timed back from it', () => {
    expect(times(video([key], [[delta(1)], { pts: 50_000 }]))).toEqual([47_000, 50_000]);
    const writer = start().pes(AUDIO, adts(1)).pes(AUDIO, adts(2), { pts: 50_000 }).pes(AUDIO, adts(3));
    expect(times(demux(writer.bytes()).audio)).toEqual([47_910, 50_000, 52_090]);
  });
});

describe('pictures', () => {
  const sei = hex('06050288880080');
  const laterSlice = concatBytes([hex('4140'), filler(40)]);

  test('units before a slice join its picture, even from a PES packet of their own', () => {
    const result = video([key, { pts: 0 }], [[AUD, sei], { pts: 3000 }], [[delta(1)]], [[laterSlice], { pts: 3000 }]);
    expect(contents(result)).toEqual(pictures(key, [sei, delta(1), laterSlice]));
    expect(times(result)).toEqual([0, 3000]);
  });

  test('a PPS between two slices does not split their picture', () => {
    const units = [delta(1), SETS.h264[1], laterSlice];
    expect(contents(video([key, { pts: 0 }], [units, { pts: 3000 }]))).toEqual(pictures(key, units));
  });

  test('a delimiter may trail its PES packet', () => {
    const result = video([[...key, AUD], { pts: 0 }], [[delta(1), AUD], { pts: 1000 }], [[delta(2)], { pts: 7000 }]);
    expect(times(result)).toEqual([0, 1000, 7000]);
  });

  test('a PTS belongs to the first picture that starts in its PES packet', () => {
    const first = annexB(...key);
    const rest = concatBytes([first.subarray(-50), hex('000001'), delta(1)]);
    const result = video([first.subarray(0, -50), { pts: 0 }], [rest, { pts: 1234 }]);
    expect([times(result), contents(result)]).toEqual([[0, 1234], pictures(key, [delta(1)])]);
  });

  test('a stream may start in the middle of a picture', () => {
    const result = video([concatBytes([filler(30), annexB(laterSlice)]), { pts: 0 }], [key, { pts: 3000 }]);
    expect([times(result), contents(result)]).toEqual([[3000], pictures(key)]);
  });

  test('a length that overflowed cuts nothing, and padding after a true one is dropped', () => {
    const large = slice('h264', false, 70_000);
    const padded = concatBytes([annexB(delta(1)), hex('ffffff')]);
    const result = video([key, { pts: 0 }], [[large], { pts: 1 }], [padded, { pts: 2, length: padded.length - 3 }]);
    expect(contents(result)).toEqual(pictures(key, [large], [delta(1)]));
  });

  test('a recovery point is a key frame', () => {
    const result = video([key, { pts: 0 }], [[delta(1)], { pts: 1 }], [[hex('060601c480'), delta(2)], { pts: 2 }]);
    expect(result.map((packet) => packet.key)).toEqual([true, false, true]);
  });

  test('a repeated SPS keeps the track, and a new one replaces it', () => {
    const wide = [...SETS.h264Wide, slice('h264', true, 9)];
    const tracks = video([key, { pts: 0 }], [key, { pts: 1 }], [wide, { pts: 2 }]).map(({ track }) => track);
    expect(tracks[1]).toBe(tracks[0]);
    expect(tracks.map(({ width }) => width)).toEqual([64, 64, 128]);
  });

  test('one of over 16 MiB is refused', () => {
    const writer = start().pes(VIDEO, annexB(...key, slice('h264', false, 184 * 15)), { pts: 0, length: null });
    const more = new ReferenceWriter().unit(VIDEO, filler(184 * 17)).packets.slice(1);
    more.forEach((packet, n) => (packet[3] = 0x10 + ((writer.packets.at(-1)[3] + 1 + n) & 15)));
    const bytes = concatBytes([writer.bytes(), ...Array(5800).fill(concatBytes(more))]);
    expect(() => demux(bytes)).toThrow(coded('LIMIT_EXCEEDED', /16 MiB/));
  });
});

describe('audio frames', () => {
  test('may straddle PES packets, whose PTS is that of the first frame to start in them', () => {
    const stream = concatBytes([adts(1), adts(2), adts(3)]);
    for (const cut of [108, 112, 150, 214]) {
      const writer = start().pes(AUDIO, stream.subarray(0, cut), { pts: 0 });
      const { audio } = demux(writer.pes(AUDIO, stream.subarray(cut), { pts: 9000 }).bytes());
      expect(times(audio)).toEqual([0, 2090, 9000]);
      expect(contents(audio)).toEqual([1, 2, 3].map((seed) => toHex(filler(100, seed))));
    }
  });

  test('are timed by samples, so that rounding does not add up', () => {
    const stream = concatBytes(Array(442).fill(adts()));
    expect(demux(start().pes(AUDIO, stream, { pts: 0 }).bytes()).audio.at(-1).pts).toBe(921_600);
  });

  test('are found after junk that holds a false sync word', () => {
    const stream = concatBytes([adts(1), filler(5), adts(9).subarray(0, 20), adts(2), adts(3)]);
    const { audio, warnings } = demux(start().pes(AUDIO, stream, { pts: 0 }).bytes());
    expect(contents(audio)).toEqual([1, 2, 3].map((seed) => toHex(filler(100, seed))));
    expect(warnings).toHaveLength(1);
  });

  test('bring a new track when their format changes', () => {
    const mono = createAudioTrack('aac', hex('1188'));
    const stream = concatBytes([adts(1), adts(2), adts(3, mono), adts(4, mono)]);
    const { audio } = demux(start().pes(AUDIO, stream, { pts: 0 }).bytes());
    expect(audio.map(({ track }) => track.sampleRate)).toEqual([44_100, 44_100, 48_000, 48_000]);
    expect(audio[1].track).toBe(audio[0].track);
  });

  test('of E-AC-3 keep their dependent substream, even in another PES packet', () => {
    const [{ data }] = audioFrames('eac3', 0, [0]);
    const dependent = concatBytes([hex('0b77403f34800000'), filler(120)]);
    const writer = new ReferenceWriter().tables([0x87, AUDIO]);
    for (const pts of [0, 2880]) writer.pes(AUDIO, data, { pts }).pes(AUDIO, dependent, { pts });
    const { audio } = demux(writer.bytes(), [188]);
    expect(contents(audio)).toEqual(Array(2).fill(toHex(data) + toHex(dependent)));
    expect(times(audio)).toEqual([0, 2880]);
  });
});
