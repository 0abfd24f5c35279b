import { failShader, isName, nesting, splitAtCommas, type ShaderSource, type Token } from './tokens.js';

/** One name of a declaration such as `uniform vec2 a, b[3];`. */
export interface Declarator {
  readonly name: Token;
  /** The name with its brackets. */
  readonly declared: readonly Token[];
  /** What is between the brackets, if it is an array. */
  readonly size?: readonly Token[];
  readonly initialiser?: readonly Token[];
}

export interface Declaration {
  readonly qualifiers: ReadonlySet<string>;
  readonly type: Token;
  readonly declarators: readonly Declarator[];
}

const QUALIFIER = /^(const|uniform|attribute|varying|in|out|flat|smooth|centroid|invariant|layout)$/;

/** Splits a shader into its top-level statements: declarations, which end in `;`, and function definitions. */
export function splitStatements(source: ShaderSource, tokens: readonly Token[]): Token[][] {
  const statements: Token[][] = [];
  const open: Token[] = [];
  let statement: Token[] = [];
  let inFunction = false;
  for (const token of tokens) {
    const { text, line } = token;
    if (/[^\w.+\-*/%<>=!&|^~?:;,()[\]{}]/.test(text)) failShader(source, line, `"${text}" cannot appear in GLSL`);
    if (text === '{' && open.length === 0) inFunction = statement.at(-1)?.text === ')';
    if (nesting(text) > 0) open.push(token);
    if (open.length > 64) failShader(source, line, 'brackets are nested too deeply');
    if (nesting(text) < 0) {
      const opener = open.pop() ?? failShader(source, line, `"${text}" closes nothing`);
      if (!'()[]{}'.includes(opener.text + text)) failShader(source, opener.line, `"${opener.text}" is not closed`);
    }
    statement.push(token);
    if (open.length === 0 && (text === ';' || inFunction)) {
      if (statement.length > 1) statements.push(statement);
      statement = [];
      inFunction = false;
    }
  }
  if (open.length > 0) failShader(source, open.at(-1)!.line, `"${open.at(-1)!.text}" is not closed`);
  if (statement.length > 0) failShader(source, statement.at(-1)!.line, 'expected ";"');
  return statements;
}

/** Reads a statement that declares variables. */
export function parseDeclaration(source: ShaderSource, statement: readonly Token[]): Declaration {
  const qualifiers = new Set<string>();
  let at = 0;
  const skipBrackets = (tokens: readonly Token[], start: number): number => {
    let depth = 0;
    do depth += nesting(tokens[start++]!.text);
    while (depth > 0);
    return start;
  };
  while (QUALIFIER.test(statement[at]!.text)) {
    qualifiers.add(statement[at++]!.text);
    if (statement[at]!.text === '(') at = skipBrackets(statement, at);
  }
  const type = statement[at++]!;
  if (statement.some(({ text }) => text === '{')) {
    failShader(source, type.line, 'uniform blocks and initialiser lists are not supported: declare each variable');
  }
  const typeBrackets = statement.slice(at, statement[at]?.text === '[' ? (at = skipBrackets(statement, at)) : at);

  const declarators = splitAtCommas(statement.slice(at, -1)).map((part): Declarator => {
    const name = part[0] ?? type;
    if (!isName(part[0]?.text)) failShader(source, name.line, `expected a name after "${type.text}"`);
    const end = part[1]?.text === '[' ? skipBrackets(part, 1) : 1;
    const next = part[end];
    if (next && next.text !== '=') failShader(source, part[end - 1]!.line, `expected ";" before "${next.text}"`);
    const brackets = end > 1 ? part.slice(1, end) : typeBrackets;
    return {
      name,
      declared: [name, ...brackets],
      size: brackets.length > 0 ? brackets.slice(1, -1) : undefined,
      initialiser: next && part.slice(end + 1),
    };
  });
  return { qualifiers, type, declarators };
}
