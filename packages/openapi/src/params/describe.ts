import type { z } from 'zod';
import type { Action } from '../action.js';
import { fieldsOf, viewField } from './schema.js';

/** One parameter of an action, for help texts and forms. */
export interface ParameterInfo {
  name: string;
  /** What a good value is, such as `a whole number from 1 to 30`. */
  expected: string;
  required: boolean;
  /** The default, as it would be written on the wire. */
  fallback: string | undefined;
  description: string;
  /** The fields of each item, if it is a numbered list of objects. */
  fields: ParameterInfo[];
}

function describeFields(schema: z.ZodType | undefined): ParameterInfo[] {
  return [...fieldsOf(schema)].map(([name, field]) => {
    const { expected = '', required, fallback, description = '', encode = String, item } = viewField(field);
    const usual = fallback === undefined ? undefined : encode(fallback);
    return { name, expected, required, fallback: usual, description, fields: describeFields(item) };
  });
}

/** An action's parameters, in the order of its declaration. */
export function parametersOf({ params }: Action): ParameterInfo[] {
  return describeFields(params);
}
