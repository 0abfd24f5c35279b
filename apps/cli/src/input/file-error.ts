import { getSystemErrorMap } from 'node:util';
import { EddycastError, errorMessage } from '@eddycast/media';

/** Says what failed and why, without the system call and paths that Node's message holds. */
export function fileError(what: string, cause: unknown): EddycastError {
  if (cause instanceof EddycastError) return cause;
  const reason = getSystemErrorMap().get((cause as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? errorMessage(cause);
  return new EddycastError('FILE_ERROR', `${what}: ${reason}`, { cause });
}
