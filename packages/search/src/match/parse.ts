import { SearchError, shown, type Span } from '../error.js';
import { findField, type NamedField } from '../field-names.js';
import type { MediaKind } from '../fields.js';
import { LIMITS } from '../limits.js';
import type { Bound, Condition, Match } from './match.js';
import { quotingAdvice, readToken, type Token } from './tokens.js';
import { readValue } from './values.js';

const KEYWORDS = ['and', 'or', 'in'];

function operatorsOf({ name, type, match }: NamedField): string {
  if (match === 'range') {
    const example = type === 'time' ? "['2026-01-31T08:00:00Z',)" : '[10,60)';
    return `${name} takes "=" with a range, as in ${name} = ${example}`;
  }
  const [a, b] = type === 'integer' ? ['1', '2'] : ["'a'", "'b'"];
  return `${name} takes "=" with one value or "in" with a list, as in ${name} = ${a} or ${name} in (${a},${b})`;
}

class Parser {
  readonly #statement: string;
  readonly #kind: MediaKind;
  #previous: Token | undefined;
  #token: Token;
  #conditions = 0;

  constructor(statement: string, kind: MediaKind) {
    this.#statement = statement;
    this.#kind = kind;
    this.#token = readToken(statement, 0);
  }

  parse(): Match {
    const match: Match = this.#token.type === 'end' ? { type: 'and', operands: [] } : this.#either(0);
    if (this.#token.type !== 'end') this.#expected('"and", "or" or the end');
    return match;
  }

  #either(depth: number): Match {
    return this.#joined('or', () => this.#joined('and', () => this.#operand(depth)));
  }

  #joined(type: 'and' | 'or', operand: () => Match): Match {
    const operands: Match[] = [];
    do {
      const next = operand();
      operands.push(...(next.type === type ? next.operands : [next]));
    } while (this.#take(type));
    return operands.length === 1 ? operands[0]! : { type, operands };
  }

  #operand(depth: number): Match {
    const open = this.#take('(');
    if (!open) return this.#condition();
    if (depth === LIMITS.depth) this.#refuse(`parentheses may nest ${LIMITS.depth} deep at most`, open);
    const match = this.#either(depth + 1);
    if (!this.#take(')')) this.#expected(`"and", "or" or ")" to close the "(" at position ${open.position}`);
    return match;
  }

  #condition(): Condition {
    const name = this.#token;
    if (name.type !== 'word' || !this.#atValue()) this.#expected('a field or "("');
    if (++this.#conditions > LIMITS.conditions) this.#refuse(`there may be ${LIMITS.conditions} conditions at most`);
    const field = findField(this.#kind, 'Match', name.text, name);
    const subject = { field: field.name, property: field.property! };
    this.#advance();
    if (field.match === 'range') return { type: 'range', ...subject, ...this.#range(field) };
    const values = this.#values(field);
    if (field.match === 'fuzzy') return { type: 'fuzzy', ...subject, terms: values.map(String) };
    return { type: 'exact', ...subject, values };
  }

  #values(field: NamedField): (string | number)[] {
    if (this.#take('=')) return [this.#value(field, operatorsOf(field))];
    if (!this.#take('in')) this.#expected('"=" or "in"', operatorsOf(field));
    if (!this.#take('(')) this.#expected('"("', operatorsOf(field));
    const values: (string | number)[] = [];
    do {
      if (values.length === LIMITS.values) this.#refuse(`a list may have ${LIMITS.values} values at most`);
      values.push(this.#value(field));
    } while (this.#take(','));
    if (!this.#take(')')) this.#expected('"," or ")"');
    return values;
  }

  #range(field: NamedField): { lower?: Bound; upper?: Bound } {
    if (!this.#take('=')) this.#expected('"="', operatorsOf(field));
    const open = this.#take('(', '[') ?? this.#expected('"[" or "("', operatorsOf(field));
    const lower = this.#bound(field);
    if (!this.#take(',')) this.#expected('","', 'A range has two bounds, and either may be empty');
    const upper = this.#bound(field);
    const close = this.#take(')', ']') ?? this.#expected('"]" or ")"');
    return {
      ...(lower !== undefined && { lower: { value: lower, inclusive: open.text === '[' } }),
      ...(upper !== undefined && { upper: { value: upper, inclusive: close.text === ']' } }),
    };
  }

  #bound(field: NamedField): number | undefined {
    if (!this.#atValue()) return undefined;
    const token = this.#advance();
    return token.text === '' ? undefined : (readValue(field, token) as number);
  }

  #value(field: NamedField, advice?: string): string | number {
    if (!this.#atValue()) this.#expected('a value', advice);
    return readValue(field, this.#advance());
  }

  #atValue(): boolean {
    const { type, text } = this.#token;
    return type === 'string' || (type === 'word' && !KEYWORDS.includes(text.toLowerCase()));
  }

  /** Passes over a sign or a keyword, if it is next. */
  #take(...texts: string[]): Token | undefined {
    const { type, text } = this.#token;
    return type !== 'string' && texts.includes(text.toLowerCase()) ? this.#advance() : undefined;
  }

  #advance(): Token {
    const token = (this.#previous = this.#token);
    this.#token = readToken(this.#statement, token.position + token.length);
    return token;
  }

  #written({ position, length }: Span): string {
    return this.#statement.slice(position, position + length);
  }

  #expected(what: string, advice?: string): never {
    const [previous, token] = [this.#previous, this.#token];
    const written = this.#written(token);
    if (token.type === 'sign' && /[^!-~]/.test(written)) {
      const code = written.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
      advice ??= `That is the full-width or typographic character U+${code}`;
    } else if (previous?.type === 'string' && token.type !== 'sign' && token.type !== 'end') {
      advice ??= quotingAdvice(this.#written(previous));
    }
    const found = token.type === 'end' ? 'the end' : shown(written);
    this.#refuse(`expected ${what}, but found ${found}${advice ? `. ${advice}` : ''}`);
  }

  #refuse(problem: string, span: Span = this.#token): never {
    throw new SearchError('Match', problem, span);
  }
}

/** Reads a statement about one kind of media. An empty one matches everything. Throws `SearchError`. */
export function parseMatch(statement: string, kind: MediaKind = 'video'): Match {
  if (statement.length > LIMITS.length) {
    const span = { position: LIMITS.length, length: statement.length - LIMITS.length };
    throw new SearchError('Match', `a statement may have ${LIMITS.length} characters at most`, span);
  }
  return new Parser(statement, kind).parse();
}
