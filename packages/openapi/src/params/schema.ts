// What the parser, the encoder and the reference page need to know about a schema.
import { z } from 'zod';
import type { ParamsSchema } from '../action.js';

export interface FieldInfo {
  /** What a good value is, in words that follow "must be". */
  expected: string;
  /** Turns a natural value into its wire text, where `String` would not. */
  encode?: (value: unknown) => string;
  /** The schema of each item of a numbered list. */
  item?: z.ZodType;
}

// A registry, because it also answers for the copies that `describe` makes.
const infos = z.registry<{ info: unknown }>();

export function withInfo<Schema extends z.ZodType>(schema: Schema, info: FieldInfo): Schema {
  infos.add(schema, { info });
  return schema;
}

/** A field, seen through `optional` and `default`. */
export interface FieldView extends Partial<FieldInfo> {
  inner: z.ZodType;
  required: boolean;
  fallback?: unknown;
  description?: string;
}

export function viewField(schema: z.ZodType): FieldView {
  const { description } = schema;
  if (!(schema instanceof z.ZodOptional || schema instanceof z.ZodDefault)) {
    return { ...(infos.get(schema)?.info as FieldInfo | undefined), inner: schema, required: true, description };
  }
  const view = viewField(schema.unwrap() as z.ZodType);
  const fallback: unknown = schema instanceof z.ZodDefault ? schema.def.defaultValue : view.fallback;
  return { ...view, required: false, fallback, description: description ?? view.description };
}

/** The fields of an object schema, and none for any other. */
export function fieldsOf(schema: ParamsSchema | z.ZodType | undefined): Map<string, z.ZodType> {
  const object = schema instanceof z.ZodPipe ? schema.in : schema;
  return new Map(object instanceof z.ZodObject ? Object.entries<z.ZodType>(object.shape) : []);
}

export function isAbsent(value: unknown): value is '' | null | undefined {
  return value === undefined || value === null || value === '';
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** Refuses the parameter `name` from a check across fields. `problem` goes on from the name: `must be a time`. */
export function refuse(context: z.RefinementCtx, name: string, problem: string, code = 'InvalidParameter'): never {
  context.addIssue({ code: 'custom', path: [name], message: problem, params: { code } });
  return z.NEVER;
}
