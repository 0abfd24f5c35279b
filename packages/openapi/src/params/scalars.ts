import { z } from 'zod';
import { formatTime, parseTime } from '../time.js';
import { withInfo, type FieldInfo } from './schema.js';

/** A parameter: `Input` is what a client passes, and `Output` what a handler gets. Wire text is accepted too. */
export type Field<Output, Input = Output> = z.ZodType<Output, Input>;

function wireText(value: unknown): string | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value.toISOString();
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value) ? String(value) : undefined;
}

/** A field of your own. `read` gives undefined for text that is not what `expected` says, such as `a colour`. */
export function custom<Output, Input = string>(
  expected: string,
  read: (text: string) => Output | undefined,
  encode?: FieldInfo['encode'],
): Field<Output, Input> {
  const schema = z.custom<Input>().transform((input, context) => {
    const text = wireText(input);
    const value = text === undefined ? undefined : read(text);
    if (value === undefined) context.addIssue({ code: 'custom', message: `must be ${expected}`, input });
    return value as Output;
  });
  return withInfo(schema, { expected, encode });
}

/** Any text of up to `max` characters. */
export function text(max = 1024): Field<string> {
  return custom(`text of up to ${max} characters`, (value) => (value.length <= max ? value : undefined));
}

/** Text that matches a pattern, which `expected` puts into words. */
export function matching(pattern: RegExp, expected: string): Field<string> {
  return custom(expected, (value) => (pattern.test(value) ? value : undefined));
}

/** A whole number from `min` to `max`. */
export function integer(min: number, max = 2 ** 31 - 1): Field<number> {
  return custom(`a whole number from ${min} to ${max}`, (value) =>
    /^-?\d{1,16}$/.test(value) && Number(value) >= min && Number(value) <= max ? Number(value) : undefined,
  );
}

/** `true` or `false`, in any case: Python writes `True`. */
export function boolean(): Field<boolean> {
  const words = new Map(Object.entries({ true: true, false: false }));
  return custom('true or false', (value) => words.get(value.toLowerCase()));
}

/** A boolean that travels as `yes` or `no`. */
export function yesNo(): Field<boolean, boolean | 'yes' | 'no'> {
  const words = new Map(Object.entries({ yes: true, no: false, true: true, false: false }));
  return custom(
    'yes or no',
    (value) => words.get(value.toLowerCase()),
    (value) => (typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value)),
  );
}

/** One of some words, in any case. The handler gets the spelling that is declared here. */
export function oneOf<const Choice extends string>(choices: readonly Choice[]): Field<Choice> {
  const expected = choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : `${choices[0]}`;
  return custom(expected, (value) => choices.find((choice) => choice.toLowerCase() === value.toLowerCase()));
}

/** An ISO 8601 time. The handler gets Unix milliseconds. */
export function time(): Field<number, Date | string> {
  return custom('a time such as 2026-01-31T08:00:00Z', parseTime, (value) =>
    value instanceof Date && wireText(value) ? formatTime(value.getTime()) : String(value),
  );
}

/** An absolute `http` or `https` URL. */
export function httpUrl(): Field<string> {
  return custom('an http or https URL of up to 2048 characters', (value) =>
    value.length <= 2048 && /^https?:\/\/[^\s/\\?#][^\s\p{Cc}]*$/iu.test(value) && URL.canParse(value)
      ? value
      : undefined,
  );
}

/** A host name or IPv4 address, which the handler gets in lower case. A leading dot is a wildcard. */
export function domainName(): Field<string> {
  return custom('a domain name', (value) => {
    const name = value.trim().toLowerCase().replace(/^\*\./, '.').replace(/\.$/, '');
    return name.length <= 253 && /^\.?[\w-]{1,63}(\.[\w-]{1,63})*$/.test(name) ? name : undefined;
  });
}

/** The name of an app or a stream. */
export function name(): Field<string> {
  return matching(/^[\w=-]{1,256}$/, 'up to 256 letters, digits and signs from "-_="');
}

/** The name of an app or a stream, or `*` for all. */
export function nameOrAll(): Field<string> {
  return matching(/^(\*|[\w=-]{1,256})$/, '"*", or up to 256 letters, digits and signs from "-_="');
}

/** The number of a page, from 1. */
export function pageNumber(): z.ZodDefault<Field<number>> {
  return integer(1, 1_000_000).default(1);
}

/** The number of items on a page. */
export function pageSize(usual: number, max: number): z.ZodDefault<Field<number>> {
  return integer(1, max).default(usual);
}
