import { expect, it } from 'vitest';
import { Looper } from './looper.js';

const video = { kind: 'video' };
const audio = { kind: 'audio' };

/** The times of each kind after some passes over pictures at 30 fps, in whole milliseconds, and 48 kHz AAC. */
function loop({ passes, pictures, frames, videoStart = 0, audioStart = 0 }) {
  const looper = new Looper();
  const events = [];
  const add = (track, dts, duration) => {
    looper.packet({ track, dts, pts: dts, duration });
    events.push(...looper.take());
  };
  for (let pass = 0; pass < passes; pass++) {
    looper.tracks({ video, audio });
    for (let n = 0; n < frames; n++) add(audio, audioStart + n * 1920, 1920);
    for (let n = 0; n < pictures; n++) add(video, videoStart + Math.round((n * 100) / 3) * 90, 0);
    events.push(...looper.endPass().events);
  }
  const times = (track) => events.filter(({ packet }) => packet?.track === track).map(({ packet }) => packet.dts);
  return { video: times(video), audio: times(audio) };
}

const steps = (times) => new Set(times.slice(1).map((time, i) => time - times[i]));

it('joins tracks of equal length with no gap in either, from the earlier start', () => {
  const times = loop({ passes: 20, pictures: 240, frames: 375, videoStart: -6000, audioStart: 0 });
  expect([times.video[0], times.audio[0]]).toEqual([0, 6000]);
  expect(steps(times.audio)).toEqual(new Set([1920]));
  expect(steps(times.video)).toEqual(new Set([2970, 3060]));
});

it.each([
  [60, 80],
  [60, 110],
])('keeps %i pictures and %i audio frames in step', (pictures, frames) => {
  const times = loop({ passes: 50, pictures, frames, videoStart: 900_000, audioStart: 900_500 });
  expect(times.audio[49 * frames] - times.video[49 * pictures]).toBe(500);
  expect(Math.min(...steps(times.audio))).toBe(1920);
  expect(Math.min(...steps(times.video))).toBeGreaterThan(2900);
});

it('does not wait for ever for a track that never begins', () => {
  const looper = new Looper();
  looper.tracks({ video, audio });
  for (let n = 0; n < 500; n++) looper.packet({ track: audio, dts: n * 1920, pts: n * 1920, duration: 1920 });
  expect(looper.take()).toHaveLength(501);
});
