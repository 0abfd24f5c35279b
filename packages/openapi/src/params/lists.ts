import { z } from 'zod';
import { LIMITS } from '../limits.js';
import type { Field } from './scalars.js';
import { isAbsent, isRecord, viewField, withInfo } from './schema.js';

type List<Item extends z.ZodType, Also = never> = Field<z.output<Item>[], readonly z.input<Item>[] | Also>;

function fail(context: z.RefinementCtx, input: unknown, message: string): never {
  context.addIssue({ code: 'custom', message, input });
  return z.NEVER;
}

/** One or more items in one parameter: `a,b,c`. */
export function commaList<Item extends z.ZodType>(item: Item): List<Item, string> {
  const expected = `a list with commas, each item ${viewField(item).expected ?? 'valid'}`;
  const schema = z.custom<readonly z.input<Item>[] | string>().transform((input, context) => {
    const pieces: unknown[] =
      typeof input === 'string' ? input.split(',').map((piece) => piece.trim()) : [input].flat();
    const given = pieces.filter((piece) => !isAbsent(piece));
    if (given.length > LIMITS.listItems) return fail(context, input, `may have ${LIMITS.listItems} items at most`);
    const parsed = z.array(item).min(1).safeParse(given);
    return parsed.data ?? fail(context, input, `must be ${expected}`);
  });
  return withInfo(schema, { expected, encode: (value) => [value].flat().join(',') });
}

/** A list that travels as `Name.1`, `Name.2`, or as `Name.1.Field` if `item` is an object. Gaps are closed. */
export function numberedList<Item extends z.ZodType>(item: Item): List<Item> {
  const expected = `a list numbered from 1 to ${LIMITS.listItems}`;
  const isIndex = (key: string): boolean => /^[1-9]\d*$/.test(key) && Number(key) <= LIMITS.listItems;
  const schema = z.custom<readonly z.input<Item>[]>().transform((input: unknown, context) => {
    const numbered = Array.isArray(input) ? Object.fromEntries(input.map((value, i) => [i + 1, value])) : input;
    if (!isRecord(numbered) || !Object.keys(numbered).every(isIndex))
      return fail(context, input, `must be ${expected}`);
    // Keys that are indexes come in ascending order (ECMA-262 10.1.11.1).
    return Object.entries(withoutAbsent(numbered)).map(([index, value]) => {
      const parsed = item.safeParse(isRecord(value) ? withoutAbsent(value) : value, { reportInput: true });
      for (const issue of parsed.error?.issues ?? [])
        context.addIssue({ input: undefined, ...issue, path: [index, ...issue.path] });
      return parsed.data as z.output<Item>;
    });
  });
  return withInfo(schema, { expected, item });
}

/** JSON in one parameter. `expected` shows its shape. */
export function json<Value extends z.ZodType>(
  value: Value,
  expected = 'JSON',
): Field<z.output<Value>, z.input<Value> | string> {
  const schema = z.custom<z.input<Value> | string>().transform((input, context) => {
    let decoded: unknown = input;
    try {
      if (typeof input === 'string') decoded = JSON.parse(input);
    } catch {
      return fail(context, input, `must be ${expected}`);
    }
    const parsed = value.safeParse(decoded);
    if (parsed.success) return parsed.data;
    const { path, message } = parsed.error.issues[0]!;
    return fail(
      context,
      input,
      `must be ${expected} (${[z.core.toDotPath(path), message].filter(Boolean).join(': ')})`,
    );
  });
  return withInfo(schema, { expected, encode: (given) => (typeof given === 'string' ? given : JSON.stringify(given)) });
}

function withoutAbsent(record: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => !isAbsent(value)));
}
