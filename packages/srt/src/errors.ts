import { EddycastError } from '@eddycast/media';
import type { Failure } from './messages.js';

/** A refusal at the handshake, with the code `SRT_REJECTED`. */
export class SrtRejection extends EddycastError {
  /** Below 1000 it is libsrt's own. From there, SRT's access control guidelines use 1000 plus an HTTP status. */
  readonly reason: number;

  constructor(reason: number, message: string) {
    super('SRT_REJECTED', message);
    this.reason = reason;
  }
}

export function toError({ code, message, reason }: Failure, context: string): EddycastError {
  const text = `${context}: ${message}`;
  return reason === undefined ? new EddycastError(code, text) : new SrtRejection(reason, text);
}
