import { fail, show } from '../errors.js';

/** JSON, with comments and trailing commas allowed. */
export async function parseJson(file: string, text: string): Promise<Field> {
  try {
    return new Field(JSON.parse(text), file);
  } catch {
    const { parseLooseJson } = await import('./loose-json.js');
    return new Field(parseLooseJson(file, text), file);
  }
}

/** A value in a JSON file that knows its place, so that every complaint can name it. */
export class Field {
  readonly value: unknown;
  readonly #scope: string;
  readonly #path: string;

  constructor(value: unknown, scope: string, path = '') {
    this.value = value ?? undefined;
    this.#scope = scope;
    this.#path = path;
  }

  get where(): string {
    return this.#path ? `${this.#scope}, ${this.#path}` : this.#scope;
  }

  /** Exporters write an empty string for a field that they do not use. */
  get present(): boolean {
    return this.value !== undefined && this.value !== '';
  }

  fail(message: string): never {
    fail('INVALID_EFFECT', `${this.where}: ${message}`);
  }

  expected(what: string): never {
    this.fail(this.value === undefined ? `missing; expected ${what}` : `expected ${what}, not ${show(this.value)}`);
  }

  get(key: string): Field {
    if (typeof this.value !== 'object' || Array.isArray(this.value)) this.expected('an object');
    return new Field(
      (this.value as Record<string, unknown>)[key],
      this.#scope,
      this.#path ? `${this.#path}.${key}` : key,
    );
  }

  /** The elements of a list, which may be left out when empty. */
  items(limit: number): Field[] {
    if (!this.present) return [];
    if (!Array.isArray(this.value)) this.expected('a list');
    if (this.value.length > limit) {
      fail('EFFECT_TOO_LARGE', `${this.where}: ${this.value.length} entries are more than the limit of ${limit}`);
    }
    return this.value.map((item, index) => new Field(item, this.#scope, `${this.#path}[${index}]`));
  }

  string(): string {
    return typeof this.value === 'string' && this.value ? this.value : this.expected('a string');
  }

  integer(): number {
    const value = typeof this.value === 'string' && /^-?\d+$/.test(this.value) ? Number(this.value) : this.value;
    return Number.isSafeInteger(value) ? (value as number) : this.expected('a whole number');
  }

  oneOf<T extends string>(...choices: T[]): T {
    const word = typeof this.value === 'string' && this.value.trim().toUpperCase();
    return choices.find((choice) => choice === word) ?? this.expected(choices.join(' or '));
  }
}
