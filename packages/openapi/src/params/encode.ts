import type { z } from 'zod';
import { formatTime } from '../time.js';
import { fieldsOf, isRecord, viewField } from './schema.js';

/** Flattens natural values to wire text. Where no schema says otherwise, an array is a numbered list. */
export function encodeParams(params: object, schema?: z.ZodType): Map<string, string> {
  return new Map(flatten([], params, schema));
}

function flatten(path: string[], value: unknown, schema: z.ZodType | undefined): [string, string][] {
  if (value === undefined || value === null) return [];
  const { encode, item, inner } = schema ? viewField(schema) : {};
  if (encode) return [[path.join('.'), encode(value)]];
  if (Array.isArray(value)) return value.flatMap((each, i) => flatten([...path, String(i + 1)], each, item));
  if (isRecord(value)) {
    const fields = fieldsOf(inner);
    return Object.entries(value).flatMap(([name, each]) => flatten([...path, name], each, fields.get(name)));
  }
  return [
    [path.join('.'), value instanceof Date ? formatTime(value.getTime()) : (value as string | number).toString()],
  ];
}
