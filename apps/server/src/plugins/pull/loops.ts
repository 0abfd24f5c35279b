import { randomBytes } from 'node:crypto';
import type { AccessRequest } from '../../core/access.js';

// Each connection of a pull has a mark. Its user agent carries that, and the marks of the pulls that its stream feeds.
// A stream that is asked for with its own pull's mark would feed itself, through however many servers.

const MAX_MARKS = 16;

export const newMark = (): string => randomBytes(6).toString('hex');

/** Adds marks to a list, which keeps the newest. */
export const withMarks = (marks: readonly string[], more: readonly string[]): string[] =>
  [...new Set([...more, ...marks])].slice(0, MAX_MARKS);

export const userAgentWith = (marks: readonly string[]): string => `Eddycast (pull ${marks.join(' ')})`;

/** The marks of a viewer who is a pull. */
export function marksOf({ headers }: AccessRequest): string[] {
  return (
    /^Eddycast \(pull ([\da-f]{12}(?: [\da-f]{12}){0,31})\)/.exec(headers['user-agent'] ?? '')?.[1]!.split(' ') ?? []
  );
}
