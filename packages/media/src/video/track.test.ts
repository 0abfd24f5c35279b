import { expect, test } from 'vitest';
import { H264, H265, nal, se, ue } from '../../test/nal.js';
import { createVideoTrack, parameterSets, sameTrack } from '../index.js';

test('an interlaced, cropped SPS with scaling lists and a picture order cycle', () => {
  const fullList = (size) => `1${se(1).repeat(size)}`;
  const endsEarly = `1${se(2)}${se(-10)}`;
  const lists = [fullList(16), 0, endsEarly, 0, 0, `1${se(-8)}`, fullList(64), 0];
  const order = [ue(1), 0, se(-1), se(2), ue(2), se(4), se(-70_000)];
  const frame = [ue(4), 0, ue(119), ue(33), '011', 1, ue(1), ue(3), ue(0), ue(2)];
  const sps = nal([0x67, 100, 0, 40], ue(0), ue(1), ue(0), ue(0), '01', ...lists, ue(0), ...order, ...frame);
  const track = createVideoTrack('h264', H264.record([sps, H264.pps()]));
  expect(track).toMatchObject({ kind: 'video', codecString: 'avc1.640028', width: 1912, height: 1080 });
});

test.each([
  [H264, 'avc1.42c01e'],
  [H265, 'hvc1.1.6.L93.B0'],
])('a record is copied and set to 4-byte lengths (%#)', ({ codec, vps, sps, pps, record }, codecString) => {
  const sets = [...vps(), sps(), pps(), pps(1)];
  const config = Buffer.from(record(sets, 2));
  const track = createVideoTrack(codec, config);
  config.fill(0);
  expect(track).toMatchObject({ codecString, config: record(sets, 4) });
  expect(parameterSets(track)).toEqual(sets);
  expect(parameterSets(track)).toBe(parameterSets(track));
});

test('parameter sets come in decoding order, whatever the order of the record', () => {
  const sets = [...H265.vps(), H265.sps(), H265.pps()];
  expect(parameterSets(createVideoTrack('h265', H265.record([H265.sei([5, [1]]), ...sets.toReversed()])))).toEqual(
    sets,
  );
});

test.each([
  ['h264', new Uint8Array(), 'INVALID_CODEC_HEADER', 'avcC record: it ends too soon'],
  ['h265', H265.record([H265.pps()]), 'INVALID_CODEC_HEADER', 'no SPS'],
  ['h265', H265.record([H265.sps(0)]), 'INVALID_CODEC_HEADER', '0x48'],
  ['av1', new Uint8Array(), 'UNSUPPORTED_CODEC', 'av1'],
])('a bad %s record is refused (%#)', (codec, config, code, words) => {
  expect(() => createVideoTrack(codec, config)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(words) }),
  );
});

test('tracks are the same if their configs are', () => {
  const track = (width) => createVideoTrack('h264', H264.record([H264.sps(width), H264.pps()]));
  expect([sameTrack(track(64), track(64)), sameTrack(undefined, undefined)]).toEqual([true, true]);
  expect([sameTrack(track(64), track(80)), sameTrack(track(64), undefined)]).toEqual([false, false]);
});
