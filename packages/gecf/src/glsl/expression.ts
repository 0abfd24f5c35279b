import { isName, type Token } from './tokens.js';

type Operator = (a: number, b: number) => number | boolean;

// From the loosest binding to the tightest (GLSL ES 3.00 section 3.4).
const LEVELS: Record<string, Operator>[] = [
  { '||': (a, b) => Boolean(a || b) },
  { '&&': (a, b) => Boolean(a && b) },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << b, '>>': (a, b) => a >> b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': Math.imul, '/': (a, b) => a / b, '%': (a, b) => a % b },
];
const UNARY = new Map<string, (a: number) => number>([
  ['+', (a) => a],
  ['-', (a) => -a],
  ['~', (a) => ~a],
  ['!', (a) => Number(!a)],
]);
const MAX_TOKENS = 256;

/** The value of a constant integer expression, or undefined if the tokens are not one. */
export function evaluate(tokens: readonly Token[], valueOf: (name: string) => number | undefined): number | undefined {
  if (tokens.length > MAX_TOKENS) return undefined;
  let at = 0;
  let valid = true;

  function operand(): number {
    const text = tokens[at++]?.text ?? '';
    if (UNARY.has(text)) return UNARY.get(text)!(operand());
    if (text === '(') {
      const value = binary(0);
      if (tokens[at++]?.text !== ')') valid = false;
      return value;
    }
    const digits = /^(0x[\da-f]+|\d+)u?$/i.exec(text)?.[1];
    const value = isName(text) ? valueOf(text) : Number(digits?.replace(/^0(?=\d)/, '0o'));
    if (!Number.isInteger(value)) valid = false;
    return value ?? 0;
  }

  function binary(level: number): number {
    const operators = LEVELS[level];
    if (!operators) return operand();
    let value = binary(level + 1);
    while (Object.hasOwn(operators, tokens[at]?.text ?? '')) {
      value = Number(operators[tokens[at++]!.text]!(value, binary(level + 1))) | 0;
    }
    return value;
  }

  const value = binary(0);
  return valid && at === tokens.length ? value : undefined;
}
