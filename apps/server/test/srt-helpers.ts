import { findSrt } from '@eddycast/srt';

/** Whether there is a libsrt. In CI there must be. */
export function hasSrt() {
  try {
    return Boolean(findSrt());
  } catch (error) {
    if (process.env.CI === 'true') throw error;
    return false;
  }
}
