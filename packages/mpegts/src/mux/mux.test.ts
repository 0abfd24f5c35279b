import { concatBytes, createAudioTrack } from '@eddycast/media';
import { describe, expect, test } from 'vitest';
import { annexB, AUD, audioFrames, coded, demux, hex, picture, SETS, slice, toHex } from '../../test/fixtures.js';
import { TRACKS, withLengths } from '../../test/fixtures.js';
import { readStrictly } from '../../test/reference-reader.js';
import { muxTs, TS_TIME_OFFSET } from '../index.js';

const { h264, h265, aac, opus } = TRACKS;
const mux = (tracks, ...parts) => muxTs({ tracks, parts: parts.map((packets, index) => ({ index, packets })) });
const read = (tracks, ...parts) => readStrictly(mux(tracks, ...parts));
const steps = (pcrs) => pcrs.slice(1).map(({ time }, index) => time - pcrs[index].time);

describe('pictures', () => {
  test.each([
    ['h264', AUD],
    ['h265', hex('460150')],
  ])('%s gets a delimiter, and parameter sets on key frames', (codec, delimiter) => {
    const packets = [picture(codec, 0, { key: true }), picture(codec, 3000)];
    const { video } = read({ video: TRACKS[codec] }, packets);
    expect(video.map(({ payload, randomAccess }) => [toHex(payload), randomAccess])).toEqual([
      [toHex(annexB(delimiter, ...SETS[codec], packets[0].data.subarray(4))), true],
      [toHex(annexB(delimiter, packets[1].data.subarray(4))), false],
    ]);
  });

  test('a delimiter and parameter sets that are there already are not doubled', () => {
    const units = [AUD, ...SETS.h264, slice('h264', true, 50)];
    const { video } = read({ video: h264 }, [{ ...picture('h264', 0, { key: true }), data: withLengths(...units) }]);
    expect(toHex(video[0].payload)).toBe(toHex(annexB(...units)));
  });

  test("every size around the kernel's window, and one far beyond it, comes out whole", () => {
    const sizes = [...Array.from({ length: 40 }, (_, n) => 65_490 + n), 128_050, 128_100, 3_000_000];
    for (const size of sizes) {
      const packet = picture('h264', 0, { size });
      const { payload } = read({ video: h264 }, [packet]).video[0];
      expect(payload.equals(annexB(AUD, packet.data.subarray(4))), `${size} bytes`).toBe(true);
    }
  });

  test.each([
    [0, -3000],
    [2 ** 33 - TS_TIME_OFFSET - 1, 3000],
    [2 ** 53 - 1, -1],
  ])('DTS %d with a composition offset of %d is exact modulo 2^33', (dts, offset) => {
    const wrapped = (time) => Number(BigInt.asUintN(33, BigInt(time) + BigInt(TS_TIME_OFFSET)));
    const { video } = read({ video: h264 }, [picture('h264', dts, { pts: dts + offset })]);
    expect(video[0]).toMatchObject({ dts: wrapped(dts), pts: wrapped(dts + offset), pcr: wrapped(dts - 45_000) });
  });
});

describe('audio', () => {
  test('frames are grouped, and a gap starts a new PES packet', () => {
    const packets = [...audioFrames('aac', 0, [100, 100, 100]), ...audioFrames('aac', 6300, [100, 100])];
    const { audio } = read({ video: h264, audio: aac }, packets);
    expect(audio.map(({ pts, payload }) => [pts - TS_TIME_OFFSET, payload.length / 107])).toEqual([
      [0, 3],
      [6300, 2],
    ]);
  });

  test('padding splits a PES header only if nothing else is left', () => {
    expect(read({ audio: opus }, audioFrames('opus', 0, [12])).audio[0].splitHeader).toBe(false);
    const bytes = mux({ audio: opus }, audioFrames('opus', 0, [1]));
    expect(readStrictly(bytes).audio[0].splitHeader).toBe(true);
    expect(demux(bytes).audio.map(({ data }) => toHex(data))).toEqual(['fc']);
  });

  test('padding moves to earlier PES packets if the last is small', () => {
    const { audio } = read({ audio: opus }, [...audioFrames('opus', 0, [99]), ...audioFrames('opus', 9000, [1])]);
    expect(audio.map(({ splitHeader }) => splitHeader)).toEqual([false, false]);
  });
});

