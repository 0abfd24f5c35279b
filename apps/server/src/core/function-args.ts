import { ApiError } from '@eddycast/openapi';

/** The arguments of one use of a domain function, and the errors that name them. */
export class FunctionArgs<Name extends string> {
  readonly #function: string;
  readonly #args: Readonly<Record<string, string>>;

  /** Refuses an argument that is not among `names`, since it would have no effect. */
  constructor(functionName: string, args: Readonly<Record<string, string>>, names: readonly Name[]) {
    this.#function = functionName;
    this.#args = args;
    const unknown = Object.keys(args).find((name) => !names.includes(name as Name));
    if (unknown) throw this.invalid(`${unknown} is not one of its arguments (${names.join(', ')})`);
  }

  invalid(problem: string): ApiError {
    return new ApiError('InvalidParameter', `${this.#function}: ${problem}.`);
  }

  /** An argument that must be there, without the space around it. */
  text(name: Name): string {
    const text = this.#args[name]?.trim();
    if (!text) throw this.invalid(`${name} is required`);
    return text;
  }

  /** One of a few words, in any case. It is required unless there is a fallback. */
  choice<const Choice extends string>(name: Name, choices: readonly Choice[], fallback?: Choice): Choice {
    const word = this.#args[name]?.trim().toLowerCase() || fallback;
    if (!choices.includes(word as Choice)) throw this.invalid(`${name} must be ${choices.join(' or ')}`);
    return word as Choice;
  }

  /** A list with commas, semicolons or space between its items. `parse` gives undefined for one that is malformed. */
  list<Item>(name: Name, limit: number, expected: string, parse: (item: string) => Item | undefined): Item[] {
    const items = this.text(name).match(/[^\s,;，]+/g) ?? [];
    if (items.length === 0 || items.length > limit) throw this.invalid(`${name} must have 1 to ${limit} items`);
    return items.map((item) => {
      const parsed = parse(item);
      if (parsed === undefined) throw this.invalid(`${name} has "${item.slice(0, 100)}", which is not ${expected}`);
      return parsed;
    });
  }
}
