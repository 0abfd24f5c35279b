import { equalBytes } from './bytes.js';
import type { Track } from './model.js';

/** Whether one decoder set-up serves both tracks. Two absent tracks are the same too. */
export function sameTrack(a: Track | undefined, b: Track | undefined): boolean {
  if (a === b) return true;
  return a !== undefined && b !== undefined && a.codec === b.codec && equalBytes(a.config, b.config);
}
