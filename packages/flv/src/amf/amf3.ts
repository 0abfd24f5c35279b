import { invalidAmf, References, type Cursor } from './cursor.js';
import { emptyObject, type AmfValue } from './value.js';

interface Traits {
  readonly dynamic: boolean;
  readonly names: readonly string[];
}

/** The values of markers 0 to 3. */
const CONSTANTS = [undefined, null, false, true] as const;

/** Reads the AMF3 values that some clients embed in AMF0 messages. */
export class Amf3Reader {
  readonly #input: Cursor;
  readonly #strings = new References<string>();
  readonly #objects = new References<AmfValue>();
  readonly #traits = new References<Traits>();

  constructor(input: Cursor) {
    this.#input = input;
  }

  value(): AmfValue {
    const marker = this.#input.u8();
    if (marker < CONSTANTS.length) return CONSTANTS[marker];
    if (marker === 4) return (this.#u29() << 3) >> 3;
    if (marker === 5) return this.#input.f64();
    if (marker === 6) return this.#string();
    if (marker > 12) throw invalidAmf(`AMF3 type ${marker} is not supported`);
    const head = this.#u29();
    if (!(head & 1)) return this.#objects.get(head >> 1);
    return this.#objects.add(() => this.#input.nested(() => this.#container(marker, head >> 1)));
  }

  #container(marker: number, head: number): AmfValue {
    if (marker === 8) return new Date(this.#input.f64());
    if (marker === 9) return this.#array(head);
    if (marker === 10) return this.#object(head);
    if (marker === 12) return Array.from(this.#input.bytes(head));
    return this.#input.text(head); // The two XML types.
  }

  #array(length: number): AmfValue {
    const members = this.#dynamicMembers(emptyObject());
    const items: AmfValue[] = [];
    while (items.length < length) items.push(this.value());
    return Object.keys(members).length > 0 ? Object.assign(members, items) : items;
  }

  #object(head: number): AmfValue {
    const traits = head & 1 ? this.#traits.add(() => this.#newTraits(head >> 1)) : this.#traits.get(head >> 1)!;
    const members = emptyObject();
    for (const name of traits.names) members[name] = this.value();
    return traits.dynamic ? this.#dynamicMembers(members) : members;
  }

  #newTraits(head: number): Traits {
    if (head & 1) throw invalidAmf('externalizable AMF3 objects are not supported');
    this.#string(); // The class name.
    const names: string[] = [];
    while (names.length < head >> 2) names.push(this.#string());
    return { dynamic: (head & 2) !== 0, names };
  }

  #dynamicMembers(members: Record<string, AmfValue>): Record<string, AmfValue> {
    for (let name = this.#string(); name !== ''; name = this.#string()) members[name] = this.value();
    return members;
  }

  #string(): string {
    const head = this.#u29();
    if (head === 1) return '';
    return head & 1 ? this.#strings.add(() => this.#input.text(head >> 1)) : this.#strings.get(head >> 1)!;
  }

  /** AMF3 1.3.1: seven bits from each of three bytes, and all eight from a fourth. */
  #u29(): number {
    let value = 0;
    for (let i = 0; i < 3; i++) {
      const byte = this.#input.u8();
      value = (value << 7) | (byte & 0x7f);
      if (byte < 0x80) return value;
    }
    return (value << 8) | this.#input.u8();
  }
}
