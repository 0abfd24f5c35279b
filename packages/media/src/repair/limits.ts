import { TICKS_PER_SECOND } from '../model.js';

/** The longest step forward that is a pause and not a jump. It is also how far apart two tracks may start. */
export const MAX_PAUSE = 10 * TICKS_PER_SECOND;

/** The longest step back that is jitter and not a jump. */
export const MAX_BACKSTEP = TICKS_PER_SECOND / 2;

/** How long one track may run without the other before that one counts as gone. */
export const MAX_SILENCE = 10 * TICKS_PER_SECOND;

/** How much of a step counts towards the other track's silence: a pause of both tracks is the silence of neither. */
export function runningTime(step: number): number {
  return Math.min(step, TICKS_PER_SECOND);
}
