import { SearchError, type Span } from '../error.js';

export interface Token extends Span {
  readonly type: 'word' | 'string' | 'sign' | 'end';
  /** A string's content, or the single-width form of anything else. */
  readonly text: string;
}

const SPACE = /[\s\u200b\u2060]*/y;
const WORD = /[\p{L}\p{M}\p{N}_.:+\-＿．：＋－]+/uy;
const SIGN = /[<>!~]=?|[^]/uy;

/** The signs that Chinese keyboards type, where NFKC does not lead to ours. */
const SIGNS: Readonly<Record<string, string>> = { '【': '[', '】': ']', '、': ',' };

/** The marks that can close a string, by the mark that opens it. Editors turn quotes either way. */
const QUOTES: Readonly<Record<string, string>> = {
  "'": "'",
  '"': '"',
  '‘': '’‘',
  '’': '’‘',
  '“': '”“',
  '”': '”“',
  '„': '“”',
  '＇': '＇',
  '＂': '＂',
  '「': '」',
  '«': '»',
};

/** Why a string may have ended too early or too late. */
export function quotingAdvice(written: string): string {
  const straight = `'"`.includes(written[0]!);
  const other = (straight ? /[‘’“”＇＂]/ : /['"]/).exec(written)?.[0];
  if (!other) return `A quote inside a string is written \\${QUOTES[written[0]!]![0]}`;
  return `The ${straight ? 'curly or full-width' : 'straight'} quote ${other} does not close a string that opens with ${written[0]}`;
}

function readString(statement: string, position: number): Token {
  const closers = QUOTES[statement[position]!]!;
  let text = '';
  for (let i = position + 1; i < statement.length; i++) {
    const [char, next] = [statement[i]!, statement[i + 1]];
    const closes = closers.includes(char);
    // Before anything else a backslash is itself, so that paths need no escaping.
    const escapes = next !== undefined && (closes ? next === char : char === '\\' && `\\'"${closers}`.includes(next));
    if (closes && !escapes) return { type: 'string', text, position, length: i + 1 - position };
    text += escapes ? statement[++i] : char;
  }
  const problem = `expected ${closers[0]} to close this string. ${quotingAdvice(statement.slice(position))}`;
  throw new SearchError('Match', problem, { position, length: statement.length - position });
}

function matchAt(pattern: RegExp, statement: string, position: number): string | undefined {
  pattern.lastIndex = position;
  return pattern.exec(statement)?.[0];
}

/** The first token at or after an index. */
export function readToken(statement: string, from: number): Token {
  const position = from + matchAt(SPACE, statement, from)!.length;
  if (position === statement.length) return { type: 'end', text: '', position, length: 0 };
  if (statement[position]! in QUOTES) return readString(statement, position);
  const word = matchAt(WORD, statement, position);
  const written = word ?? matchAt(SIGN, statement, position)!;
  const text = SIGNS[written[0]!] ?? written.normalize('NFKC');
  return { type: word ? 'word' : 'sign', text, position, length: written.length };
}
