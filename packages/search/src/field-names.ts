import { SearchError, shown, type SearchParameter, type Span } from './error.js';
import { FIELDS, type FieldInfo, type MediaKind } from './fields.js';

export interface NamedField extends FieldInfo {
  readonly name: string;
}

/** ApsaraVideo's table of attached media has this misprint. */
const ALIASES = new Map([['appidstring', 'appid']]);

export function fieldsOf(kind: MediaKind): NamedField[] {
  return Object.entries<FieldInfo>(FIELDS[kind]).map(([name, info]) => ({ name, ...info }));
}

/** Levenshtein's distance. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}

function nearest(word: string, fields: readonly NamedField[]): string {
  if (/^(|video|audio|image|media)_?id$/.test(word) && fields[0]!.property === 'id') return fields[0]!.name;
  // Relative to the length, or the shortest names would be nearest to everything.
  const score = ({ name }: NamedField): number =>
    distance(word, name.toLowerCase()) / Math.max(word.length, name.length) - Number(name.toLowerCase().includes(word));
  return fields.reduce((best, field) => (score(field) < score(best) ? field : best)).name;
}

const USES = {
  Match: { fits: (field: FieldInfo) => field.match, verb: 'searched' },
  Fields: { fits: (field: FieldInfo) => !field.hidden, verb: 'returned' },
  SortBy: { fits: (field: FieldInfo) => field.sortable, verb: 'sorted by' },
} satisfies Partial<Record<SearchParameter, unknown>>;

/** The field that a name means, in any case, if the parameter can use it. */
export function findField(kind: MediaKind, parameter: keyof typeof USES, name: string, span: Span): NamedField {
  const lowered = name.normalize('NFKC').toLowerCase().slice(0, 64);
  const all = fieldsOf(kind);
  const field = all.find((each) => each.name.toLowerCase() === (ALIASES.get(lowered) ?? lowered));
  const { fits, verb } = USES[parameter];
  if (field && fits(field)) return field;
  const usable = all.filter(fits);
  const problem = field
    ? `${field.name} cannot be ${verb}. These can: ${usable.map((each) => each.name).join(', ')}`
    : `${kind} has no field ${shown(name)}. The nearest is ${nearest(lowered, usable)}`;
  throw new SearchError(parameter, problem, span);
}
