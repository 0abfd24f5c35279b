import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { fail } from '../errors.js';

export function parseLooseJson(file: string, text: string): unknown {
  const errors: ParseError[] = [];
  let value: unknown;
  try {
    value = parse(text, errors, { allowTrailingComma: true });
  } catch (error) {
    fail('INVALID_EFFECT', `${file}: not JSON: it is nested too deeply`, error);
  }
  if (!errors[0]) return value;
  const lines = text.slice(0, errors[0].offset).split(/\r\n?|\n/);
  const reason = printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  fail('INVALID_EFFECT', `${file}, line ${lines.length}, column ${lines.at(-1)!.length + 1}: not JSON: ${reason}`);
}
