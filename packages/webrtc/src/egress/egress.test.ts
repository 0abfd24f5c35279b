import { createAudioTrack } from '@eddycast/media';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { offer, PARAMETER_SETS, pictures } from '../../test/fixtures.js';
import { isRtcp, readRtp } from '../rtp/packet.js';
import { nack, pictureLoss, readRtcp } from '../rtp/rtcp.js';
import { SSRC } from '../sdp/answer.js';
import { chooseOutgoing } from '../sdp/choose.js';
import { readOffer } from '../sdp/offer.js';
import { RtcBroadcast } from './broadcast.js';
import { Viewer } from './viewer.js';

const source = pictures(70, { gop: 60 });
const opus = createAudioTrack('opus', Uint8Array.of(0, 2, 0, 0, 0, 0, 0xbb, 0x80, 0, 0, 0));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function join(broadcast) {
  const [rtp, reports] = [[], []];
  const choices = chooseOutgoing(readOffer(offer('recvonly')), { video: source[0].track, audio: true });
  const send = (data) => (isRtcp(data) ? reports.push(...readRtcp(data)) : rtp.push(readRtp(Buffer.from(data))));
  const viewer = new Viewer(broadcast, choices, send);
  broadcast.add(viewer);
  return { viewer, rtp, reports, stamps: () => rtp.filter(({ marker }) => marker).map(({ timestamp }) => timestamp) };
}

test('a newcomer gets the GOP at a pace, from its parameter sets on, stamped as the present', () => {
  const broadcast = new RtcBroadcast();
  for (const picture of source.slice(0, 50)) broadcast.packet(picture);
  const { rtp, stamps } = join(broadcast);
  vi.advanceTimersByTime(30);
  expect(stamps().length).toBeLessThan(8);
  vi.advanceTimersByTime(1000);
  broadcast.packet(source[69]);
  expect(PARAMETER_SETS.every((set) => rtp[0].payload.includes(set))).toBe(true);
  expect(rtp.map(({ sequence }) => sequence)).toEqual([...rtp.keys()]);
  // 150 kB at the least pace take 300 ms.
  const ms = stamps().map((stamp) => (stamp - source[49].pts) / 90);
  expect([ms.length, ms[0], ms[49], stamps()[50]]).toEqual([51, 4, expect.closeTo(300, -1.5), source[69].pts]);
  expect(ms.every((time, i) => i === 0 || time - ms[i - 1] >= 4)).toBe(true);
});

test('each viewer is sent again what it alone was sent, and no more than as much again', () => {
  const broadcast = new RtcBroadcast();
  const early = join(broadcast);
  for (const picture of source.slice(0, 60)) broadcast.packet(picture);
  const late = join(broadcast);
  for (const picture of source.slice(60)) broadcast.packet(picture);
  vi.advanceTimersByTime(1000);
  expect(late.stamps().length).toBeLessThan(15);
  for (const { viewer, rtp } of [early, late]) {
    const { length } = rtp;
    viewer.receive(nack(SSRC.video, [length - 2, length + 5]));
    expect(rtp.slice(length)).toEqual([rtp[length - 2]]);
    for (let i = 0; i < 500; i++) viewer.receive(nack(SSRC.video, [1]));
    expect(rtp).toHaveLength(2 * length);
  }
});

test('reports put both tracks on one clock, and requests for a key frame are passed on', () => {
  const broadcast = new RtcBroadcast();
  const asked = (broadcast.onKeyFrameRequest = vi.fn());
  const { viewer, rtp, reports } = join(broadcast);
  broadcast.packet(source[60]);
  vi.advanceTimersByTime(1000);
  broadcast.packet({ track: opus, dts: 225_000, pts: 225_000, duration: 1800, key: true, data: Uint8Array.of(0xfc) });
  expect(rtp.at(-1)).toMatchObject({ ssrc: SSRC.audio, payloadType: 111, timestamp: 120_000 });
  expect(reports.slice(1).map(({ ssrc, timestamp }) => [ssrc, timestamp])).toEqual([
    [SSRC.video, 3 * 90_000],
    [SSRC.audio, 3 * 48_000],
  ]);
  viewer.receive(pictureLoss(SSRC.video));
  expect(asked).toHaveBeenCalledTimes(2);
});
