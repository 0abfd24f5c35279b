import { SearchError, shown } from '../error.js';
import type { NamedField } from '../field-names.js';
import type { Token } from './tokens.js';

function readNumber(text: string): number | undefined {
  const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : undefined;
}

function readTime(text: string): number | undefined {
  const [, day, clock, zone] =
    /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)$/i.exec(text) ?? [];
  const ms = zone ? Date.parse(`${day}T${clock}${zone.toUpperCase()}`) : NaN;
  // Some engines read 30 February as a day in March.
  return Number.isNaN(ms) || new Date(day!).getUTCDate() !== Number(day!.slice(-2)) ? undefined : ms;
}

function readInteger(text: string): number | undefined {
  const value = readNumber(text);
  return Number.isInteger(value) ? value : undefined;
}

const READERS = {
  integer: { read: readInteger, expected: 'a whole number' },
  number: { read: readNumber, expected: 'a number' },
  time: { read: readTime, expected: "a time with its zone, such as '2026-01-31T08:00:00Z'" },
};

/** A value as its field's type has it. It may be written with quotes or without. */
export function readValue(field: NamedField, token: Token): string | number {
  const { text } = token;
  if (field.type === 'text' || field.type === 'list') {
    return field.values?.find((value) => value.toLowerCase() === text.toLowerCase()) ?? text;
  }
  const { read, expected } = READERS[field.type];
  const value = read(text.normalize('NFKC').trim());
  if (value !== undefined) return value;
  throw new SearchError('Match', `expected ${expected} for ${field.name}, but found ${shown(text)}`, token);
}
