import { EddycastError } from '@eddycast/media';

/** The longest delay that a timer takes. */
const MAX_MS = 2 ** 31 - 1;

export function asError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown));
}

/** A socket's error in a few words. OpenSSL's own message is a line of codes and source paths. */
export function describeSocketError(error: Error): string {
  // When several addresses were tried, the error is a list with no message of its own.
  if (error instanceof AggregateError) return describeSocketError(asError(error.errors[0]));
  return 'library' in error && 'reason' in error ? `TLS error: ${String(error.reason)}` : error.message;
}

/** Returns a duration option, or throws if it is out of range. */
export function checkMs(name: string, value: number, min: number, max = MAX_MS): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  throw new EddycastError('INVALID_ARGUMENT', `${name} must be from ${min} to ${max} ms, not ${String(value)}`);
}