describe('the clock', () => {
  test('runs on through parts that have no picture, at one picture a second', () => {
    const frames = audioFrames('aac', 0, Array(86).fill(50));
    const pictures = [0, 90_000].map((dts) => picture('h264', dts, { key: true, duration: 90_000 }));
    const all = [...pictures, ...frames].sort((a, b) => a.dts - b.dts);
    const parts = [0, 1, 2, 3, 4, 5].map((n) => all.filter(({ dts }) => Math.floor(dts / 30_000) === n));
    const { pcrs } = read({ video: h264, audio: aac }, ...parts);
    expect(pcrs.at(-1).time - pcrs[0].time).toBeGreaterThan(170_000);
    expect(steps(pcrs).filter((step) => step <= 0 || step > 9000)).toEqual([]);
    expect(new Set(pcrs.map(({ pid }) => pid))).toEqual(new Set([0x100]));
  });

  test('is on the audio if there is no video', () => {
    const { pcrs, pmts } = read({ audio: aac }, audioFrames('aac', 0, Array(40).fill(50)));
    expect(pmts[0].body.readUInt16BE(0) & 0x1fff).toBe(0x101);
    expect(Math.max(...steps(pcrs))).toBeLessThanOrEqual(9000);
  });

  test('does not fill a jump of days', () => {
    expect(mux({ video: h264 }, [picture('h264', 0), picture('h264', 2 ** 40)]).length).toBe(18 * 188);
  });
});

describe('tables', () => {
  test('each set of codecs has a PMT version of its own', () => {
    const audio = [undefined, ...Object.values(TRACKS).filter(({ kind }) => kind === 'audio')];
    const sets = [undefined, h264, h265].flatMap((video) => audio.map((track) => ({ video, audio: track })));
    expect(new Set(sets.map((tracks) => read(tracks, []).pmts[0].version)).size).toBe(18);
  });

  test('an empty part is its tables, counted by its index', () => {
    const bytes = muxTs({ tracks: { video: h264 }, parts: [{ index: 2 ** 40 + 21, packets: [] }] });
    expect(bytes.length).toBe(376);
    expect(readStrictly(bytes)).toMatchObject({ pats: [{ counter: 5 }], pmts: [{ counter: 5 }] });
    expect(muxTs({ tracks: {}, parts: [] }).length).toBe(0);
  });
});

test('memory that is lent is used if the output fits, and gives the same bytes', () => {
  const packets = [picture('h264', 0, { key: true }), ...audioFrames('aac', 0, [50])];
  const media = { tracks: { video: h264, audio: aac }, parts: [{ index: 2, packets }] };
  const fresh = muxTs(media);
  for (const spare of [-1, 0, 9]) {
    const into = new Uint8Array(5 + fresh.length + spare).fill(0xff).subarray(5);
    const result = muxTs(media, { into });
    expect([toHex(result), result.buffer === into.buffer]).toEqual([toHex(fresh), spare >= 0]);
  }
});

test('the checker notices counters that do not join', () => {
  const part = mux({ video: h264 }, [picture('h264', 0)]);
  expect(() => readStrictly(concatBytes([part, part]))).toThrow('counter of PID 0');
});

test.each([
  ['a packet with no track', { audio: aac }, picture('h264', 0), 'INVALID_ARGUMENT'],
  ['a time that is no number', { video: h264 }, picture('h264', NaN), 'INVALID_ARGUMENT'],
  ['a NAL unit that overruns', { video: h264 }, { ...picture('h264', 0), data: hex('ff00000165') }, 'INVALID_ARGUMENT'],
  ['a huge audio frame', { audio: opus }, audioFrames('opus', 0, [70_000])[0], 'LIMIT_EXCEEDED'],
  [
    'an Opus mapping that has no code',
    { audio: createAudioTrack('opus', hex('000400000000bb80000002040000010203')) },
    audioFrames('opus', 0, [9])[0],
    'UNSUPPORTED_CODEC',
  ],
])('refuses %s', (_, tracks, packet, code) => {
  expect(() => mux(tracks, [packet])).toThrow(coded(code));
});
