import { TICKS_PER_MS, TICKS_PER_SECOND, type AudioTrack } from '@eddycast/media';
import type { Sample } from './samples.js';
import { silenceOf } from './silence.js';

/** Viewers notice lips from about 45 ms. */
const MAX_SLACK = 40 * TICKS_PER_MS;

/** A stream's audio is never silent for this long without losing its track, so a longer gap is a damaged table. */
const MAX_FILLED = 120 * TICKS_PER_SECOND;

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

/**
 * Gives each audio frame its own length. In a segment's tables only the last has that: the others are stretched over
 * a gap that follows them, or cut short by an overlap.
 */
export function restoreLengths(samples: readonly Sample[]): void {
  const last = samples.findLast(({ track }) => track.kind === 'audio');
  if (!last) return;
  const { track, duration } = last;
  // Opus and E-AC-3 may change their frame length at any time, so only what is far longer is taken for a gap.
  const longest = track.codec === 'opus' || track.codec === 'eac3' ? duration + MAX_SLACK : 0;
  for (const sample of samples) if (sample.track === track && sample.duration > longest) sample.duration = duration;
}

/** Appends a frame that is already on the file's timeline. */
export function addFrame(lane: AudioLane, frame: Sample, out: Sample[]): void {
  const track = frame.track as AudioTrack;
  frame.dts = frame.pts = Math.max(frame.dts, lane.lastDts + TICKS_PER_SECOND / track.sampleRate, 0);
  if (Math.abs(frame.dts - lane.end) > 0.25) fillTo(lane, frame.dts, out);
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
  lane.end = time;
  if (gap > MAX_FILLED) return;
  lane.slack += gap;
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
