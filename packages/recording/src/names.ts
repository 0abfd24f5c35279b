import { EddycastError } from '@eddycast/media';

/** A template names either a recording's files or a playlist's slices. */
export type TemplateKind = 'file' | 'slice';

/** What a template's variables stand for. Times are in Unix milliseconds. */
export interface NameFacts {
  readonly app: string;
  readonly stream: string;
  readonly sequence: number;
  readonly start: number;
  readonly end: number;
}

/** The templates that apply unless a rule names others. */
export const DEFAULT_TEMPLATES: Readonly<Record<TemplateKind, string>> = {
  file: 'record/{AppName}/{StreamName}/{Sequence}_{EscapedStartTime}_{EscapedEndTime}',
  slice: 'record/{AppName}/{StreamName}/{UnixTimestamp}_{Sequence}',
};

const MAX_BYTES = 255;
/** ApsaraVideo writes the times in names in UTC+8. */
const ZONE_MS = 8 * 3_600_000;
const VARIABLE = /\{([^{}]*)\}/g;

const plainTime = (ms: number): string => new Date(ms + ZONE_MS).toISOString().slice(0, 19).replace('T', '-');
const escapedTime = (ms: number): string => plainTime(ms).replaceAll(':', '-');
/** With no dot or slash in a value, and none empty, a name has just the folders that its template shows. */
const harmless = (name: string): string => name.replace(/[^\w=-]/g, '_') || '_';

const VALUES = {
  AppName: ({ app }) => harmless(app),
  StreamName: ({ stream }) => harmless(stream),
  Sequence: ({ sequence }) => String(sequence),
  Date: ({ start }) => plainTime(start).slice(0, 10),
  StartTime: ({ start }) => plainTime(start),
  EndTime: ({ end }) => plainTime(end),
  EscapedStartTime: ({ start }) => escapedTime(start),
  EscapedEndTime: ({ end }) => escapedTime(end),
  UnixTimestamp: ({ start }) => String(Math.floor(start / 1000)),
} satisfies Record<string, (facts: NameFacts) => string>;

type Variable = keyof typeof VALUES;

const OPTIONAL: Variable[] = ['AppName', 'StreamName', 'Sequence', 'Date'];
/** A template needs one variable of each group. */
const REQUIRED: Record<TemplateKind, Variable[][]> = {
  file: [
    ['StartTime', 'EscapedStartTime'],
    ['EndTime', 'EscapedEndTime'],
  ],
  slice: [['UnixTimestamp'], ['Sequence']],
};

/** Why a text cannot name an object inside a bucket, in words that follow its name. Undefined if it can. */
export function objectNameProblem(name: string): string | undefined {
  if (/[\\\p{Cc}\p{Cs}]/u.test(name)) return 'must have no backslash or control character';
  if (name.split('/').some((part) => part === '' || part === '.' || part === '..')) {
    return 'must be a path inside the bucket, with no "/" at an end and no part that is empty, "." or ".."';
  }
  return undefined;
}

/** Why a template is not valid, in words that follow its name. Undefined if it is valid. */
export function templateProblem(kind: TemplateKind, template: string): string | undefined {
  if (new TextEncoder().encode(template).length > MAX_BYTES) return `must be ${MAX_BYTES} bytes at most`;
  const used = [...template.matchAll(VARIABLE)].map((match) => match[1]!);
  const known = new Set<string>([...OPTIONAL, ...REQUIRED[kind].flat()]);
  const braced = (names: Iterable<string>): string[] => [...names].map((name) => `{${name}}`);
  const unknown = used.find((name) => !known.has(name));
  if (unknown !== undefined) return `has {${unknown}}, which is none of ${braced(known).join(', ')}`;
  if (/[{}]/.test(template.replace(VARIABLE, ''))) return 'has a brace that belongs to no variable';
  const missing = REQUIRED[kind].find((group) => !group.some((name) => used.includes(name)));
  return missing ? `must contain ${braced(missing).join(' or ')}` : objectNameProblem(template);
}

/**
 * An object's name, without its extension. Whatever the facts, it stays inside the bucket.
 * @throws `INVALID_TEMPLATE`
 */
export function expandTemplate(kind: TemplateKind, template: string, facts: NameFacts): string {
  const problem = templateProblem(kind, template);
  if (problem) throw new EddycastError('INVALID_TEMPLATE', `The template ${problem}`);
  return template.replace(VARIABLE, (_match, name: Variable) => VALUES[name](facts));
}
