import type { Property } from '../fields.js';

/** One end of a range. Times are in Unix milliseconds. */
export interface Bound {
  readonly value: number;
  readonly inclusive: boolean;
}

/** A test of one field. A list of values or terms is met by any one of them. */
export type Condition = { readonly field: string; readonly property: Property } & (
  | { readonly type: 'exact'; readonly values: readonly (string | number)[] }
  | { readonly type: 'fuzzy'; readonly terms: readonly string[] }
  | { readonly type: 'range'; readonly lower?: Bound; readonly upper?: Bound }
);

/** A parsed statement. An `and` of nothing matches everything. */
export type Match = Condition | { readonly type: 'and' | 'or'; readonly operands: readonly Match[] };
