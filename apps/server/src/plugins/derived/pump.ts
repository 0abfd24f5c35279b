import type { Writable } from 'node:stream';
import { setTimeout as delay } from 'node:timers/promises';
import { EddycastError, type Packet, type TrackSet } from '@eddycast/media';
import { LiveTsMuxer } from '@eddycast/mpegts';
import type { Intake } from './intake.js';

export interface PumpOptions {
  readonly signal: AbortSignal;
  readonly onSkip: () => void;
  /** Called after each write, and gives the milliseconds until the next. The default is 100. */
  readonly pace?: () => number;
}

/** An ffmpeg that is this far behind is spared pictures, and one that is further behind is given up. */
const BEHIND_MS = { skip: 5000, fail: 30_000 };
const MAX_UNREAD_BYTES = 64 << 20;

/**
 * Writes an intake to ffmpeg as MPEG-TS until it is over, and never makes the source wait. While ffmpeg is behind, it
 * gets the sound alone, and pictures again from a key frame.
 */
export async function pump(
  intake: Intake,
  tracks: TrackSet,
  input: Writable,
  { signal, onSkip, pace = () => 100 }: PumpOptions,
): Promise<void> {
  const muxer = new LiveTsMuxer();
  /** When each write that ffmpeg has not read yet was made. */
  const unread: number[] = [];
  let skipping = false;
  while (!intake.drained) {
    const behindMs = performance.now() - (unread[0] ?? Infinity);
    if (behindMs > BEHIND_MS.fail || input.writableLength > MAX_UNREAD_BYTES) {
      throw new EddycastError('FFMPEG_FAILED', 'ffmpeg does not keep up with the stream');
    }
    if (behindMs > BEHIND_MS.skip && !skipping) onSkip();
    skipping ||= behindMs > BEHIND_MS.skip;
    const passes = ({ track, key }: Packet): boolean => {
      if (track.kind === 'audio' || !tracks.video) return tracks[track.kind] !== undefined;
      if (key && behindMs <= BEHIND_MS.skip) skipping = false;
      return !skipping;
    };
    const packets = intake.take().filter(passes);
    if (packets.length > 0) {
      unread.push(performance.now());
      input.write(muxer.mux(tracks, packets), () => unread.shift());
    }
    if (!intake.drained) await delay(pace(), undefined, { signal });
  }
  input.end();
}
