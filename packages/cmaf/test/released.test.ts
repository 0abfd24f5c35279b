import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSegmentFile } from '../src/index.js';
import { audioPacket, audioTracks, videoTracks } from './segments.js';

const video = videoTracks.h264;
const audio = audioTracks['mpeg-1 mp3'];
const START = 50_000 * 90_000;
const picture = (index, delay, key) => {
  const dts = START + index * 3000;
  return { track: video, dts, pts: dts + delay, duration: 3000, key, data: Uint8Array.of(0, 0, 0, 1, index) };
};
const frame = (sample) => audioPacket(audio, 50_000 * 44_100 + sample);

/** What `stored-segment.mp4` holds. Neither may change: the first release wrote that file. */
const releasedSegment = {
  tracks: { video, audio },
  parts: [
    { index: 41, packets: [picture(0, 3000, true), frame(0), frame(1152), picture(1, -3000, false)] },
    { index: 42, packets: [] },
    { index: 43, packets: [frame(9000)] },
  ],
};

it('reads a segment that the first release stored', () => {
  expect(readSegmentFile(readFileSync(new URL('stored-segment.mp4', import.meta.url)))).toEqual(releasedSegment);
});
