/** Some of a box's body. */
export type Field = Uint8Array | readonly number[];

export function u16(...values: number[]): number[] {
  return values.flatMap((value) => [(value >>> 8) & 0xff, value & 0xff]);
}

export function u32(...values: number[]): number[] {
  return values.flatMap((value) => u16(value >>> 16, value));
}

export function zeros(count: number): Uint8Array {
  return new Uint8Array(count);
}

export function ascii(text: string): number[] {
  return Array.from(text, (char) => char.charCodeAt(0));
}

export function join(...fields: Field[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(fields.reduce((sum, field) => sum + field.length, 0));
  let offset = 0;
  for (const field of fields) {
    bytes.set(field, offset);
    offset += field.length;
  }
  return bytes;
}

/** A box (ISO 14496-12 4.2). This way of building them reads well and is for headers; `moof.ts` has the fast one. */
export function box(type: string, ...fields: Field[]): Uint8Array<ArrayBuffer> {
  const size = fields.reduce((sum, field) => sum + field.length, 8);
  return join([...u32(size), ...ascii(type)], ...fields);
}

/** A box of version 0 with flags. */
export function fullBox(type: string, flags: number, ...fields: Field[]): Uint8Array<ArrayBuffer> {
  return box(type, u32(flags), ...fields);
}
