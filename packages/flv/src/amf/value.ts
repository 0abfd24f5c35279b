/** What AMF can hold. Decoded objects have no prototype, so that any key is plain data. */
export type AmfValue = number | boolean | string | null | undefined | Date | readonly AmfValue[] | AmfObject;

/** An AMF object or ECMA array. */
export interface AmfObject {
  readonly [key: string]: AmfValue;
}

/** The type markers of AMF0 2.1. */
export const Marker = {
  number: 0,
  boolean: 1,
  string: 2,
  object: 3,
  null: 5,
  undefined: 6,
  reference: 7,
  ecmaArray: 8,
  objectEnd: 9,
  strictArray: 10,
  date: 11,
  longString: 12,
  unsupported: 13,
  xml: 15,
  typedObject: 16,
  amf3: 17,
} as const;

export const MAX_DEPTH = 32;

/** Whether a value is an object with named members. */
export function isAmfObject(value: AmfValue): value is AmfObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

export function emptyObject(): Record<string, AmfValue> {
  return Object.create(null) as Record<string, AmfValue>;
}
