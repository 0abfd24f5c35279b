import { fail } from '../errors.js';

/** A shader as its author wrote it. */
export interface ShaderSource {
  readonly text: string;
  /** The file, node and field, as messages name them. */
  readonly where: string;
}

export interface Token {
  readonly text: string;
  /** The author's line. Code that is not the author's has none, and is on line 0 or before. */
  readonly line: number;
  /** Whether it directly follows the token before, which tells `#define F(x)` from `#define F (x)`. */
  readonly joined?: boolean;
}

const SPACE = /\/\/.*|\/\*[^]*?(?:\*\/|$)|\\\n|[^\S\n]+/;
const NUMBER = /0[xX][\da-fA-F]+[uU]?|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[fFuU]?/;
const OPERATOR = /<<=?|>>=?|\+\+|--|&&|\|\||\^\^|##|[-+*/%<>=!&|^]=/;
const TOKEN = new RegExp(`(${SPACE.source})|${NUMBER.source}|\\w+|${OPERATOR.source}|[^]`, 'gu');

export const isName = (text = ''): boolean => /^[A-Za-z_]/.test(text);

/** The tokens of each logical line, without comments. */
export function tokenize(text: string): Token[][] {
  const lines: Token[][] = [[]];
  let line = 1;
  let joined = false;
  for (const [match, space] of text.replace(/\r\n?/g, '\n').matchAll(TOKEN)) {
    const isToken = space === undefined && match !== '\n';
    if (isToken) lines.at(-1)!.push({ text: match, line, joined });
    else line += match.split('\n').length - 1;
    if (match === '\n') lines.push([]);
    joined = isToken;
  }
  return lines.filter((tokens) => tokens.length > 0);
}

/** How a token changes the depth of brackets. */
export function nesting(text: string): number {
  return '([{'.includes(text) ? 1 : ')]}'.includes(text) ? -1 : 0;
}

/** Splits at the commas that are outside all brackets. */
export function splitAtCommas<T extends Token>(tokens: readonly T[]): T[][] {
  const parts: T[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += nesting(token.text);
    if (depth === 0 && token.text === ',') parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts;
}

export function failShader(source: ShaderSource, line: number, message: string): never {
  fail('INVALID_SHADER', `${source.where}${line > 0 ? `, line ${line}` : ''}: ${message}`);
}
