import { Amf3Reader } from './amf3.js';
import { Cursor, invalidAmf, References } from './cursor.js';
import { emptyObject, Marker, type AmfValue } from './value.js';

const MAX_BYTES = 1 << 20;

/**
 * Reads a run of AMF0 values, and any AMF3 values embedded in it.
 *
 * @throws `INVALID_AMF` if the data is malformed, over 1 MiB, or nested more than 32 deep.
 */
export function decodeAmf(bytes: Uint8Array): AmfValue[] {
  if (bytes.length > MAX_BYTES) throw invalidAmf(`its ${bytes.length} bytes are over the limit of ${MAX_BYTES}`);
  const input = new Cursor(bytes);
  const reader = new Amf0Reader(input);
  const values: AmfValue[] = [];
  while (!input.atEnd) values.push(reader.value());
  return values;
}

class Amf0Reader {
  readonly #input: Cursor;
  readonly #containers = new References<AmfValue>();
  #amf3: Amf3Reader | undefined;

  constructor(input: Cursor) {
    this.#input = input;
  }

  value(): AmfValue {
    const input = this.#input;
    const marker = input.u8();
    switch (marker) {
      case Marker.number:
        return input.f64();
      case Marker.boolean:
        return input.u8() !== 0;
      case Marker.string:
        return input.text(input.u16());
      case Marker.longString:
      case Marker.xml:
        return input.text(input.u32());
      case Marker.null:
        return null;
      case Marker.undefined:
      case Marker.unsupported:
        return undefined;
      case Marker.date: {
        const date = new Date(input.f64());
        input.u16(); // A time zone, which is reserved.
        return date;
      }
      case Marker.reference:
        return this.#containers.get(input.u16());
      case Marker.object:
      case Marker.ecmaArray:
      case Marker.typedObject:
      case Marker.strictArray:
        return this.#containers.add(() => input.nested(() => this.#container(marker)));
      case Marker.amf3:
        return (this.#amf3 ??= new Amf3Reader(input)).value();
      default:
        throw invalidAmf(`type ${marker} is unknown`);
    }
  }

  #container(marker: number): AmfValue {
    const input = this.#input;
    if (marker === Marker.strictArray) {
      const items: AmfValue[] = [];
      for (let left = input.u32(); left > 0; left--) items.push(this.value());
      return items;
    }
    if (marker === Marker.ecmaArray) input.u32(); // A count, which encoders often get wrong.
    if (marker === Marker.typedObject) input.bytes(input.u16());
    const members = emptyObject();
    // Some cameras leave out the end marker of the last object.
    while (!input.atEnd) {
      const name = input.text(input.u16());
      if (input.peek() === Marker.objectEnd) {
        input.u8();
        break;
      }
      members[name] = this.value();
    }
    return members;
  }
}
