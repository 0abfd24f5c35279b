import { findField } from '../field-names.js';
import type { FIELDS, MediaKind } from '../fields.js';

type Table<Kind extends MediaKind> = (typeof FIELDS)[Kind];

/** The fields that have some trait. Of several kinds, the fields of any. */
type NameOf<Kind extends MediaKind, Trait> = Kind extends MediaKind
  ? { [Name in keyof Table<Kind>]: Table<Kind>[Name] extends Trait ? Name : never }[keyof Table<Kind>] & string
  : never;

/** `from` and `to` are in the range, and `after` and `before` are not. An end that is left out is open. */
export type Range<Value> = ({ from?: Value; after?: never } | { after?: Value; from?: never }) &
  ({ to?: Value; before?: never } | { before?: Value; to?: never });

/** A statement, or nothing, so that `wanted && builder.is(...)` can be passed. */
type Operand = string | false | undefined;

/** Writes statements in which every value stays a value. */
export interface MatchBuilder<Kind extends MediaKind> {
  /** The field has one of the values. */
  is(field: NameOf<Kind, { match: 'exact'; type: 'text' }>, value: string, ...others: string[]): string;
  is(field: NameOf<Kind, { match: 'exact'; type: 'integer' }>, value: number, ...others: number[]): string;
  /** The field contains one of the terms. */
  contains(field: NameOf<Kind, { match: 'fuzzy' }>, term: string, ...others: string[]): string;
  range(field: NameOf<Kind, { type: 'time' }>, range: Range<Date>): string;
  range(field: NameOf<Kind, { match: 'range'; type: 'integer' | 'number' }>, range: Range<number>): string;
  /** Empty operands are left out. */
  and(...operands: Operand[]): string;
  /** Empty operands are left out. */
  or(...operands: Operand[]): string;
}

type Value = string | number | Date;

function literal(value: Value | undefined): string {
  if (value === undefined || typeof value === 'number') return String(value ?? '');
  const text = value instanceof Date ? value.toISOString().replace('.000Z', 'Z') : value;
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

const given = (operands: Operand[]): string[] =>
  operands.filter((operand): operand is string => !!operand && /\S/.test(operand));

/** A builder of statements about one kind of media. An unknown field throws `SearchError`. */
export function matchBuilder<Kind extends MediaKind>(kind: Kind): MatchBuilder<Kind> {
  const named = (field: string): string => findField(kind, 'Match', field, { position: 0, length: field.length }).name;
  const anyOf = (field: string, ...values: Value[]): string =>
    `${named(field)} ${values.length === 1 ? `= ${literal(values[0])}` : `in (${values.map(literal).join(',')})`}`;
  return {
    is: anyOf,
    contains: anyOf,
    range(field: string, { from, after, to, before }: Range<Value>): string {
      const [open, close] = [from === undefined ? '(' : '[', to === undefined ? ')' : ']'];
      return `${named(field)} = ${open}${literal(from ?? after)},${literal(to ?? before)}${close}`;
    },
    and(...operands: Operand[]): string {
      const parts = given(operands);
      const isLoose = (part: string): boolean => parts.length > 1 && /\bor\b/i.test(part.normalize('NFKC'));
      return parts.map((part) => (isLoose(part) ? `(${part})` : part)).join(' and ');
    },
    or: (...operands: Operand[]): string => given(operands).join(' or '),
  };
}
