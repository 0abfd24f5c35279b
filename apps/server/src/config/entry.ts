import { EddycastError } from '@eddycast/media';

/** A key and its value in the config file. Every scalar is text, as it was written, so `007` keeps its zeros. */
export interface EntrySource {
  readonly file: string;
  readonly line: number;
  /** The last part of `path`. */
  readonly key: string;
  /** Such as `domains.localhost.packaging[0].protocol`. */
  readonly path: string;
}

type Value = { text: string } | { items: () => Entry[] } | { members: () => Entry[] } | { nothing: string };

/** Makes `http-port`, `httpPort`, `HttpPort` and `http_port` the same. */
export const fold = (key: string): string => key.replace(/[-_]/g, '').toLowerCase();

/** Spells `HttpPort` as the file's keys are spelled in messages: `http-port`. */
export const hyphenate = (name: string): string =>
  name
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, '-')
    .replaceAll('_', '-')
    .toLowerCase();

/** A part of the config file that knows where it stands, so that whoever reads it can point at a mistake. */
export class Entry {
  readonly key: string;
  /** Such as `eddycast.yaml:12: domains.localhost.kind`. */
  readonly origin: string;
  readonly #value: Value;

  constructor({ file, line, key, path }: EntrySource, value: Value) {
    this.key = key;
    this.origin = `${file}:${line}${path && `: ${path}`}`;
    this.#value = value;
  }

  /** Whether it is null, or has nothing after its colon. */
  get isEmpty(): boolean {
    return 'nothing' in this.#value;
  }

  /** Whether it is empty by way of the word `null` or a `~`. */
  get isNull(): boolean {
    return 'nothing' in this.#value && this.#value.nothing !== '';
  }

  get isList(): boolean {
    return 'items' in this.#value;
  }

  get isText(): boolean {
    return 'text' in this.#value;
  }

  mistake(message: string, cause?: unknown): EddycastError {
    return new EddycastError('INVALID_CONFIG', `${this.origin}: ${message}`.replace(/\p{Cc}+/gu, ' '), { cause });
  }

  text(): string {
    if (this.isEmpty) return '';
    if (!('text' in this.#value)) throw this.mistake('expected a single value');
    // Bytes that are not Unicode do no harm in a comment, but a value would be misread.
    if (this.#value.text.includes('\uFFFD')) throw this.mistake('is not valid UTF-8. Save the file as UTF-8');
    return this.#value.text;
  }

  /** A list's items. Anything else stands for a list of one, or of none if it is empty. */
  items(): Entry[] {
    if ('items' in this.#value) return this.#value.items();
    return this.isEmpty ? [] : [this];
  }

  /** A mapping's entries by their keys. `rename` gives a key's one spelling, and throws for one that is unknown. */
  members(rename: (member: Entry) => string): Map<string, Entry> {
    const members = new Map<string, Entry>();
    if (this.isEmpty) return members;
    if (!('members' in this.#value)) throw this.mistake('expected keys with values, such as "key: value"');
    for (const member of this.#value.members()) {
      const name = rename(member);
      if (members.has(name)) throw member.mistake('is given twice');
      members.set(name, member);
    }
    return members;
  }

  /** As {@link members}, for a mapping whose keys are among `names`, however they are spelled. */
  known(names: readonly string[], spell: (name: string) => string = hyphenate): Map<string, Entry> {
    return this.members((member) => {
      const name = names.find((each) => fold(each) === fold(member.key));
      if (name === undefined) throw member.mistake(`is unknown. The keys here are ${names.map(spell).join(', ')}`);
      return name;
    });
  }
}
