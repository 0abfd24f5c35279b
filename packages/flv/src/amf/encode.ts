import { invalidAmf } from './cursor.js';
import { isAmfObject, Marker, MAX_DEPTH, type AmfObject, type AmfValue } from './value.js';

const utf8 = new TextEncoder();
const scratch = new DataView(new ArrayBuffer(8));

/**
 * Writes values as AMF0.
 *
 * @throws `INVALID_AMF` if they are nested more than 32 deep, or a key is over 65,535 bytes.
 */
export function encodeAmf(...values: AmfValue[]): Uint8Array {
  const out: number[] = [];
  for (const value of values) writeValue(out, value, 0);
  return Uint8Array.from(out);
}

/** The body of a script tag: a name and an ECMA array (FLV E.4.4.1). */
export function encodeScriptData(name: string, members: AmfObject): Uint8Array {
  const out: number[] = [];
  writeValue(out, name, 0);
  out.push(Marker.ecmaArray);
  writeUint(out, Object.keys(members).length, 4);
  writeMembers(out, members, 1);
  return Uint8Array.from(out);
}

function writeValue(out: number[], value: AmfValue, depth: number): void {
  if (value === null) {
    out.push(Marker.null);
  } else if (value === undefined) {
    out.push(Marker.undefined);
  } else if (typeof value === 'boolean') {
    out.push(Marker.boolean, Number(value));
  } else if (typeof value === 'number') {
    out.push(Marker.number);
    writeDouble(out, value);
  } else if (typeof value === 'string') {
    const bytes = utf8.encode(value);
    const long = bytes.length > 0xffff;
    out.push(long ? Marker.longString : Marker.string);
    writeSized(out, bytes, long ? 4 : 2);
  } else if (value instanceof Date) {
    out.push(Marker.date);
    writeDouble(out, value.getTime());
    writeUint(out, 0, 2);
  } else if (depth === MAX_DEPTH) {
    throw invalidAmf(`values are nested more than ${MAX_DEPTH} deep`);
  } else if (isAmfObject(value)) {
    out.push(Marker.object);
    writeMembers(out, value, depth + 1);
  } else {
    out.push(Marker.strictArray);
    writeUint(out, value.length, 4);
    for (const item of value) writeValue(out, item, depth + 1);
  }
}

function writeMembers(out: number[], members: AmfObject, depth: number): void {
  for (const [name, value] of Object.entries(members)) {
    const bytes = utf8.encode(name);
    if (bytes.length > 0xffff) throw invalidAmf('a key is over 65,535 bytes');
    writeSized(out, bytes, 2);
    writeValue(out, value, depth);
  }
  out.push(0, 0, Marker.objectEnd);
}

function writeSized(out: number[], bytes: Uint8Array, lengthSize: number): void {
  writeUint(out, bytes.length, lengthSize);
  for (const byte of bytes) out.push(byte);
}

function writeUint(out: number[], value: number, size: number): void {
  for (let shift = 8 * (size - 1); shift >= 0; shift -= 8) out.push((value >>> shift) & 0xff);
}

function writeDouble(out: number[], value: number): void {
  scratch.setFloat64(0, value);
  for (let i = 0; i < 8; i++) out.push(scratch.getUint8(i));
}
