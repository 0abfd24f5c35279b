import type { Context } from '../context.js';

/** What a form holds while it is filled in: text, switches, and the drafts of its groups and lists. */
export type Draft = { readonly [name: string]: unknown };

export type Choices = readonly (readonly [value: string | number, label: string])[];

interface Common {
  /** What a new rule starts with, as the API takes it. */
  initial?: unknown;
  hint?: string;
  /** What an empty field means. A field without it is required. */
  blank?: string;
  /** One of the fields that tell a rule from the others. They cannot be edited. */
  key?: true;
  /** The API has no way to change it. */
  fixed?: true;
  /** Puts it under "More options". */
  more?: true;
  /** Takes a whole row of the form. */
  wide?: true;
  /** Shows and sends it only then. */
  when?: (draft: Draft) => unknown;
}

type Control =
  | { type: 'text' | 'number' | 'time' }
  | { type: 'secret'; generate?: true }
  /** One item on each line, which the API takes with `separator` between them. */
  | { type: 'lines'; separator: string }
  | { type: 'choice'; choices: Choices | ((context: Context) => Choices | Promise<Choices>) }
  /** `words` are what the API takes in place of true and false. */
  | { type: 'toggle'; words?: readonly [on: string, off: string] }
  /** An object. With `blank`, a switch leaves it out. */
  | { type: 'group'; fields: Fields }
  | { type: 'list'; fields: Fields; noun: string };

export type FieldSpec = Common & Control & { label: string };

/** By the name of the parameter, in the order of the form. */
export type Fields<Params = Draft> = { readonly [Name in keyof Params]?: FieldSpec };

export const text = (label: string, rest?: Common): FieldSpec => ({ type: 'text', label, ...rest });

export const number = (label: string, rest?: Common): FieldSpec => ({ type: 'number', label, ...rest });

export const time = (label: string, rest?: Common): FieldSpec => ({ type: 'time', label, ...rest });

export const secret = (label: string, rest?: Common & { generate?: true }): FieldSpec => ({
  type: 'secret',
  label,
  wide: true,
  ...rest,
});

export const lines = (label: string, separator: string, rest?: Common): FieldSpec => ({
  type: 'lines',
  label,
  separator,
  wide: true,
  ...rest,
});

export const choice = (
  label: string,
  choices: Extract<Control, { type: 'choice' }>['choices'],
  rest?: Common,
): FieldSpec => ({ type: 'choice', label, choices, ...rest });

export const toggle = (label: string, rest?: Common & { words?: readonly [string, string] }): FieldSpec => ({
  type: 'toggle',
  label,
  wide: true,
  ...rest,
});

export const group = (label: string, fields: Fields, rest?: Common): FieldSpec => ({
  type: 'group',
  label,
  fields,
  wide: true,
  ...rest,
});

export const list = (label: string, noun: string, fields: Fields, rest?: Common): FieldSpec => ({
  type: 'list',
  label,
  noun,
  fields,
  wide: true,
  ...rest,
});

export const entriesOf = (fields: Fields): [string, FieldSpec][] => Object.entries(fields) as [string, FieldSpec][];

export const isShown = (field: FieldSpec, draft: Draft): boolean => !field.when || !!field.when(draft);

export const labelOf = (choices: Choices, value: string | number): string =>
  choices.find(([each]) => each === value)?.[1] ?? String(value);
