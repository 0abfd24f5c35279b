import { EddycastError } from '@eddycast/media';

/** Throws unless `condition` holds. */
export function checkArgument(condition: boolean, message: string): asserts condition {
  if (!condition) throw new EddycastError('INVALID_ARGUMENT', message);
}

/** A missing key, such as an unset variable, would otherwise sign with the text `undefined`. */
export function checkKey(key: unknown): asserts key is string {
  checkArgument(typeof key === 'string' && key !== '', 'key must be a string that is not empty');
}

/** A string would otherwise pass for a list of its letters. */
export function checkArray(value: unknown, name: string): void {
  if (!Array.isArray(value)) throw new EddycastError('INVALID_ARGUMENT', `${name} must be an array`);
}

/** The given Unix time, checked, or the present one. */
export function unixSeconds(timestamp: number = Math.floor(Date.now() / 1000)): number {
  checkArgument(Number.isSafeInteger(timestamp) && timestamp >= 0, 'timestamp must be a whole number of Unix seconds');
  return timestamp;
}
