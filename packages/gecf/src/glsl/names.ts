import { isName, type Token } from './tokens.js';

// Each dialect of GLSL, and WGSL, reserves words that are ordinary names in ES 1.00 (`sample`, `filter`, `texture`).
// Putting a prefix on all of the author's names avoids them without a list, and keeps generated names apart as well.
const PREFIX = 'ec0';
const KEYWORD =
  /^(const|in|out|inout|if|else|for|while|do|break|continue|return|discard|switch|case|default|struct|true|false)$/;
const TYPE = /^(void|bool|u?int|float|[biu]?vec[234]|mat[234](x[234])?|sampler2D)$/;
const SWIZZLE = /^([xyzw]{1,4}|[rgba]{1,4}|[stpq]{1,4})$/;
const OLD_LOOKUP = /^texture2D(Proj)?(Lod|Grad)?(?:EXT)?$/;
const STAND_INS = new Map([
  ['gl_FragColor', 'ec_color[0]'],
  ['gl_FragData', 'ec_color'],
  // A pass has no points and no depth buffer, and WebGPU refuses a shader that writes to either.
  ['gl_PointSize', 'ec_ignored'],
  ['gl_FragDepth', 'ec_ignored'],
]);

/** The generated code's name for a variable, function or field of the author's. */
export function generatedName(name: string): string {
  return SWIZZLE.test(name) ? name : PREFIX + name;
}

/** A compiler's message with the author's names. */
export function withAuthorNames(message: string): string {
  return message.replace(new RegExp(`\\b${PREFIX}`, 'g'), '');
}

/** Renames tokens. `callable` has the author's functions and structs: any other call is to the language's own. */
export function rename(tokens: readonly Token[], callable: ReadonlySet<string>): Token[] {
  return tokens.map(({ text, line }, index) => {
    if (!isName(text) || KEYWORD.test(text) || TYPE.test(text)) return { text, line };
    if (text.startsWith('gl_')) return { text: STAND_INS.get(text) ?? text, line };
    const isCall = tokens[index + 1]?.text === '(';
    const isBuiltIn = isCall && (!callable.has(text) || tokens[index - 1]?.text === '.');
    return { text: isBuiltIn ? text.replace(OLD_LOOKUP, 'texture$1$2') : generatedName(text), line };
  });
}
