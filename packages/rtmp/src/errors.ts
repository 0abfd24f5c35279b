import { EddycastError } from '@eddycast/media';

/** The longest delay that a timer takes. */
const MAX_MS = 2 ** 31 - 1;

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

export function connectionLost(cause: Error): EddycastError {
  return new EddycastError('RTMP_CONNECTION_LOST', `The RTMP connection failed: ${cause.message.trim()}`, { cause });
}

/** Returns a duration option, or throws if it is out of range. */
export function checkMs(name: string, value: number, min: number, max = MAX_MS): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  throw new EddycastError('INVALID_ARGUMENT', `${name} must be from ${min} to ${max} ms, not ${String(value)}`);
}
