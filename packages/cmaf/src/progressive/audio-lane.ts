import { TICKS_PER_MS, TICKS_PER_SECOND, type AudioTrack } from '@eddycast/media';
import type { Sample } from './samples.js';
import { silenceOf } from './silence.js';

/** Viewers notice lips from about 45 ms. */
const MAX_SLACK = 40 * TICKS_PER_MS;

/** Where a file's audio has got to. Times are in ticks of the file. */
export interface AudioLane {
  track: AudioTrack | undefined;
  lastDts: number;
  /** -Infinity before the first frame. */
  end: number;
  /** How far the timestamps have run ahead of the sound that there is. */
  slack: number;
}

/** The nearest time that is a whole number of samples. */
export function onSample(ticks: number, { sampleRate }: AudioTrack): number {
  const unit = TICKS_PER_SECOND / sampleRate;
  return Math.round(ticks / unit) * unit;
}

/** Appends a frame that is already on the file's timeline. */
export function addFrame(lane: AudioLane, frame: Sample, out: Sample[]): void {
  const track = frame.track as AudioTrack;
  frame.dts = frame.pts = Math.max(frame.dts, lane.lastDts + TICKS_PER_SECOND / track.sampleRate, 0);
  if (Math.abs(frame.dts - lane.end) > 0.25) fillTo(lane, frame.dts, out);
  // A stored frame is stretched over a gap that follows it.
  frame.duration = silenceOf(track)?.duration ?? frame.duration;
  lane.track = track;
  lane.lastDts = frame.dts;
  lane.end = frame.dts + frame.duration;
  out.push(frame);
}

/**
 * Covers a gap with silent frames. Chromium plays frames back to back whatever their timestamps, so a gap that is
 * only stated would put the sound ahead of the picture for the rest of the file.
 */
export function fillTo(lane: AudioLane, time: number, out: Sample[]): void {
  const { track, end } = lane;
  const silence = track && silenceOf(track);
  if (!silence || end === -Infinity) return;
  const gap = time - end;
  lane.slack += gap;
  lane.end = time;
  if (lane.slack <= MAX_SLACK) return;

  // Earlier gaps are made up for by crowding this one, with frames of half their length at the least.
  const count = Math.min(Math.round(lane.slack / silence.duration), Math.floor((2 * gap) / silence.duration));
  const step = Math.min(silence.duration, gap / count);
  for (let index = 0; index < count; index++) {
    const dts = (lane.lastDts = onSample(end + index * step, track));
    out.push({ track, dts, pts: dts, duration: step, key: true, offset: 0, size: 0, prefix: silence.data });
    lane.slack -= silence.duration;
  }
}
