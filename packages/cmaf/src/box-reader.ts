import { EddycastError } from '@eddycast/media';

export function invalid(reason: string, cause?: unknown): EddycastError {
  return new EddycastError('INVALID_MP4', `The MP4 is damaged: ${reason}`, { cause });
}

/** Reads the body of a box from front to back, and refuses to pass its end. */
export class BoxReader {
  readonly type: string;
  /** Where the box's header begins in the file. */
  readonly start: number;
  readonly end: number;
  /** Where the next field begins in the file. */
  position: number;
  readonly #view: DataView;

  private constructor(view: DataView, type: string, start: number, body: number, end: number) {
    this.#view = view;
    this.type = type;
    this.start = start;
    this.position = body;
    this.end = end;
  }

  /** A reader whose children are the top-level boxes. */
  static file(bytes: Uint8Array): BoxReader {
    return new BoxReader(new DataView(bytes.buffer, bytes.byteOffset, bytes.length), 'file', 0, 0, bytes.length);
  }

  get remaining(): number {
    return this.end - this.position;
  }

  skip(count: number): this {
    this.#take(count);
    return this;
  }

  u8(): number {
    return this.#view.getUint8(this.#take(1));
  }

  u16(): number {
    return this.#view.getUint16(this.#take(2));
  }

  u32(): number {
    return this.#view.getUint32(this.#take(4));
  }

  i32(): number {
    return this.#view.getInt32(this.#take(4));
  }

  u64(): number {
    const value = this.u32() * 2 ** 32 + this.u32();
    if (!Number.isSafeInteger(value)) throw invalid(`${this.type} holds a number that is out of range`);
    return value;
  }

  fourCc(): string {
    return String.fromCharCode(this.u8(), this.u8(), this.u8(), this.u8());
  }

  /** A copy, so that a track does not keep a whole file in memory. */
  copy(count: number = this.remaining): Uint8Array {
    return new Uint8Array(this.#view.buffer, this.#view.byteOffset + this.#take(count), count).slice();
  }

  /** The boxes from here to the end, read as they are asked for. Zeros end them: a crash can leave some behind. */
  *children(): Generator<BoxReader> {
    const rest = new BoxReader(this.#view, this.type, this.start, this.position, this.end);
    while (rest.remaining >= 8) {
      const start = rest.position;
      let size = rest.u32();
      if (size === 0) return;
      const type = rest.fourCc();
      if (size === 1) size = rest.u64();
      const body = rest.position;
      if (start + size < body || start + size > this.end) throw invalid(`${JSON.stringify(type)} is cut short`);
      rest.position = start + size;
      yield new BoxReader(this.#view, type, start, body, start + size);
    }
  }

  all(type: string): BoxReader[] {
    return [...this.children()].filter((child) => child.type === type);
  }

  find(type: string): BoxReader | undefined {
    for (const child of this.children()) if (child.type === type) return child;
    return undefined;
  }

  /** The first child of a type, which must be there. */
  child(type: string): BoxReader {
    const child = this.find(type);
    if (!child) throw invalid(`there is no ${type} in the ${this.type}`);
    return child;
  }

  #take(count: number): number {
    if (count > this.remaining) throw invalid(`${this.type} is cut short`);
    this.position += count;
    return this.position - count;
  }
}
