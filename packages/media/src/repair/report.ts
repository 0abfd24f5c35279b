import { TICKS_PER_SECOND } from '../model.js';

/** What was wrong with a stream. Later releases may add kinds. */
export type RepairKind =
  | 'timestamp-jump'
  | 'dts-not-rising'
  | 'pts-jump'
  | 'audio-resync'
  | 'no-key-frame'
  | 'track-missing'
  | 'track-added'
  | 'track-changed'
  | 'track-removed';

export type Report = (kind: RepairKind, message: string) => void;

/** A span of ticks, for messages. */
export function inSeconds(ticks: number): string {
  return `${(ticks / TICKS_PER_SECOND).toFixed(3)} s`;
}
