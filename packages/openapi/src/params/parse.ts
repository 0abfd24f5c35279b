import type { z } from 'zod';
import type { ParamsSchema } from '../action.js';
import { invalidParameter, missingParameter, type ApiError } from '../error.js';
import { LIMITS } from '../limits.js';
import { fieldsOf, isAbsent } from './schema.js';

/** The parameters whose code is `Invalid<Name>.Malformed`. */
const OWN_CODE = new Set([
  'StartTime',
  'EndTime',
  'NotifyUrl',
  'Format',
  'CycleDuration',
  'OssBucket',
  'OssEndpoint',
  'OssObject',
  'OssObjectPrefix',
  'SliceOssObjectPrefix',
]);

/** A level of dotted names. With no prototype, `__proto__` is a name like any other. */
type Branch = Record<string, unknown>;

/** Checks and converts parameters, whose values may be natural or wire text. Empty and unknown ones are dropped. */
export function parseParams<Schema extends ParamsSchema>(
  schema: Schema,
  given: Iterable<[name: string, value: unknown]>,
): z.output<Schema> {
  const parsed = schema.safeParse(nest(given, fieldsOf(schema)), { reportInput: true });
  if (!parsed.success) throw toApiError(parsed.error.issues[0]!);
  return parsed.data as z.output<Schema>;
}

/** Makes `{ A: { 1: { B: 'x' } } }` of `A.1.B=x`. */
function nest(given: Iterable<[string, unknown]>, known: ReadonlyMap<string, unknown>): Branch {
  const root = Object.create(null) as Branch;
  const branches = new Set<unknown>();
  for (const [name, value] of given) {
    const parts = name.split('.', LIMITS.nameParts + 1);
    if (isAbsent(value) || !known.has(parts[0]!)) continue;
    if (parts.length > LIMITS.nameParts) throw invalidParameter(name, `has more than ${LIMITS.nameParts} parts`);
    const leaf = parts.pop()!;
    let branch = root;
    for (const part of parts) {
      if (!(part in branch)) branches.add((branch[part] = Object.create(null) as Branch));
      if (!branches.has(branch[part])) throw invalidParameter(name, 'is given both whole and in parts');
      branch = branch[part] as Branch;
    }
    if (leaf in branch) throw invalidParameter(name, 'is given both whole and in parts');
    branch[leaf] = value;
  }
  return root;
}

function toApiError(issue: z.core.$ZodIssue): ApiError {
  const name = issue.path.join('.') || 'The request';
  const code = issue.code === 'custom' ? (issue.params?.code as string | undefined) : undefined;
  if (code) return invalidParameter(name, issue.message, code);
  if (issue.input === undefined) return missingParameter(name);
  const last = String(issue.path.at(-1));
  const problem = issue.code === 'custom' ? issue.message : `is not valid: ${issue.message}`;
  return invalidParameter(name, problem, OWN_CODE.has(last) ? `Invalid${last}.Malformed` : undefined);
}
